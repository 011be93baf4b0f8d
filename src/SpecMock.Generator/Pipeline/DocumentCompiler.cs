using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;
using SpecMock.OpenApi;
using SpecMock.OpenApi.Profiles;
using SpecMock.Reading;

namespace SpecMock.Generator;

/// <summary>Takes one document through every stage: reading, naming and typing, and emitting.</summary>
internal static class DocumentCompiler
{
    /// <summary>Throws nothing but cancellation, since an exception would reach the user only as warning CS8785.</summary>
    public static DocumentOutput Compile(DocumentInput input, CancellationToken cancellation)
    {
        var accessibility = input.Settings.Accessibility;
        if (accessibility is not ("public" or "internal"))
        {
            var message = $"MockAccessibility must be public or internal, but is '{accessibility}'.";
            return DocumentOutput.Failed(DocumentDescriptors.BadSetting, message, input.Root.Path);
        }

        try
        {
            Libraries.Load();
            return ReadAndEmit(input, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return DocumentOutput.Failed(DocumentDescriptors.Failure, Explain(error.GetBaseException()), input.Root.Path);
        }
    }

    // Not inlined, so that a library that fails to load does so inside the caller's try.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DocumentOutput ReadAndEmit(DocumentInput input, CancellationToken cancellation)
    {
        var path = input.Root.Path;
        var settings = input.Settings;
        if (settings.Profile is { } profile && !ProfileChoice.IsKnown(profile))
        {
            var message = $"MockProfile must be {string.Join(" or ", ProfileChoice.Names)}, but is '{profile}'.";
            return DocumentOutput.Failed(DocumentDescriptors.BadSetting, message, path);
        }

        if (!Identifiers.IsValid("A" + settings.ModelSuffix))
        {
            var message = $"MockModelSuffix may have only letters, digits and underscores, but is {Excerpt.Quote(settings.ModelSuffix)}.";
            return DocumentOutput.Failed(DocumentDescriptors.BadSetting, message, path);
        }

        var options = new ReadOptions
        {
            Include = settings.Include,
            Exclude = settings.Exclude,
            Profile = settings.Profile,
            Overlays = settings.Overlays(),
        };
        var read = DocumentReader.Read(path, file => input.Find(file)?.Source?.ToString(), options, cancellation);
        DocumentFinding[] findings = [.. read.Problems.Select(problem => ToFinding(problem, input))];
        if (read.Contract is not { } contract)
        {
            return new DocumentOutput(path, mockName: null, files: [], findings);
        }

        var names = MockNames.For(path, contract.Title, settings.Name, settings.Namespace) with { ModelSuffix = settings.ModelSuffix };
        var mock = MockSpec.Build(contract, names, settings.PathPrefix, new TypeMapper(), cancellation);
        var context = new EmitContext(mock, new ContractWriter(contract, path), settings.Accessibility, input.Request, cancellation);
        if (input.Request is not null)
        {
            return PrecompiledOutput.Of(path, context, findings);
        }

        return new DocumentOutput(path, names.FullName, MockEmitter.Emit(context), findings);
    }

    private static string Explain(Exception cause)
    {
        if (Libraries.IsLoadFailure(cause))
        {
            return $"The compiler could not load a library that SpecMock needs: {cause.Message.Trim()} "
                + "Restore the package again, or update the SDK or IDE.";
        }

        return $"SpecMock failed on this document; please report it. {cause.GetType().Name}: {cause.Message}";
    }

    private static DocumentFinding ToFinding(Problem problem, DocumentInput input)
    {
        var file = input.Find(problem.Position.File ?? "") ?? input.Root;
        var text = file.Source ?? SourceText.From("");
        var line = Math.Max(problem.Position.Line, 1);
        var column = Math.Max(problem.Position.Column, 1);
        var offset = OffsetOf(text, line, column);
        var length = Math.Min(problem.Length, text.Length - offset);
        return new DocumentFinding(problem.Id, problem.Message, file.Path, line, column, length, offset);
    }

    private static int OffsetOf(SourceText text, int line, int column)
    {
        if (line > text.Lines.Count)
        {
            return text.Length;
        }

        return Math.Min(text.Lines[line - 1].Start + column - 1, text.Length);
    }
}
