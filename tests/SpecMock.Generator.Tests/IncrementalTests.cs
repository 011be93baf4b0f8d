using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecMock.Generator.Tests;

public class IncrementalTests
{
    private const string Split = "openapi: 3.1.0\ncomponents: {schemas: {Pet: {$ref: 'pet.yaml'}}}";

    // A folder of its own, since outputs are also kept across drivers.
    private readonly string folder = Guid.NewGuid().ToString("N");
    private readonly TestProject project = new();
    private readonly Compilation compilation;
    private readonly GeneratorDriver driver;

    public IncrementalTests()
    {
        project
            .WithFile($"{folder}/first.yaml", Document("/a"))
            .WithFile($"{folder}/second.yaml", Split)
            .WithFile($"{folder}/pet.yaml", "properties: {name: {}}")
            .WithFile($"{folder}/fixture.json", "{}");
        compilation = project.CreateCompilation();
        driver = project.CreateDriver().RunGenerators(compilation);
    }

    [Fact]
    public void Editing_csharp_reruns_no_step()
    {
        var result = Run(driver, compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added;", TestProject.ParseOptions)));

        Assert.Equal(["Cached", "Cached", "Cached", "Cached"], Reasons(result.TrackedSteps[MockGenerator.ScanStep]));
        Assert.Equal(["Cached", "Cached"], Reasons(result.TrackedSteps[MockGenerator.GenerateStep]));
        Assert.Equal(["Cached", "Cached"], Reasons(result.TrackedOutputSteps[WellKnownGeneratorOutputs.SourceOutput]));
    }

    [Theory]
    [InlineData(0, "openapi: 3.1.0\npaths: {/b: {get: {}}}", "Modified", "Cached")]
    [InlineData(2, "properties: {age: {}}", "Cached", "Modified")]
    [InlineData(3, "[]", "Cached", "Cached")]
    public void Editing_a_file_regenerates_only_the_document_that_reaches_it(int file, string text, string first, string second)
    {
        var result = Run(driver.ReplaceAdditionalText(project.Files[file], new TestFile(project.Files[file].Path, text, [])), compilation);

        Assert.Equal([first, second], Reasons(result.TrackedSteps[MockGenerator.GenerateStep]));
        Assert.Equal(
            [first == "Cached", second == "Cached"],
            Reasons(result.TrackedOutputSteps[WellKnownGeneratorOutputs.SourceOutput]).Select(reason => reason == "Cached")
        );
    }

    [Fact]
    public void Changing_metadata_regenerates_that_document_alone()
    {
        var result = Run(
            driver.ReplaceAdditionalText(project.Files[0], new TestFile(project.Files[0].Path, Document("/a"), ["MockName=Other"])),
            compilation
        );

        Assert.Equal(["Modified", "Cached"], Reasons(result.TrackedSteps[MockGenerator.GenerateStep]));
        Assert.Contains(result.GeneratedSources, source => source.HintName == "Tests.OtherMock.g.cs");
    }

    [Fact]
    public void A_new_driver_as_in_the_compiler_server_does_not_read_an_unchanged_document_again()
    {
        Assert.Same(OutputOf(Document("/c")), OutputOf(Document("/c")));
        Assert.NotSame(OutputOf(Document("/c")), OutputOf(Document("/d")));

        // A failure may pass, so it is never kept.
        Assert.NotSame(OutputOf("openapi: 9.0.0"), OutputOf("openapi: 9.0.0"));

        object OutputOf(string text) =>
            Run(new TestProject().WithFile($"{folder}/third.yaml", text).CreateDriver(), compilation)
                .TrackedSteps[MockGenerator.GenerateStep][0]
                .Outputs[0]
                .Value;
    }

    [Fact]
    public void Cancellation_stops_generation() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
        {
            var file = new InputFile(new TestFile(project.Files[0].Path, Document("/e"), []), default);
            DocumentCompiler.Compile(
                new DocumentInput(file, new MockSettings(null, null, null, null, null, null, "public", false), [file]),
                new CancellationToken(canceled: true)
            );
        });

    private static string Document(string path) => $"openapi: 3.1.0\npaths: {{{path}: {{get: {{}}}}}}";

    private static GeneratorRunResult Run(GeneratorDriver driver, Compilation compilation) =>
        driver.RunGenerators(compilation).GetRunResult().Results.Single();

    private static string[] Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason.ToString())];
}
