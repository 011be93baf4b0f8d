using System.IO.Compression;
using System.Text;

namespace SpecMock.Package.Tests;

[Collection(nameof(Packages))]
public class InstallTests(Packages packages)
{
    private const string Shop = """<AdditionalFiles Include="shop.yaml" />""";
    private const string Ada = """{"id":42,"name":"Ada"}""";

    private const string Program = """
        using SpecMock;
        using App;
        using App.ShopModels;

        using var api = new ShopMock();
        api.Users.Get(42).Reply(new User { Id = 42, Name = "Ada" }).Expect(Called.Once);
        using var http = api.CreateClient();
        Console.WriteLine(await http.GetStringAsync("users/42"));
        api.Verify();
        """;

    private const string RootNamespace = "<RootNamespace>App</RootNamespace>";

    [Theory]
    [InlineData("Sdk", "", "")]
    [InlineData(
        "Toolset",
        """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""",
        "<LangVersion>13</LangVersion><UseSharedCompilation>false</UseSharedCompilation>"
            + "<EnableNETAnalyzers>false</EnableNETAnalyzers><TargetFramework>net8.0</TargetFramework>"
    )]
    [InlineData(
        "Net8",
        "",
        "<TargetFramework>net8.0</TargetFramework><LangVersion>12</LangVersion><GenerateDocumentationFile>true</GenerateDocumentationFile>"
    )]
    public async Task The_package_runs_a_typed_mock_and_fails_the_build_for_a_wrong_one(string name, string items, string properties)
    {
        var project = packages
            .NewProject(name, Shop + items, RootNamespace + properties)
            .CopySpec("shop.yaml")
            .Write("Program.cs", Program);

        Assert.Equal(Ada, await project.RunAsync());

        project.Write("Program.cs", Program + "\napi.Users.Get(1).Reply(500);");
        Assert.Matches(@"Program\.cs\(10,\d+\): error SPM101", (await project.BuildAsync(restore: false)).Output);
    }

    [Fact]
    public async Task A_clone_of_the_repository_works_through_one_import()
    {
        var origin = new UserProject(packages, "origin");
        var files = (await Git(Repository.Root, "ls-files", "--cached", "--others", "--exclude-standard")).Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries
        );
        files
            .Where(file => File.Exists(Repository.PathOf(file)))
            .ToList()
            .ForEach(file => origin.Write(file, File.ReadAllBytes(Repository.PathOf(file))));
        await Git(origin.Folder, "init");
        await Git(origin.Folder, "add", "--all");
        await Git(
            origin.Folder,
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.com",
            "-c",
            "commit.gpgsign=false",
            "commit",
            "-m",
            "Copy"
        );

        // Inside the project's folder, where the project would compile the clone's files unless the import prevents it.
        var project = new UserProject(packages, "Cloned")
            .WriteProjectFile(RootNamespace, Shop, """<Import Project="external/SpecMock/nuget/SpecMock.Source.props" />""")
            .CopySpec("shop.yaml")
            .Write("Program.cs", Program);
        await Git(project.Folder, "clone", new Uri(origin.Folder).AbsoluteUri, "external/SpecMock");

