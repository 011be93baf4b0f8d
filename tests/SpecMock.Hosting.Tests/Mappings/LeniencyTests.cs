namespace SpecMock.Hosting.Tests;

/// <summary>What loads with a warning, and what a mapping may do that its document forbids.</summary>
public sealed class LeniencyTests : IDisposable
{
    private const string Nameless = """
        "request": {"method": "GET", "urlPath": "/v1/users/1"}, "response": {"jsonBody": {"id": 1}}
        """;

    private readonly TemporaryFolder folder = new();
    private readonly ShopMock api = new();

    public void Dispose()
    {
        api.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData("""{"request": {"url": "/a", "urlPath": "/b"}}""", "(1,38): warning: 'urlPath' is ignored beside 'url'")]
    [InlineData("""{"response": {"jsonBody": {}, "body": "a"}}""", "'jsonBody' is ignored beside 'body'")]
    [InlineData("""{"request": {"bodyPatterns": [{"contains": "a", "equalTo": "b"}]}}""", "'equalTo' is ignored beside 'contains'")]
    [InlineData("""{"request": {"bodyPatterns": [{"equalTo": "a", "caseInsensitve": true}]}}""", "Did you mean 'caseInsensitive'?")]
    [InlineData("""{"request": {"headers": {"A": {"absent": false}}}}""", "is taken as true")]
    [InlineData("""{"Request": {"Method": "GET"}, "Response": {}}""", "Did you mean 'Methods'?")]
    [InlineData("""{"Request": {"Params": [{"Name": "a"}]}, "Response": {}}""", "with no 'Matchers' is ignored")]
    [InlineData("""{"mappings": []}""", ": warning: This folder yields no stub")]
    public void What_is_passed_over_gets_one_warning(string json, string expected)
    {
        var log = new List<string>();
        using var mock = new HttpMock(new MockOptions { Log = log.Add });
        mock.LoadMappings(folder.With("mappings/a.json", json).Root);
        Assert.Contains(expected, Assert.Single(log));
    }

    [Fact]
    public async Task A_mapping_plays_back_a_declared_refusal_of_an_invalid_request()
    {
        const string Refusal = """{"request": {"method": "GET", "url": "/v1/users?limit=0"}, "response": {"status": 422, "body": "no"}}""";
        Assert.Contains("status: must be one of 200, 403", Assert.Throws<MockMappingException>(() => Load(Refusal)).Message);

        api.Waive("status");
        Load(Refusal);

        Assert.Equal("no", await api.CreateClient().GetAsync("users?limit=0").Text());
        api.Verify();
        await Assert.ThrowsAsync<ContractViolationException>(() => api.CreateClient().GetAsync("users?limit=101"));
    }

    [Fact]
    public async Task A_mapping_waives_a_rule_for_itself_alone_as_its_message_advises()
    {
        const string Waiver = """ "metadata": {"waive": ["required:/name"]}""";
        Assert.Contains(Waiver, Assert.Throws<MockMappingException>(() => Load($"{{{Nameless}}}")).Message);

        Load($"{{{Waiver}, {Nameless}}}");

        Assert.Equal("""{"id":1}""", await api.CreateClient().GetStringAsync("users/1"));
        Assert.Throws<MockMappingException>(() => Load($"{{{Nameless}}}"));
        Assert.Throws<MockMappingException>(() => Load($"{{{Waiver}, {Nameless.Replace("\"id\": 1", "\"id\": 0")}}}"));
    }

    [Fact]
    public async Task A_mappings_waiver_lets_a_request_through()
    {
        Load(
            """
            {"metadata": {"waive": "minimum:limit"},
             "request": {"method": "GET", "url": "/v1/users?limit=0"}, "response": {"jsonBody": []}}
            """
        );
        Assert.Equal("[]", await api.CreateClient().GetStringAsync("users?limit=0"));
    }

    [Fact]
    public void An_unknown_rule_is_refused() =>
        Assert.Contains(
            "Did you mean 'required'?",
            Assert.Throws<MockMappingException>(() => Load("""{"metadata": {"waive": ["requird"]}}""")).Message
        );

    private void Load(string json) => api.LoadMappings(folder.With("mappings/a.json", json).Root);
}
