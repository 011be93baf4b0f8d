using Microsoft.Extensions.Time.Testing;

namespace SpecMock.Hosting.Tests;

/// <summary>What WireMock.Net's files do here alone. Interop.Tests compares their answers with WireMock.Net's own.</summary>
public sealed class NetMappingTests : IDisposable
{
    private const string FileName = "__admin/mappings/a.json";

    private readonly TemporaryFolder folder = new();
    private readonly HttpMock mock = new();

    public void Dispose()
    {
        mock.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Both_formats_load_from_one_folder_and_are_listed_and_explained()
    {
        folder
            .With("mappings/a.json", """{"Title": "net", "Request": {"Path": "/a/*", "Methods": ["get"]}, "Response": {"Body": "a"}}""")
            .With("mappings/b.json", """{"request": {"url": "/b"}, "response": {"body": "b"}}""");
        await using var server = await mock.ServeAsync(new() { MappingsFolder = folder.Root, EnableAdminApi = true });
        using var client = server.CreateClient();

        Assert.Equal(["a", "b"], [await client.GetStringAsync("/a/1"), await client.GetStringAsync("/b")]);
        Assert.Contains("Path: expected /a/*, actual /c", await client.GetAsync("/c").Text());
        var listed = (await client.GetAsync("/__admin/mappings").Json())["mappings"]
            .AsArray()
            .Single(entry => (string)entry["name"] == "net");
        Assert.Equal(422, await client.CallAsync("PUT", $"/__admin/mappings/{listed["id"]}", """{"persistent": true}""").Status());
    }

    [Theory]
    [InlineData(
        """{"Request": {"Body": {"Matcher": {"Name": "JmesPathMatcher", "Pattern": "a"}}}, "Response": {}}""",
        "'JmesPathMatcher' is not supported"
    )]
    [InlineData("""{"Request": {}, "Response": {}, "Webhook": {"Request": {}}}""", "(1,33): error: 'Webhook' is not supported")]
    [InlineData("""{"Request": {}, "Response": {}, "Probability": 0.5}""", "'Probability' (0.5) is not supported")]
    [InlineData("""{"Request": {}, "Response": {}, "TimesInSameState": 2}""", "'TimesInSameState' (2) is not supported")]
    [InlineData("""{"Request": {}, "Response": {"Fault": {"Type": "EMPTY_RESPONSE"}}}""", "'Fault' (EMPTY_RESPONSE) is not supported")]
    [InlineData("""{"Request": {}, "Response": {"UseTransformer": true, "TransformerType": "Scriban"}}""", "(Scriban) is not supported")]
    [InlineData("""{"Request": {}, "Response": {"UseTransformer": true, "Body": "{{File 'a'}}"}}""", "The helper 'File' is not supported")]
    [InlineData("""{"Request": {}, "Response": {"BodyAsFile": "../private.txt"}}""", "may not lie outside")]
    [InlineData(
        """{"Request": {"Path": {"Matchers": [{"Name": "RegexMatcher", "Pattern": "("}]}}, "Response": {}}""",
        "regular expression"
    )]
    [InlineData("""{"Request": {}}""", "'Response' is missing")]
    public void What_is_not_supported_is_refused_by_name(string json, string expected)
    {
        folder.With("private.txt", "private").With("stubs/" + FileName, json);
        Assert.Contains(expected, Assert.Throws<MockMappingException>(() => mock.LoadMappings(folder.PathOf("stubs"))).Message);
    }

    [Fact]
    public async Task A_request_chooses_a_body_file_only_in_the_folder_that_the_mapping_names()
    {
        folder.With("data/a.txt", "a").With("private.txt", "private");
        folder.With(FileName, """{"Request": {}, "Response": {"UseTransformer": true, "BodyAsFile": "data/{{request.query.name}}.txt"}}""");
        folder.With(
            "__admin/mappings/b.json",
            """{"Request": {"Path": "/b"}, "Response": {"UseTransformer": true, "BodyAsFile": "{{request.query.name}}"}}"""
        );
        mock.LoadMappings(folder.Root);
        using var client = mock.CreateClient();

        Assert.Equal("a", await client.GetStringAsync("/?name=a"));
        await Assert.ThrowsAsync<InvalidOperationException>(() => client.GetAsync("/?name=../private"));
        await Assert.ThrowsAsync<InvalidOperationException>(() => client.GetAsync("/b?name=private.txt"));
    }

    [Theory]
    [InlineData("/v1/user/1", """{"id": 1, "name": "Ada"}""", "is no operation of shop.yaml")]
    [InlineData(
        "/v1/users/1",
        """{"id": 0, "name": "Ada"}""",
        "(2,34): error: The reply breaks the contract of GET /users/{id}: body at /id"
    )]
    public void A_mapping_is_checked_against_the_document(string path, string body, string expected)
    {
        using var api = new ShopMock();
        folder.With(
            FileName,
            $$"""
            {"Request": {"Methods": ["GET"], "Path": {"Matchers": [{"Name": "WildcardMatcher", "Pattern": "{{path}}"}]} },
            "Response": {"BodyAsJson":{{body}} } }
            """
        );
        Assert.Contains(expected, Assert.Throws<MockMappingException>(() => api.LoadMappings(folder.Root)).Message);
    }

    [Theory]
    [InlineData("""{"Delay": 60000}""")]
    [InlineData("""{"MinimumRandomDelay": 59500, "MaximumRandomDelay": 60000}""")]
    public async Task A_delay_follows_the_mocks_clock(string response)
    {
        var clock = new FakeTimeProvider();
        using var timed = new HttpMock(new MockOptions { TimeProvider = clock });
        timed.LoadMappings(folder.With(FileName, $$"""{"Request": {}, "Response": {{response}} }""").Root);

        var call = timed.CreateClient().GetAsync("/");
        clock.Advance(TimeSpan.FromSeconds(59));
        Assert.NotSame(call, await Task.WhenAny(call, Task.Delay(50)));
        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(200, await call.Status());
    }
}
