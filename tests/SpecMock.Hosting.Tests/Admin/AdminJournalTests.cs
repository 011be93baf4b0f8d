namespace SpecMock.Hosting.Tests;

public sealed class AdminJournalTests : AdminServer
{
    [Fact]
    public async Task The_journal_lists_counts_finds_and_removes_requests()
    {
        await Client.GetAsync("/file");
        await Client.CallAsync("POST", "/fil?q=1", """{"n": 1}""");

        var newest = Assert.Single((await Admin("GET", "requests?limit=1").Json())["requests"].AsArray());
        Assert.Equal(
            (Server.Url + "fil?q=1", false, 404),
            ((string)newest["request"]["absoluteUrl"], (bool)newest["wasMatched"], (int)newest["response"]["status"])
        );
        Assert.Equal("POST", (string)(await Admin("GET", "requests/" + newest["id"]).Json())["request"]["method"]);
        Assert.Equal(1, (int)(await Admin("POST", "requests/count", """{"bodyPatterns": [{"matchesJsonPath": "$.n"}]}""").Json())["count"]);
        Assert.Equal(
            "/file",
            (string)
                Assert.Single((await Admin("POST", "requests/find", """{"method": "GET", "url": "/file"}""").Json())["requests"].AsArray())[
                    "url"
                ]
        );
        Assert.Equal("/fil?q=1", (string)Assert.Single((await Admin("GET", "requests/unmatched").Json())["requests"].AsArray())["url"]);

        await Admin("POST", "requests/remove", """{"method": "GET"}""");
        Assert.Single(Mock.Calls());
        await Admin("POST", "requests/reset");
        Assert.Empty(Mock.Calls());
    }

    [Fact]
    public async Task Near_misses_come_nearest_first()
    {
        await Admin("POST", "mappings", Saying("far"));
        await Client.GetAsync("/other/thing");
        await Client.GetAsync("/file?x=1");

        var ofMiss = (await Admin("GET", "requests/unmatched/near-misses").Json())["nearMisses"].AsArray()[^1];
        Assert.Equal("query: expected none, actual ?x=1", (string)ofMiss["matchResult"]["reasons"][0]);
        Assert.Equal(
            "/file",
            (string)
                (await Admin("POST", "near-misses/request", """{"url": "/files", "method": "GET"}""").Json())["nearMisses"][0][
                    "stubMapping"
                ]["request"]["url"]
        );
        Assert.Equal(
            "/file?x=1",
            (string)(await Admin("POST", "near-misses/request-pattern", """{"url": "/file"}""").Json())["nearMisses"][0]["request"]["url"]
        );
    }
}
