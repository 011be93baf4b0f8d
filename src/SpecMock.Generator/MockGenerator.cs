using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Generator;

/// <summary>Generates a typed mock for each OpenAPI document among a project's additional files.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class MockGenerator : IIncrementalGenerator
{
    internal const string ScanStep = "Scan";
    internal const string GenerateStep = "Generate";

    /// <summary>No step depends on the compilation, so editing C# reruns none of them.</summary>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Select(static (file, cancellation) => new InputFile(file, cancellation))
            .WithTrackingName(ScanStep);
        var outputs = files
            .Where(static file => file.IsYamlOrJson)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => (File: pair.Left, Settings: MockSettings.Read(pair.Right, pair.Left.File)))
            .Where(static document => !document.Settings.IsReferenced && (document.File.IsDocument || document.Settings.IsSaidToBeDocument))
            .Combine(files.Collect())
            .Where(static pair => pair.Right.First(file => !file.IsCopy && file.Path == pair.Left.File.Path) == pair.Left.File)
            .Select(static (pair, _) => new DocumentInput(pair.Left.File, pair.Left.Settings, pair.Right))
            .Select(OutputCache.GetOrGenerate)
            .WithTrackingName(GenerateStep);

        var names = outputs.Select(static (output, _) => (output.Path, output.MockName)).Collect();
        var language = context.ParseOptionsProvider.Select(static (options, _) => ((CSharpParseOptions)options).LanguageVersion);
        var results = outputs
            .Combine(names)
            .Combine(language)
            .Select(static (input, _) => Refusal(input.Left.Left, input.Left.Right, input.Right) ?? input.Left.Left);

        context.RegisterSourceOutput(results, static (production, output) =>
        {
            foreach (var file in output.Files)
            {
                production.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8));
            }
        });
        context.RegisterSourceOutput(results.SelectMany(static (output, _) => output.Findings), static (production, finding) =>
            production.ReportDiagnostic(finding.ToDiagnostic())
        );
    }

    private static DocumentOutput? Refusal(
        DocumentOutput output,
        ImmutableArray<(string Path, string? MockName)> all,
        LanguageVersion language
    )
    {
        if (language < LanguageVersion.CSharp12)
        {
            return DocumentOutput.Failed(
                new Finding(
                    Descriptors.BadSetting.Id,
                    $"Generated mocks need C# 12, but the project uses C# {language.ToDisplayString()}. Raise or remove LangVersion.",
                    output.Path
                )
            );
        }

        // Generated files are told apart without regard to case.
        var first = all.Where(other => string.Equals(other.MockName, output.MockName, StringComparison.OrdinalIgnoreCase))
            .Select(other => other.Path)
            .OrderBy(path => path, StringComparer.Ordinal)
            .First();
        return output.MockName is null || first == output.Path
            ? null
            : DocumentOutput.Failed(
                new Finding(
                    Descriptors.NameClash.Id,
                    $"This document and {first} both give the mock {output.MockName}. Set MockName or MockNamespace on one of their AdditionalFiles items.",
                    output.Path
                )
            );
    }
}
