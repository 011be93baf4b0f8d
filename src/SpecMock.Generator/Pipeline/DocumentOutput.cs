using System.Runtime.CompilerServices;
using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Generator;

/// <summary>The code and the findings for one document. With an error there is no code and no name.</summary>
internal sealed class DocumentOutput(string path, string? mockName, IReadOnlyList<GeneratedFile> files, IReadOnlyList<Finding> findings)
{
    public string Path { get; } = path;

    public string? MockName { get; } = mockName;

    public IReadOnlyList<GeneratedFile> Files { get; } = files;

    public IReadOnlyList<Finding> Findings { get; } = findings;

    /// <summary>Throws nothing but cancellation, since an exception would reach the user only as warning CS8785.</summary>
    public static DocumentOutput Generate(DocumentInput input, CancellationToken cancellation)
    {
        var path = input.Root.Path;
        try
        {
            return input.Settings.Accessibility is "public" or "internal"
                ? ReadAndEmit(input, cancellation)
                : Failed(
                    new Finding(
                        Descriptors.BadSetting.Id,
                        $"MockAccessibility must be public or internal, but is '{input.Settings.Accessibility}'.",
                        path
                    )
                );
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var cause = error.GetBaseException();
            var message = cause is FileNotFoundException or FileLoadException or TypeLoadException or MissingMemberException
                ? $"The compiler could not load a library that SpecMock needs: {cause.Message.Trim()} Restore the package again, or update the SDK or IDE."
                : $"SpecMock failed on this document; please report it. {cause.GetType().Name}: {cause.Message}";
            return Failed(new Finding(Descriptors.Failure.Id, message, path));
        }
    }

    public static DocumentOutput Failed(Finding finding) => new(finding.Path, null, [], [finding]);

    // Not inlined, so that a library that fails to load does so inside the caller's try.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DocumentOutput ReadAndEmit(DocumentInput input, CancellationToken cancellation)
    {
        var (path, settings) = (input.Root.Path, input.Settings);
        var read = DocumentReader.Read(
            path,
            file => input.Find(file)?.Source?.ToString(),
            new ReadOptions { Include = settings.Include, Exclude = settings.Exclude },
            cancellation
        );
        Finding[] findings = [.. read.Problems.Select(problem => ToFinding(problem, input))];
        if (read.Contract is not { } contract)
        {
            return new DocumentOutput(path, null, [], findings);
        }

        var names = MockNames.For(path, contract.Title, settings.Name, settings.Namespace);
        var mock = MockSpec.Build(contract, names, settings.PathPrefix, new TypeMapper(), cancellation);
        return new DocumentOutput(
            path,
            names.FullName,
            MockEmitter.Emit(new EmitContext(mock, new ContractWriter(contract, path), settings.Accessibility, cancellation)),
            findings
        );
    }

    private static Finding ToFinding(Problem problem, DocumentInput input)
    {
        var file = input.Find(problem.Position.File ?? "") ?? input.Root;
        var (line, column) = (Math.Max(problem.Position.Line, 1), Math.Max(problem.Position.Column, 1));
        var text = file.Source ?? Microsoft.CodeAnalysis.Text.SourceText.From("");
        var offset = line <= text.Lines.Count ? Math.Min(text.Lines[line - 1].Start + column - 1, text.Length) : text.Length;
        return new Finding(problem.Id, problem.Message, file.Path, line, column, Math.Min(problem.Length, text.Length - offset), offset);
    }
}
