using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace SpecMock.Analyzers.Tests;

public class StoredContractTests
{
    [Fact]
    public Task A_contract_of_several_pages_is_read_from_a_reference_assembly()
    {
        var paths = Enumerable
            .Range(300, 100)
            .Select(status => $"  /r{status}: {{get: {{responses: {{'{status}': {{description: x}}}}}}}}\n");
        var project = new TestProject().WithFile(
            "wide.yaml",
            "openapi: 3.1.0\ninfo: {title: Wide, version: '1'}\npaths:\n" + string.Concat(paths)
        );
        using var image = new MemoryStream();
        var options = new EmitOptions(metadataOnly: true, includePrivateMembers: false);
        Assert.True(project.Generate().Compilation.WithAssemblyName("Wide").Emit(image, options: options).Success);

        return Snippet.CheckAsync(
            """
            var wide = new WideMock();
            wide.R300.Get().Reply(300);
            wide.R364.Get().Reply(364);
            wide.R399.Get().Reply(«101:300»);
            """,
            MetadataReference.CreateFromImage(image.ToArray())
        );
    }

    [Fact]
    public async Task A_contract_in_version_1_of_the_format_is_read()
    {
        var released = new TestProject();
        foreach (var file in Directory.GetFiles(Repository.PathOf("tests/SpecMock.Integration.Tests/Released"), "Shop*.g.cs"))
        {
            released.WithSource(File.ReadAllText(file));
        }

        await Snippet.CheckAsync("new SpecMock.Released.ShopMock().Users.Get(1).Reply(«101:418»);", Snippet.Compile(released));
    }
}
