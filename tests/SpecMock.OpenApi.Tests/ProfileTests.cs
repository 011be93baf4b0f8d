using static SpecMock.OpenApi.Tests.Reading;

namespace SpecMock.OpenApi.Tests;

public sealed class ProfileTests
{
    private const string Numeral = @"{type: [integer, string], pattern: '^-?(?:0|[1-9]\d*)$'}";
    private const string Nullable = "{type: [string, 'null']}";
    private const string FourMembers = $"type: {Nullable}, title: {Nullable}, status: {Nullable}, detail: {Nullable}";

    [CorpusFact]
    public void Of_the_real_documents_only_those_of_AspNetCore_services_get_its_profile()
    {
        var folder = Repository.Corpus("real");
        string[] split = ["ethereum-beacon/beacon-node-oapi.yaml", "oai-petstore-separate/spec/swagger.yaml"];
        string[] names = [.. Directory.GetFiles(folder).Select(path => Path.GetFileName(path)), .. split];

        var recognised = names.Where(name => ReadFromDisk(Path.Combine(folder, name)).Contract.Profile != Profile.Standard);

        Assert.Equal(30, names.Length);
        Assert.Equal(["eshop-catalog.json", "sonarr.json"], recognised.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("x-generator: NSwag v14.8.0.0", "x-generator")]
    [InlineData("info: {title: 'Orders | v1'}", "the title")]
    [InlineData("info: {title: 'Orders | v2.1'}", "the title")]
    [InlineData($"components: {{schemas: {{A: {Numeral}}}}}", "[integer, string]")]
    [InlineData("components: {schemas: {A: {type: string, format: date-span}}}", "TimeSpan")]
    [InlineData($"components: {{schemas: {{A: {{type: string, pattern: '{DotNetFormats.TimeSpanPattern}'}}}}}}", "TimeSpan")]
    [InlineData($"components: {{schemas: {{ProblemDetails: {{properties: {{{FourMembers}, instance: {Nullable}}}}}}}}}", "ProblemDetails")]
    public void One_mark_is_enough_and_is_given_as_the_reason(string mark, string reason)
    {
        var contract = Read("openapi: 3.1.0\n" + mark).Clean();

        Assert.Equal("AspNetCore", contract.Profile.Name);
        Assert.Contains(reason, contract.ProfileReason);
    }

    [Theory]
    [InlineData("x-generator: Springdoc")]
    [InlineData("info: {title: 'Orders v1'}")]
    [InlineData("info: {title: 'Orders | vendors'}")]
    [InlineData("info: {title: 'Orders | v1 and later'}")]
    [InlineData("components: {schemas: {A: {type: [integer, string]}}}")]
    [InlineData("components: {schemas: {A: {type: [integer, string], pattern: '^[0-9]+$'}}}")]
    [InlineData("components: {schemas: {A: {type: string, format: duration}}}")]
    [InlineData($"components: {{schemas: {{A: {{example: {Numeral}}}}}}}")]
    [InlineData($"x-notes: {Numeral}")]
    [InlineData($"components: {{schemas: {{Problem: {{properties: {{{FourMembers}, instance: {Nullable}}}}}}}}}")]
    [InlineData($"components: {{schemas: {{ProblemDetails: {{properties: {{{FourMembers}, instance: {{type: string}}}}}}}}}}")]
    public void What_others_write_too_is_no_mark(string nearMiss) =>
        Assert.Same(Profile.Standard, Read("openapi: 3.1.0\n" + nearMiss).Clean().Profile);

    [Theory]
    [InlineData("application/json text/json application/*+json", 9, "AspNetCore")]
    [InlineData("text/plain application/json text/json", 9, "AspNetCore")]
    [InlineData("application/json text/json", 3, "AspNetCore")]
    [InlineData("application/json application/*+json", 3, "AspNetCore")]
    [InlineData("application/json text/json", 4, "Standard")]
    [InlineData("application/json text/plain", 0, "Standard")]
    [InlineData("text/json", 0, "Standard")]
    public void Media_types_are_a_mark_as_MVCs_whole_list_or_in_a_quarter_of_the_bodies(string types, int plainBodies, string profile)
    {
        var bodies = Enumerable.Repeat("application/json", plainBodies).Append(types).Select(Path);

        Assert.Equal(profile, Read("openapi: 3.1.0\npaths:\n" + string.Concat(bodies)).Clean().Profile.Name);

        static string Path(string types, int index)
        {
            var content = string.Join(", ", types.Split(' ').Select(type => $"'{type}': {{}}"));
            return $"  /p{index}:\n    post:\n      requestBody:\n        content: {{{content}}}\n";
        }
    }

    [Fact]
    public void A_mark_counts_though_its_path_is_left_out()
    {
        var document = WithOperation($"parameters: [{{name: n, in: query, schema: {Numeral}}}]") + "\n  /b: {get: {}}";

        var contract = ReadFiles(new ReadOptions { Include = "/b" }, ("api.yaml", document)).Clean();

        Assert.Equal("AspNetCore", contract.Profile.Name);
    }
}
