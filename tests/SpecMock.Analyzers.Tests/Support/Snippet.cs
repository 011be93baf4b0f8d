using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace SpecMock.Analyzers.Tests;

/// <summary>
/// Statements that use the mocks <c>api</c> (shop.yaml) and <c>lab</c> (lab.yaml) from a referenced assembly.
/// <c>«101:418»</c> marks where SPM101 must be reported, and members of the class follow <c>---</c>.
/// </summary>
internal static partial class Snippet
{
    private static readonly Lazy<MetadataReference> Mocks = new(CompileMocks);

    public static TestProject Project(string code)
    {
        var parts = code.Split("---", 2);
        var project = new TestProject().WithSource(
            $$"""
            using System.Net;
            using System.Text.Json;
            using System.Text.Json.Nodes;
            using System.Text.Json.Serialization;
            using SpecMock;
            using Tests;
            using Tests.LabModels;
            using Tests.ShopModels;

            class Test
            {
                async Task Run(ShopMock api, LabMock lab, HttpClient http, bool flag, int number, string text)
                {
            {{parts[0]}}
                }
            {{parts.ElementAtOrDefault(1)}}
            }
            """
        );
        project.References.Add(Mocks.Value);
        return project;
    }

    public static string Unmarked(string marked) => Marker().Replace(marked, "${text}");

    /// <summary>Asserts that the code compiles and gives the marked diagnostics and no others.</summary>
    public static Task<ImmutableArray<Diagnostic>> CheckAsync(string marked, params (string Path, string Text)[] files) =>
        CheckAsync(marked, library: null, files);

    /// <summary>The same, with a further reference.</summary>
    public static async Task<ImmutableArray<Diagnostic>> CheckAsync(
        string marked,
        MetadataReference? library,
        params (string Path, string Text)[] files
    )
    {
        var project = Project(Unmarked(marked));
        project.References.AddRange(library is null ? [] : [library]);
        Array.ForEach(files, file => project.WithFile(file.Path, Unmarked(file.Text)));
        var expected = Marks(Project(marked).Sources[0], "Test0.cs")
            .Concat(files.SelectMany(file => Marks(file.Text, Path.GetFileName(file.Path))));

        var found = await AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        var actual = found.Select(diagnostic => Show(diagnostic, project)).Order().ToList();
        Assert.True(
            expected.Order().SequenceEqual(actual),
            $"Expected:\n{string.Join("\n", expected)}\nActual:\n{string.Join("\n", actual)}\n{string.Join("\n", found)}"
        );
        return found;
    }

    /// <summary>The analyzer's diagnostics, and the compiler's errors.</summary>
    public static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Compilation compilation, AnalyzerOptions options) =>
        [
            .. (await compilation.WithAnalyzers([new MockAnalyzer()], options).GetAllDiagnosticsAsync())
                .Where(diagnostic =>
                    !diagnostic.Id.StartsWith("CS", StringComparison.Ordinal) || diagnostic.Severity == DiagnosticSeverity.Error
                )
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
        ];

    /// <summary>A library that uses the mocks, whole or as the reference assembly that a build hands to the compiler.</summary>
    public static MetadataReference Library(string source, bool isReferenceAssembly)
    {
        var project = new TestProject().WithSource(source);
        project.References.Add(Mocks.Value);
        using var image = new MemoryStream();
        var options = new EmitOptions(metadataOnly: isReferenceAssembly, includePrivateMembers: !isReferenceAssembly);
        var result = project.CreateCompilation().WithAssemblyName("Library").Emit(image, options: options);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    public static MetadataReference Compile(TestProject project, string name = "Other")
    {
        using var image = new MemoryStream();
        var result = project.Generate().Compilation.WithAssemblyName(name).Emit(image, options: new(metadataOnly: true));
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    private static MetadataReference CompileMocks() =>
        Compile(
            new TestProject()
                .WithFileFromDisk(Repository.PathOf("specs/shop.yaml"))
                .WithFileFromDisk(Repository.PathOf("tests/SpecMock.Analyzers.Tests/Support/lab.yaml")),
            "Mocks"
        );

    private static IEnumerable<string> Marks(string marked, string file) =>
        Marker()
            .Matches(marked)
            .SelectMany(mark =>
                mark.Groups["id"]
                    .Captures.Select(id => $"SPM{id.Value} {file}@{Unmarked(marked[..mark.Index]).Length} {mark.Groups["text"].Value}")
            );

    private static string Show(Diagnostic diagnostic, TestProject project)
    {
        var path = diagnostic.Location.GetLineSpan().Path;
        var span = diagnostic.Location.SourceSpan;
        var text = diagnostic.Location.SourceTree?.GetText() ?? project.Files.Find(file => file.Path == path)?.GetText();
        return $"{diagnostic.Id} {Path.GetFileName(path)}@{span.Start} {text?.ToString(span)}";
    }

    [GeneratedRegex(@"«(?:(?<id>\d{3}):)+(?<text>[^»]*)»")]
    private static partial Regex Marker();
}
