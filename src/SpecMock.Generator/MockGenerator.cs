using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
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
        var outputs = Documents(files, context.AnalyzerConfigOptionsProvider)
            .Select(OutputCache.GetOrGenerate)
            .WithTrackingName(GenerateStep);

        var claims = outputs.Select(static (output, _) => new NameClaim(output.Path, output.MockName)).Collect();
        var language = context.ParseOptionsProvider.Select(static (options, _) => ((CSharpParseOptions)options).LanguageVersion);
        var results = outputs
            .Combine(claims)
            .Combine(language)
            .Select(
                static (input, _) =>
                {
                    var ((output, allClaims), version) = input;
                    return ProjectChecks.Apply(output, allClaims, version);
                }
            );
        var findings = results.SelectMany(static (output, _) => output.Findings);

        context.RegisterSourceOutput(results, AddSources);
        context.RegisterSourceOutput(findings, static (production, finding) => production.ReportDiagnostic(finding.ToDiagnostic()));
    }

    private static IncrementalValuesProvider<DocumentInput> Documents(
        IncrementalValuesProvider<InputFile> files,
        IncrementalValueProvider<AnalyzerConfigOptionsProvider> options
    ) =>
        files
            .Where(static file => file.IsYamlOrJson)
            .Combine(options)
            .Select(
                static (input, _) =>
                {
                    var (file, provider) = input;
                    return new ListedFile(file, MockSettings.Read(provider, file.File));
                }
            )
            .Where(static listed => listed.WantsMock)
            .Combine(files.Collect())
            .Where(static input =>
            {
                var (listed, allFiles) = input;
                return listed.IsFirstListingIn(allFiles);
            })
            .Select(
                static (input, _) =>
                {
                    var (listed, allFiles) = input;
                    return new DocumentInput(listed.File, listed.Settings, allFiles);
                }
            );

    private static void AddSources(SourceProductionContext production, DocumentOutput output)
    {
        foreach (var file in output.Files)
        {
            production.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8));
        }
    }

    /// <summary>A YAML or JSON file with the metadata of its item.</summary>
    private sealed record ListedFile(InputFile File, MockSettings Settings)
    {
        public bool WantsMock => !Settings.IsReferenced && (File.IsDocument || Settings.IsSaidToBeDocument);

        /// <summary>A project may list one file twice, and gets one mock for it.</summary>
        public bool IsFirstListingIn(ImmutableArray<InputFile> files) =>
            files.First(file => !file.IsCopy && file.Path == File.Path) == File;
    }
}
