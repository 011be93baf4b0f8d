using System.Collections.Immutable;
using SpecMock.Handover;

namespace SpecMock.Generator;

/// <summary>What the build has said about precompiling. An editor's compilation is told nothing, and so generates everything.</summary>
/// <param name="Request">Set in the compilation that makes one document's assembly.</param>
/// <param name="Remainders">In a project's compilation, what is left to add for each precompiled document.</param>
internal sealed record BuildPlan(PrecompileRequest? Request, ImmutableArray<DocumentOutput> Remainders)
{
    public bool LeavesToGenerate(string path) =>
        Request is null ? !Remainders.Any(remainder => remainder.Path == path) : Request.Document == path;
}
