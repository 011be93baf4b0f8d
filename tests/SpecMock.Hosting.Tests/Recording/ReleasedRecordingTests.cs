namespace SpecMock.Hosting.Tests;

/// <summary>The files in ReleasedRecordings were written by the recorder of commit ea3f5fb. Never write them again.</summary>
public sealed class ReleasedRecordingTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task They_play_back(bool overSocket)
    {
        using var mock = new HttpMock();
        mock.LoadMappings(Repository.PathOf("tests/SpecMock.Hosting.Tests/Recording/ReleasedRecordings"));
        await using var server = await mock.ServeAsync();
        using var client = overSocket ? server.CreateClient() : mock.CreateClient();

        using var greeting = await client.GetAsync("/greeting");
        Assert.Equal(("Grüße, Ada\n", "a, b"), (await greeting.Content.ReadAsStringAsync(), greeting.Header("X-Trace")));
        Assert.Equal(new string('a', 65537), await client.GetStringAsync("/long"));
        Assert.Equal("1\n2\n", await client.GetStringAsync("/lines"));
        Assert.Equal("page 2", await client.GetStringAsync("/search?api_key=another&page=2"));
        Assert.Equal("page 1", await client.GetStringAsync("/search?api_key=another&page=1"));

        var user = await client.PostAsJsonAsync("/users", new { name = "Lin", password = "another" }).Text();
        Assert.Equal("""{"id": 7, "name": "Lin", "access_token": "redacted"}""", user);
        Assert.Equal("[true]", await client.PostAsJsonAsync("/batch", Enumerable.Range(1, 2)).Text());
        Assert.Equal("<ok/>", await client.PostAsync("/soap", new StringContent("<ask id='1'></ask>", null, "text/xml")).Text());

        byte[] bytes = [200, 0, 201];
        using var blob = await client.PutAsync("/blob", new ByteArrayContent(bytes));
        Assert.Equal([255, 0, 254, 1], await blob.Content.ReadAsByteArrayAsync());

        using var form = new FormUrlEncodedContent([new("grant_type", "client credentials"), new("client_secret", "another")]);
        using var parts = new MultipartFormDataContent
        {
            { new StringContent("Holiday"), "title" },
            { new ByteArrayContent(bytes), "file", "a.bin" },
        };
        Assert.Equal("form", await client.PostAsync("/token", form).Text());
        Assert.Equal("multipart", await client.PostAsync("/upload", parts).Text());

        foreach (var state in (string[])["queued", "running", "done", "done"])
        {
            Assert.Equal(state, await client.GetStringAsync("/job"));
        }

        mock.VerifyAllUsed();
    }
}
