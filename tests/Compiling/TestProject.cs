using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SpecMock.Generator;

namespace SpecMock.Testing;

/// <summary>
/// A user's project in memory: net8.0, C# 12, nullable, implicit usings and documentation files, on the oldest supported compiler.
/// </summary>
internal sealed class TestProject
{
    public const string RootNamespace = "Tests";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static string Net8Folder =>
        typeof(TestProject).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Net8References").Value!;

    public static ImmutableArray<MetadataReference> BaseReferences { get; } =
    [
        .. Directory
            .GetFiles(Net8Folder, "*.dll")
            .Append(typeof(HttpMock).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public List<TestFile> Files { get; } = [];

    public List<string> Sources { get; } = [];

    public List<MetadataReference> References { get; } = [];

    public AnalyzerOptions AnalyzerOptions => new([.. Files], new Options());

    /// <summary>Adds an additional file. A relative path is taken from the root; metadata is written as "MockName=Shop".</summary>
    public TestProject WithFile(string path, string text, params string[] metadata)
    {
        Files.Add(new TestFile(Path.GetFullPath(path, Path.GetPathRoot(Repository.Root)!), text, metadata));
        return this;
    }

    public TestProject WithFileFromDisk(string path, params string[] metadata) => WithFile(path, File.ReadAllText(path), metadata);

    public TestProject WithSource(string source)
    {
        Sources.Add(source);
        return this;
    }

    public CSharpCompilation CreateCompilation() =>
        CSharpCompilation.Create(
            "Tests" + Guid.NewGuid().ToString("N"),
            [
                CSharpSyntaxTree.ParseText(ImplicitUsings, ParseOptions),
                .. Sources.Select(
                    (source, i) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"/Test{i}.cs", System.Text.Encoding.UTF8)
                ),
            ],
            [.. BaseReferences, .. References],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999
            )
        );

    public GeneratorDriver CreateDriver() =>
        CSharpGeneratorDriver.Create(
            [new MockGenerator().AsSourceGenerator()],
            Files,
            ParseOptions,
            new Options(),
            new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>The compilation with the generated code in it, and what the generator reported.</summary>
    public (Compilation Compilation, ImmutableArray<Diagnostic> Diagnostics) Generate()
    {
        CreateDriver().RunGeneratorsAndUpdateCompilation(CreateCompilation(), out var compilation, out var diagnostics);
        return (compilation, diagnostics);
    }

    private sealed class Options : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values("build_property.", ["RootNamespace=" + RootNamespace]);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values("", []);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Values("build_metadata.AdditionalFiles.", ((TestFile)textFile).Metadata);
    }

    private sealed class Values(string prefix, string[] pairs) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            var setting = pairs.Select(pair => pair.Split('=', 2)).FirstOrDefault(pair => prefix + pair[0] == key);
            value = setting?[1];
            return value is not null;
        }
    }
}

internal sealed class TestFile(string path, string text, string[] metadata) : AdditionalText
{
    private readonly SourceText source = SourceText.From(text);

    public override string Path => path;

    public string[] Metadata => metadata;

    public override SourceText GetText(CancellationToken cancellationToken = default) => source;
}