        Assert.EndsWith(Ada, (await Command.RunAsync("dotnet", project.Folder, ["run"])).Succeeded().TrimEnd());
    }

    [Fact]
    public async Task Only_the_root_of_a_split_document_is_listed_and_editing_any_part_rebuilds()
    {
        const string Root = """
            openapi: 3.1.0
            paths:
              /pets: {$ref: 'paths/my pets.yaml'}
              /vets: {get: {}}
              '/#Feed': {post: {}}
              /keepers: {get: {}}
              /other: {get: {}}
            """;
        const string Items = """
            <AdditionalFiles Include=".\api#1\..\api#1\zoo.yaml" MockName="Park" MockNamespace="Fakes">
              <MockInclude>
                /pets;/vet*,
                /#Feed
                /keepers
              </MockInclude>
            </AdditionalFiles>
            """;
        var project = packages
            .NewProject("Split", Items)
            .Write("api#1/zoo.yaml", Root)
            .Write(
                "api#1/paths/my pets.yaml",
                "get: {responses: {200: {content: {application/json: {schema: {$ref: '../../shared/Pet.json'}}}}}}"
            )
            .Write("shared/Pet.json", """{"properties": {"name": {"const": "Rex"}}}""")
            .Write("Program.cs", """Console.Write($"{new Fakes.ParkMock().Operations().Count} {Fakes.ParkModels.Pet.Example}");""");

        Assert.Equal("""4 {"name":"Rex"}""", await project.RunAsync());

        project.Write("shared/Pet.json", """{"properties": {"name": {"const": "Tom"}}}""");
        Assert.Equal("""4 {"name":"Tom"}""", await project.RunAsync(restore: false));

        File.Delete(Path.Combine(project.Folder, "shared/Pet.json"));
        Assert.Matches(@"my pets\.yaml\(1,\d+\): error SPM003", (await project.BuildAsync(restore: false)).Output);
    }

    [Fact]
    public async Task Documents_as_people_save_them_give_the_same_mock()
    {
        const string Text = "openapi: 3.1.0\r\ncomponents:\r\n  schemas:\r\n    Menu: {properties: {dish: {const: café €5}}}\r\n";
        (string File, byte[] Bytes)[] documents =
        [
            ("Bom.yaml", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Text)]),
            ("Wide.YAML", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text)]),
            ("BigEndian.yml", [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Text)]),
            ("Legacy.yaml", CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Text)),
            ("Unmarked.yaml", Encoding.Unicode.GetBytes(Text)),
        ];
        var project = packages
            .NewProject("Saved", """<AdditionalFiles Include="docs/*" />""")
            .Write("docs/logo.png", [0x89, 0, 0, 0, 0])
            .Write(
                "Program.cs",
                string.Concat(
                    documents.Select(document =>
                        $"Console.Write((string?)Saved.{Path.GetFileNameWithoutExtension(document.File)}Models.Menu"
                        + ".Example[\"dish\"] == \"café €5\");"
                    )
                )
            );
        documents.ToList().ForEach(document => project.Write("docs/" + document.File, document.Bytes));

        Assert.Equal(string.Concat(documents.Select(_ => "True")), await project.RunAsync());
    }

    [Fact]
    public async Task A_mock_from_a_referenced_project_is_still_checked()
    {
        packages.NewProject("Mocks", Shop, RootNamespace + "<OutputType>Library</OutputType>").CopySpec("shop.yaml");
        var project = new UserProject(packages, "UsesMocks")
            .WriteProjectFile("", """<ProjectReference Include="../Mocks/Mocks.csproj" />""")
            .Write("Program.cs", Program + "\napi.Users.Get(1).Reply(500);");

        Assert.Matches(@"Program\.cs\(10,\d+\): error SPM101", (await project.BuildAsync()).Output);
    }

    [Fact]
    public void The_package_brings_no_other_package_along()
    {
        using var package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"SpecMock.{packages.Version}.nupkg"));
        using var manifest = new StreamReader(package.GetEntry("SpecMock.nuspec")!.Open());

        Assert.DoesNotContain("<dependency ", manifest.ReadToEnd());
        Assert.Equal(
            ["SpecMock.Contracts.dll", "SpecMock.dll", "SpecMock.xml"],
            package
                .Entries.Where(entry => entry.FullName.StartsWith("lib/", StringComparison.Ordinal))
                .Select(entry => entry.Name)
                .Order(StringComparer.Ordinal)
        );
        Assert.Equal(3, Directory.GetFiles(packages.Feed, "*.nupkg").Length);
    }

    private static async Task<string> Git(string folder, params string[] arguments) =>
        (await Command.RunAsync("git", folder, arguments)).Succeeded();
}
