using System.Runtime.Versioning;
using System.Text.RegularExpressions;

namespace SpecMock.Package.Tests;

/// <summary>The .NET Framework, as the host of the compiler and as a target.</summary>
[Collection(nameof(Packages))]
public class FrameworkTests(Packages packages)
{
    private const string Documents = """
        <AdditionalFiles Include="shop.yaml" MockNamespace="App" />
        <AdditionalFiles Include="zoo.json" MockNamespace="App" MockPrecompile="true" />
        """;

    private const string Zoo = """{"openapi": "3.1.0", "components": {"schemas": {"Pet": {"properties": {"name": {"const": "Réx"}}}}}}""";

    private const string Program = """
        using var api = new App.ShopMock();
        api.Users.Get(42).Reply(new() { Id = 42, Name = "Ada" });
        Console.Write($"{await api.CreateClient().GetStringAsync("users/42")} {App.ZooModels.Pet.Example["name"]}");
        if (args.Length > 0) api.Users.Get(1).Reply(500);
        """;

    [SlowTheory]
    [InlineData("4.14.0")]
    [InlineData("5.9.0")]
    [UnsupportedOSPlatform("windows")]
    public async Task The_compiler_of_Visual_Studio_runs_the_generator_and_the_analyzer(string version)
    {
        var project = WithMonoCompiler("Mono" + version, version, Documents)
            .CopySpec("shop.yaml")
            .Write("zoo.json", Zoo)
            .Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.SPM101.severity = warning")
            .Write("Program.cs", Program);

        var output = (await project.BuildAsync()).Succeeded();

        Assert.Matches(@"Program\.cs\(4,\d+\): warning SPM101", output);
        Assert.DoesNotMatch("warning (?!SPM101)", output);
        Assert.Equal(2, File.ReadAllLines(Path.Combine(project.Folder, "runs.txt")).Length);
        Assert.Equal("""{"id":42,"name":"Ada"} Réx""", (await project.DotnetAsync($"bin/out/Mono{version}.dll")).Succeeded());
    }

    [SlowFact]
    [UnsupportedOSPlatform("windows")]
    public async Task A_library_that_fails_to_load_is_named()
    {
        const string DropLibrary = """
            <Project>
              <Target Name="DropLibrary" BeforeTargets="BeforeCompile">
                <Copy SourceFiles="@(Analyzer)" DestinationFolder="obj/few" Condition="'%(NuGetPackageId)' == 'SpecMock'" />
                <Delete Files="obj/few/System.Text.Json.dll" />
                <ItemGroup>
                  <Analyzer Remove="@(Analyzer)" />
                  <Analyzer Include="obj/few/*.dll" Exclude="obj/few/SpecMock.Analyzers.dll;obj/few/SpecMock.CodeFixes.dll" />
                </ItemGroup>
              </Target>
            </Project>
            """;
        var project = WithMonoCompiler("Unloadable", "4.14.0", """<AdditionalFiles Include="zoo.json" />""")
            .Write("Directory.Build.targets", DropLibrary)
            .Write("zoo.json", Zoo)
            .Write("Program.cs", "return;");

        Assert.Matches(@"error SPM011: The compiler could not load a library.*System\.Text\.Json", (await project.BuildAsync()).Output);
    }

    [SlowTheory]
    [InlineData("net48")]
    [InlineData("netstandard2.0")]
    public async Task An_older_target_gives_one_error_that_names_the_cause(string framework)
    {
        var properties = $"<TargetFramework>{framework}</TargetFramework><OutputType>Library</OutputType><RollForward />";
        var project = packages.NewProject("Old" + framework, Documents, properties).CopySpec("shop.yaml").Write("zoo.json", Zoo);

        var errors = Regex.Matches((await project.BuildAsync()).Output, "error .*").Select(error => error.Value).Distinct();

        Assert.Contains($"SPM012: Generated mocks need .NET 8 or later, but the project targets {framework}.", Assert.Single(errors));
    }

    [UnsupportedOSPlatform("windows")]
    private UserProject WithMonoCompiler(string name, string version, string items)
    {
        const string Properties = """
            <TargetFramework>net8.0</TargetFramework>
            <TreatWarningsAsErrors>false</TreatWarningsAsErrors>
            <EnableNETAnalyzers>false</EnableNETAnalyzers>
            <DebugType>none</DebugType>
            <UseSharedCompilation>false</UseSharedCompilation>
            <CscToolPath>$(MSBuildProjectDirectory)</CscToolPath>
            <CscToolExe>csc.sh</CscToolExe>
            """;
        var download = $"""<PackageDownload Include="Microsoft.Net.Compilers.Toolset" Version="[{version}]" />""";
        var compiler = $"$NUGET_PACKAGES/microsoft.net.compilers.toolset/{version}/tasks/net472/csc.exe";
        var project = packages
            .NewProject(name, items + download, Properties)
            .Write("csc.sh", $"#!/bin/sh\necho run >> runs.txt\nexec mono \"{compiler}\" \"$@\"\n");
        File.SetUnixFileMode(Path.Combine(project.Folder, "csc.sh"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return project;
    }
}
