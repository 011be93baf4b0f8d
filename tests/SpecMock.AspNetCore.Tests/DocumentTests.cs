using Depot;

namespace SpecMock.AspNetCore.Tests;

/// <summary>The mocks are generated from the files in Documents. Set SPECMOCK_UPDATE_DOCS=1 to write them again.</summary>
[Collection(nameof(DepotService))]
public sealed class DocumentTests(DepotService service)
{
    [Fact]
    public async Task Microsofts_is_what_the_service_writes() => AssertIsOnDisk("microsoft.json", await service.WriteWithMicrosoftAsync());

    [Fact]
    public async Task Swashbuckles_is_what_the_service_writes() =>
        AssertIsOnDisk("swashbuckle.json", await service.WriteWithSwashbuckleAsync());

    [Fact]
    public async Task NSwags_is_what_the_service_writes() => AssertIsOnDisk("nswag.json", await service.WriteWithNSwagAsync());

    internal static void AssertIsOnDisk(string name, string written)
    {
        var path = Repository.PathOf("tests/SpecMock.AspNetCore.Tests/Documents/" + name);
        var document = written.ReplaceLineEndings("\n") + "\n";
        if (Environment.GetEnvironmentVariable("SPECMOCK_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, document);
        }

        Assert.Equal(File.ReadAllText(path), document);
    }
}
