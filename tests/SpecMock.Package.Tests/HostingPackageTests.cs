using System.IO.Compression;
using System.Xml.Linq;

namespace SpecMock.Package.Tests;

[Collection(nameof(Packages))]
public sealed class HostingPackageTests(Packages packages)
{
    [Fact]
    public void It_depends_on_Handlebars_and_on_exactly_the_same_version_of_SpecMock()
    {
        using var package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"SpecMock.Hosting.{packages.Version}.nupkg"));
        var versions = XDocument
            .Load(package.GetEntry("SpecMock.Hosting.nuspec").Open())
            .Descendants()
            .Where(element => element.Name.LocalName == "dependency")
            .ToDictionary(dependency => (string)dependency.Attribute("id"), dependency => (string)dependency.Attribute("version"));

        Assert.Equal(["Handlebars.Net", "SpecMock"], versions.Keys.Order());
        Assert.Equal($"[{packages.Version}]", versions["SpecMock"]);
    }

    [Fact]
    public async Task It_alone_brings_the_generator_ships_only_assemblies_that_load_whole_and_intercepts_only_if_it_can()
    {
        var project = new UserProject(packages, "Hosted")
            .WriteProjectFile(
                "",
                $"""<PackageReference Include="SpecMock.Hosting" Version="{packages.Version}" /><AdditionalFiles Include="shop.yaml" />"""
            )
            .CopySpec("shop.yaml")
            .Write(
                "good/mappings/a.json",
                """
                {"request": {"bodyPatterns": [{"matchesJsonSchema": {"properties": {"a": {"enum": [1], "pattern": "a"}}}}]},
                 "response": {"body": "{{lower 'MAPPED'}}", "transformers": ["response-template"]}}
                """
            )
            .Write("bad/mappings/a.json", "{'a': 1}")
            .Write(
                "Program.cs",
                """
                using SpecMock;

                using var api = new Hosted.ShopMock();
                api.Users.Get(1).Reply(new() { Id = 1, Name = "Ada" });
                await using var server = await api.ServeAsync(new() { MappingsFolder = "good" });
                Console.WriteLine(await server.CreateClient().GetStringAsync("users/1"));
                var mapped = await server.CreateClient().PostAsync("a", new StringContent("{\"a\": 1}"));
                Console.WriteLine(await mapped.Content.ReadAsStringAsync());
                try { api.LoadMappings("bad"); } catch (MockMappingException) { Console.WriteLine("refused"); }

                // Applications scan their assemblies, and cannot skip ours.
                foreach (var file in Directory.GetFiles(AppContext.BaseDirectory, "*.dll"))
                {
                    System.Reflection.Assembly.LoadFrom(file).GetTypes();
                }

                await using var interception = await api.InterceptAsync();
                """
            );

        Assert.Equal("{\"id\":1,\"name\":\"Ada\"}\nmapped\nrefused", await project.RunAsync());
        Assert.All(Directory.GetFiles(Path.Combine(project.Folder, "bin/out"), "*.dll"), file =>
            Assert.Matches("^(SpecMock|Hosted|Handlebars.dll$)", Path.GetFileName(file))
        );

        var withoutDiagnostics = new Dictionary<string, string> { ["DOTNET_SYSTEM_NET_HTTP_ENABLEACTIVITYPROPAGATION"] = "0" };
        Assert.Contains(
            "Requests cannot be intercepted",
            (await Command.RunAsync("dotnet", project.Folder, ["bin/out/Hosted.dll"], withoutDiagnostics)).Output
        );
    }
}
