using System.Text.Json.Nodes;

namespace SpecMock.Package.Tests;

/// <summary>When a document is precompiled, and when that is done again.</summary>
[Collection(nameof(Packages))]
public class PrecompiledBuildTests(Packages packages)
{
    private const string Zoo = """
        openapi: 3.1.0
        paths: {/pets: {get: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}}}}}
        components: {schemas: {Pet: {$ref: pet.yaml}}}

        """;
    private const string Precompiled = """<AdditionalFiles Include="zoo.yaml" MockNamespace="App" MockPrecompile="true" />""";

    private const string Program = """
        var pet = App.ZooModels.Pet.Example;
        Console.Write($"{pet["name"]} {pet.GetType().Assembly.GetName().Name}");
        """;

    [SlowFact]
    public async Task Only_a_change_to_what_the_mock_depends_on_compiles_it_again()
    {
        const string Item = """<AdditionalFiles Include="zoo.yaml" MockNamespace="App" MockExclude="$(Paths)" />""";
        var project = NewZoo("Edited", Item, "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>");
        var assembly = Path.Combine(project.Folder, "obj/Debug/net10.0/SpecMock/zoo/Edited.SpecMock.zoo.dll");
        var large = Zoo + "#" + new string('-', 200_000);
        Assert.Equal("Rex Edited", await project.RunAsync());

        project.Write("zoo.yaml", large);
        Assert.Equal("Rex Edited.SpecMock.zoo", await project.RunAsync(restore: false));
        var compiled = File.GetLastWriteTimeUtc(assembly);

        project.Write("zoo.yaml", large).Write("Added.cs", "namespace App.ZooModels; static class Presets;");
        Assert.Equal("Rex Edited.SpecMock.zoo", await project.RunAsync(restore: false));
        Assert.Equal(compiled, File.GetLastWriteTimeUtc(assembly));

        // The compiler dies after it has begun to write the assembly.
        project.Write("pet.yaml", Pet("Tom"));
        Assert.NotEqual(0, (await project.DotnetAsync("build", "--no-restore", "-p:CscToolPath=missing")).ExitCode);
        await File.WriteAllTextAsync(assembly, "MZ");
        Assert.Equal("Tom Edited.SpecMock.zoo", await project.RunAsync(restore: false));

        // The warning is the project's, so it comes again without the document being compiled again.
        string[] filtered = ["build", "--no-restore", "-p:Paths=/none"];
        Assert.Contains("warning SPM008", (await project.DotnetAsync(filtered)).Succeeded());
        project.Write("Added.cs", "");
        Assert.Contains("error SPM008", (await project.DotnetAsync([.. filtered, "-p:TreatWarningsAsErrors=true"])).Output);

        project.Write("pet.yaml", "a: b: c");
        Assert.Matches(@"pet\.yaml\(1,\d+\): error SPM001", (await project.BuildAsync(restore: false)).Output);
    }

    [SlowFact]
    public async Task Editing_an_overlay_or_a_file_that_it_refers_to_compiles_the_mock_again()
    {
        const string Head = "overlay: 1.1.0\ninfo: {title: Fixes, version: 1}\nactions:\n";
        const string Item = """
            <AdditionalFiles Include="specs/zoo.yaml" MockNamespace="App" MockOverlay="fixes.yaml" MockPrecompile="true" />
            """;
        var project = NewZoo("Overlaid", Item).Write("specs/zoo.yaml", Zoo).Write("specs/stray.yaml", Pet("Tom"));
        project.Write("fixes.yaml", Head + "- {target: $.components.schemas.Pet, update: {$ref: ../pet.yaml}}");
        Assert.Equal("Rex Overlaid.SpecMock.zoo", await project.RunAsync());

        project.Write("fixes.yaml", Head + "- {target: $.components.schemas.Pet, update: {$ref: stray.yaml}}");
        Assert.Equal("Tom Overlaid.SpecMock.zoo", await project.RunAsync(restore: false));

        project.Write("specs/stray.yaml", Pet("Kit"));
        Assert.Equal("Kit Overlaid.SpecMock.zoo", await project.RunAsync(restore: false));

        project.Write("fixes.yaml", Head + "- target: $.[");
        Assert.Contains("fixes.yaml(4,11): error SPM020", (await project.BuildAsync(restore: false)).Output);
    }

