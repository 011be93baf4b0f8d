using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace SpecMock.Package.Tests;

/// <summary>A precompiled mock reaches every place that the project's own assembly does.</summary>
[Collection(nameof(Packages))]
public class PrecompiledUseTests(Packages packages)
{
    private const string Shop = """<AdditionalFiles Include="shop.yaml" MockNamespace="App" MockPrecompile="true" />""";
    private const string Ada = """{"id":42,"name":"Ada"}""";

    private const string TestPackages = """
        <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.12.0" />
        <PackageReference Include="xunit" Version="2.9.3" />
        <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
        """;

    private const string Preset = """
        namespace App;

        public partial class ShopMock
        {
            /// <summary>Adds Ada.</summary>
            public ShopMock WithAda()
            {
                Users.Get(42).Reply(new ShopModels.User { Id = 42, Name = "Ada" });
                return this;
            }
        }
        """;

    private const string Program = """
        using var api = new App.ShopMock().WithAda();
        using var http = api.CreateClient();
        Console.Write($"{await http.GetStringAsync("users/42")} {typeof(App.ShopModels.User).Assembly.GetName().Name}");
        """;

    [SlowFact]
    public async Task Tests_run_on_two_frameworks_with_partial_and_internal_mocks_and_in_a_project_that_references_them()
    {
        const string Notes = """<AdditionalFiles Include="notes.yaml" MockAccessibility="internal" MockPrecompile="true" />""";
        const string TwoFrameworks = "<TargetFramework /><TargetFrameworks>net8.0;net10.0</TargetFrameworks>";
        const string ShopTest = """
            public class ShopTests
            {
                [Xunit.Fact]
                public async Task Answers()
                {
                    using var api = new App.ShopMock().WithAda();
                    Xunit.Assert.Contains("Ada", await api.CreateClient().GetStringAsync("users/42"));
                    Xunit.Assert.Equal("Base.SpecMock.shop", App.ShopModels.User.Example.GetType().Assembly.GetName().Name);
                }
            }
            """;
        const string NotesTest = """
            public class NotesTests
            {
                [Xunit.Fact]
                public void Is_internal()
                {
                    using var api = new Base.NotesMock();
                    var route = api.Notes.Get();
                    route.Reply();
                    Xunit.Assert.False(route.GetType().IsPublic);
                    Xunit.Assert.Equal("Base.SpecMock.notes", route.GetType().Assembly.GetName().Name);
                }
            }
            """;
        var tests = packages
            .NewProject("Base", Shop + Notes + TestPackages, TwoFrameworks)
            .CopySpec("shop.yaml")
            .Write("notes.yaml", "openapi: 3.1.0\npaths: {/notes: {get: {}}}")
            .Write("Preset.cs", Preset)
            .Write("ShopTests.cs", ShopTest)
            .Write("NotesTests.cs", NotesTest);
        var more = new UserProject(packages, "More")
            .WriteProjectFile("", """<ProjectReference Include="../Base/Base.csproj" />""" + TestPackages)
            .Write("MoreTests.cs", ShopTest.Replace("ShopTests", "MoreTests"));

        var output = (await tests.DotnetAsync("test")).Succeeded();
        Assert.Matches(@"Passed: +2,.*\(net8\.0\)", output);
        Assert.Matches(@"Passed: +2,.*\(net10\.0\)", output);

        // As in Visual Studio, which asks a referenced project for its files without building it.
        Assert.Matches("Passed: +1,", (await more.DotnetAsync("test", "-p:BuildProjectReferences=false")).Succeeded());

        more.Write("Wrong.cs", "class Wrong { void Stub() => new App.ShopMock().Users.Get(1).Reply(500); }");
        Assert.Matches(@"Wrong\.cs\(1,\d+\): error SPM101", (await more.DotnetAsync("build", "--no-restore")).Output);
    }

