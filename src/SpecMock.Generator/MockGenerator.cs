using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SpecMock.Handover;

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
        var remainders = TextsOf(context, PrecompileRequest.RemainderExtension).Select(static (text, _) => Remainder.Read(text));
        var plan = TextsOf(context, PrecompileRequest.Extension)
            .Select(static (text, _) => PrecompileRequest.Read(text))
            .Collect()
            .Combine(remainders.Collect())
            .Select(
                static (input, _) =>
                {
                    var (requests, allRemainders) = input;
                    return new BuildPlan(requests.FirstOrDefault(), allRemainders);
                }
            );

        var files = context
            .AdditionalTextsProvider.Select(static (file, cancellation) => new InputFile(file, cancellation))
            .WithTrackingName(ScanStep);
        var outputs = Documents(files, context.AnalyzerConfigOptionsProvider, plan)
            .Select(OutputCache.GetOrGenerate)
            .WithTrackingName(GenerateStep);

        var language = context.ParseOptionsProvider.Select(static (options, _) => ((CSharpParseOptions)options).LanguageVersion);
        var project = outputs
            .Select(static (output, _) => NameClaim.Of(output))
            .Collect()
            .Combine(plan)
            .Combine(language)
            .Select(
                static (input, _) =>
                {
                    var ((claims, buildPlan), version) = input;
                    return new ProjectChecks(claims, buildPlan, version);
                }
            );
        Register(context, outputs, project);
        Register(context, remainders, project);
    }

    private static IncrementalValuesProvider<string> TextsOf(IncrementalGeneratorInitializationContext context, string extension) =>
        context
            .AdditionalTextsProvider.Where(file => file.Path.EndsWith(extension, StringComparison.Ordinal))
            .Select(static (file, cancellation) => file.GetText(cancellation)?.ToString() ?? "")
            .Where(static text => text.Length > 0);

    private static IncrementalValuesProvider<DocumentInput> Documents(
        IncrementalValuesProvider<InputFile> files,
        IncrementalValueProvider<AnalyzerConfigOptionsProvider> options,
        IncrementalValueProvider<BuildPlan> plan
    ) =>
        files
            .Where(static file => file.IsYamlOrJson)
            .Combine(options)
            .Combine(plan)
            .Select(
                static (input, _) =>
                {
                    var ((file, provider), buildPlan) = input;
                    return new ListedFile(file, MockSettings.Read(provider, file.File), buildPlan);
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
                    return new DocumentInput(listed.File, listed.Settings, allFiles, listed.Plan.Request);
                }
            );

    private static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<DocumentOutput> outputs,
        IncrementalValueProvider<ProjectChecks> project
    )
    {
        var results = outputs
            .Combine(project)
            .Select(
                static (input, _) =>
                {
                    var (output, checks) = input;
                    return checks.Apply(output);
                }
            );
        var findings = results.SelectMany(static (output, _) => output.Findings);

        context.RegisterSourceOutput(results, AddSources);
        context.RegisterSourceOutput(findings, static (production, finding) => production.ReportDiagnostic(finding.ToDiagnostic()));
    }

    private static void AddSources(SourceProductionContext production, DocumentOutput output)
    {
        foreach (var file in output.Files)
        {
            production.AddSource(file.HintName, SourceText.From(file.Text, Encoding.UTF8));
        }
    }

    /// <summary>A YAML or JSON file with the metadata of its item.</summary>
    private sealed record ListedFile(InputFile File, MockSettings Settings, BuildPlan Plan)
    {
        // The plan comes first, so that a precompiled document is never read.
        public bool WantsMock =>
            Plan.LeavesToGenerate(File.Path) && !Settings.IsReferenced && (File.IsDocument || Settings.IsSaidToBeDocument);

        /// <summary>A project may list one file twice, and gets one mock for it.</summary>
        public bool IsFirstListingIn(ImmutableArray<InputFile> files) =>
            files.First(file => !file.IsCopy && file.Path == File.Path) == File;
    }
}