    [SlowFact]
    public async Task An_editor_has_every_type_and_cleaning_leaves_no_assembly()
    {
        var project = NewZoo("Cleaned", Precompiled);
        Assert.Equal("Rex Cleaned.SpecMock.zoo", await project.RunAsync());

        var designTime = await project.DotnetAsync(
            "msbuild",
            "-t:Compile",
            "-p:DesignTimeBuild=true;SkipCompilerExecution=true;ProvideCommandLineArgs=true;NonExistentFile=none",
            "-getItem:CscCommandLineArgs,AdditionalDesignTimeBuildInput",
            "-getProperty:RoslynTargetsPath"
        );
        var result = JsonNode.Parse(designTime.Succeeded())!;
        Assert.Contains(Path.Combine(project.Folder, "zoo.yaml"), Items("AdditionalDesignTimeBuildInput"));
        project.Write(
            "editor.rsp",
            string.Join("\n", [.. Items("CscCommandLineArgs"), "/out:obj/Editor.dll", "/refout:obj/EditorRef.dll"])
        );
        (
            await project.DotnetAsync($"{result["Properties"]!["RoslynTargetsPath"]}/bincore/csc.dll", "/noconfig", "@editor.rsp")
        ).Succeeded();

        (await project.DotnetAsync("clean", "-o", "bin/out")).Succeeded();
        Assert.Empty(Directory.GetFiles(project.Folder, "Cleaned.SpecMock.*", SearchOption.AllDirectories));
        Assert.Equal("Rex Cleaned.SpecMock.zoo", await project.RunAsync(restore: false));

        IEnumerable<string> Items(string name) =>
            result["Items"]![name]!.AsArray().Select(item => (string)item!["Identity"]!).Where(item => item != "/noconfig");
    }

    [SlowFact]
    public async Task What_would_compile_differently_keeps_the_mock_in_the_project()
    {
        const string Items = """
            <AdditionalFiles Include="zoo.yaml" MockNamespace="App" MockPrecompile="true" MockAccessibility="internal" />
            <ProjectReference Include="../Twin/Twin.csproj" Condition="Exists('twin')" />
            """;
        var project = NewZoo("Kept", Items, "<NoWarn>CS0436</NoWarn>");
        new UserProject(packages, "Twin")
            .WriteProjectFile("<OutputType>Library</OutputType>", "")
            .Write("Pet.cs", "namespace App.ZooModels; public class Pet;");

        project.Write("Own.cs", "namespace App; partial class ZooMock : SpecMock.HttpMock;");
        Assert.Equal("Rex Kept", await project.RunAsync());

        project.Write("Own.cs", "namespace App; partial class ZooMock;");
        Assert.Equal("Rex Kept.SpecMock.zoo", await project.RunAsync(restore: false));

        project.Write("Own.cs", """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Other")]""");
        Assert.Equal("Rex Kept", await project.RunAsync(restore: false));

        project.Write("Own.cs", "namespace App { namespace ZooModels { partial record Pet; } }");
        Assert.Contains("error CS0260", (await project.BuildAsync(restore: false)).Output);

        project.Write("Own.cs", "").Write("twin", "");
        Assert.Equal("Rex Kept", await project.RunAsync());
    }

    private static string Pet(string name) => $"properties: {{name: {{const: {name}}}}}";

    private UserProject NewZoo(string name, string items, string properties = "") =>
        packages.NewProject(name, items, properties).Write("zoo.yaml", Zoo).Write("pet.yaml", Pet("Rex")).Write("Program.cs", Program);
}
