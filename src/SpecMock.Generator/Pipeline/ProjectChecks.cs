using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecMock.Generator;

/// <summary>The mock that a document gives; null for a document with errors.</summary>
internal sealed record NameClaim(string Path, string? MockName)
{
    public static NameClaim Of(DocumentOutput output) => new(output.Path, output.MockName);
}

/// <summary>The errors that depend on the project around a document, and so are not cached with its output.</summary>
internal sealed class ProjectChecks(ImmutableArray<NameClaim> generated, BuildPlan plan, LanguageVersion language)
{
    /// <summary>The output itself, or the error that takes its place.</summary>
    public DocumentOutput Apply(DocumentOutput output)
    {
        // A document that cannot be precompiled goes to the project's own compilation, which reports why.
        if (plan.Request is not null)
        {
            return new DocumentOutput(output.Path, output.MockName, output.Files, findings: []);
        }

        if (language < LanguageVersion.CSharp12)
        {
            var message = $"Generated mocks need C# 12, but the project uses C# {language.ToDisplayString()}. Raise or remove LangVersion.";
            return DocumentOutput.Failed(DocumentDescriptors.BadSetting, message, output.Path);
        }

        if (output.MockName is null)
        {
            return output;
        }

        var owner = OwnerOf(output.MockName);
        if (owner != output.Path)
        {
            var message =
                $"This document and {owner} both give the mock {output.MockName}. "
                + "Set MockName or MockNamespace on one of their AdditionalFiles items.";
            return DocumentOutput.Failed(DocumentDescriptors.NameClash, message, output.Path);
        }

        return output;
    }

    // Generated files are told apart without regard to case.
    private string OwnerOf(string mockName) =>
        generated
            .Concat(plan.Remainders.Select(NameClaim.Of))
            .Where(claim => string.Equals(claim.MockName, mockName, StringComparison.OrdinalIgnoreCase))
            .Select(claim => claim.Path)
            .Sorted()
            .First();
}
