namespace SpecMock.Hosting.Tests;

public sealed class MatcherTests
{
    public static TheoryData<string> Cases => MatchingCases.Names;

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_pattern_matches_the_requests_that_it_does_in_WireMock(string name)
    {
        using var mock = new HttpMock();
        await using var server = await mock.ServeAsync(new() { EnableAdminApi = true });
        using var client = server.CreateClient();
        await MatchingCases.AssertAsync(client, name);
    }

    [Theory]
    [InlineData("""{"matchesXPath": "/a"}""")]
    [InlineData("""{"equalToXml": "<a>x</a>"}""")]
    public async Task Xml_with_a_DTD_or_endless_nesting_matches_nothing(string matcher)
    {
        using var folder = new TemporaryFolder().With("mappings/a.json", $$"""{"request": {"bodyPatterns": [{{matcher}}]} }""");
        using var mock = new HttpMock();
        mock.LoadMappings(folder.Root);
        using var client = mock.CreateClient();

        Assert.Equal(200, await client.CallAsync("POST", "/", "<a>x</a>").Status());
        await Assert.ThrowsAsync<UnmatchedRequestException>(() =>
            client.CallAsync("POST", "/", """<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>""")
        );
        await Assert.ThrowsAsync<UnmatchedRequestException>(() =>
            client.CallAsync("POST", "/", string.Concat(Enumerable.Repeat("<a>", 50_000).Concat(Enumerable.Repeat("</a>", 50_000))))
        );
    }
}