    [SlowFact]
    public async Task A_published_program_runs_on_the_real_net8_runtime_and_a_CI_build_finds_its_fixtures()
    {
        const string Properties = """
            <TargetFramework>net8.0</TargetFramework>
            <UseAppHost>true</UseAppHost>
            <SelfContained>true</SelfContained>
            <ContinuousIntegrationBuild>true</ContinuousIntegrationBuild>
            """;
        const string Fixture = """
            static class Fixture
            {
                public static void Add(App.ShopMock api) => api.Users.Get(7).ReplyFile(200, "lin.json");

                public static string Source([System.Runtime.CompilerServices.CallerFilePath] string path = "") => path;

                public static string Here => Source();
            }
            """;
        const string More = """

            Fixture.Add(api);
            Console.Write($" {Environment.Version.Major} {File.Exists(Fixture.Here)} {await http.GetStringAsync("users/7")}");
            """;
        const string Lin = """{"id":7,"name":"Lin"}""";
        var project = packages
            .NewProject("Published", Shop + """<SourceRoot Include="$(MSBuildProjectDirectory)/" />""", Properties)
            .CopySpec("shop.yaml")
            .Write("Preset.cs", Preset)
            .Write("Users/Fixture.cs", Fixture)
            .Write("Users/lin.json", Lin)
            .Write("Program.cs", Program + More);

        string[][] commands =
        [
            ["-o", "bin/built"],
            ["-o", "bin/copied", "--no-build"],
        ];
        foreach (var options in commands)
        {
            (await project.DotnetAsync(["publish", "-r", RuntimeInformation.RuntimeIdentifier, .. options])).Succeeded();
            var run = await Command.RunAsync(Path.Combine(project.Folder, options[1], "Published"), packages.Folder, []);
            Assert.Equal($"{Ada} Published.SpecMock.shop 8 False {Lin}", run.Succeeded());
        }
    }

    [SlowFact]
    public async Task A_packed_library_holds_the_mock_with_its_documentation()
    {
        var library = packages
            .NewProject("Shop.Fakes", Shop, "<OutputType>Library</OutputType><GenerateDocumentationFile>true</GenerateDocumentationFile>")
            .CopySpec("shop.yaml")
            .Write("Preset.cs", Preset);
        var feed = Path.Combine(library.Folder, "bin/feed");
        (await library.DotnetAsync("build", "-c", "Release", "-p:Version=1.0.0-a")).Succeeded();
        (await library.DotnetAsync("pack", "--no-build", "-o", feed, "-p:Version=1.0.0-a")).Succeeded();
        var user = new UserProject(packages, "UsesFakes")
            .WriteProjectFile(
                $"<RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources>",
                """<PackageReference Include="Shop.Fakes" Version="1.0.0-a" />"""
            )
            .Write("Program.cs", Program);

        Assert.Equal($"{Ada} Shop.Fakes.SpecMock.shop", await user.RunAsync());
        using var package = ZipFile.OpenRead(Path.Combine(feed, "Shop.Fakes.1.0.0-a.nupkg"));
        using var documentation = new StreamReader(package.GetEntry("lib/net10.0/Shop.Fakes.SpecMock.shop.xml")!.Open());
        Assert.Contains("T:App.ShopModels.User", await documentation.ReadToEndAsync());
    }

    [SlowTheory]
    [InlineData("Signed", "<SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>key.snk</AssemblyOriginatorKeyFile>")]
    [InlineData("Manifested", "<NuspecFile>own.nuspec</NuspecFile>")]
    public async Task A_project_that_cannot_have_a_second_assembly_holds_the_mock_itself(string name, string properties)
    {
        using var key = new RSACryptoServiceProvider(2048);
        var project = packages
            .NewProject(name, Shop, properties)
            .CopySpec("shop.yaml")
            .Write("key.snk", key.ExportCspBlob(includePrivateParameters: true))
            .Write("Preset.cs", Preset)
            .Write("Program.cs", Program);

        Assert.Equal($"{Ada} {name}", await project.RunAsync());
    }

    [SlowFact]
    public async Task A_document_that_another_project_writes_is_there_for_the_first_build()
    {
        const string WriteDocument = """
            <Target Name="WriteDocument" AfterTargets="Build">
              <Copy SourceFiles="shop.yaml" DestinationFolder="obj/openapi" />
            </Target>
            """;
        const string Items = """
            <ProjectReference Include="../Provider/Provider.csproj" ReferenceOutputAssembly="false" Private="false" />
            <AdditionalFiles Include="../Provider/obj/openapi/shop.yaml" MockNamespace="App" MockPrecompile="true" />
            """;
        new UserProject(packages, "Provider").WriteProjectFile("<OutputType>Library</OutputType>", "", WriteDocument).CopySpec("shop.yaml");
        var consumer = packages.NewProject("Consumer", Items).Write("Preset.cs", Preset).Write("Program.cs", Program);

        Assert.Equal($"{Ada} Consumer.SpecMock.shop", await consumer.RunAsync());
    }
}
