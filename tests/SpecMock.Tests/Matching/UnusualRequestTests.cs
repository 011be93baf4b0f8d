using System.IO.Compression;
using CsCheck;

namespace SpecMock.Tests.Matching;

public sealed class UnusualRequestTests : MockTest
{
    [Fact]
    public void However_a_url_is_spelt_its_path_is_the_one_that_would_be_sent()
    {
        Mock.OnGet("*").Reply(request => MockReply.Text(200, request.Path["*"]!));
        var pieces = Gen.OneOfConst("/", "/", "a", "B7", ".", "..", "-", "_", ":", "?", "#", "\\", " ", "é", "%41", "%2e", "~", "@");
        var urls = Gen.Select(
            Gen.OneOfConst("http://h", "https://u:p@H.test:81", "HTTP://h", " http://h"),
            pieces.Array[0, 7],
            (origin, rest) => origin + (rest is ["?" or "#"] ? "" : "/") + string.Concat(rest)
        );

        urls.Array[2000]
            .Sample(all => Assert.All(all, url =>
                    {
                        using var response = Http.Send(new HttpRequestMessage(HttpMethod.Get, new Uri(url)));
                        Assert.Equal(
                            Uri.UnescapeDataString(new Uri(url).AbsolutePath),
                            new StreamReader(response.Content.ReadAsStream()).ReadToEnd()
                        );
                    }), seed: "0000001diBD1", iter: 1);
    }

    [Fact]
    public async Task A_compressed_body_is_matched_and_checked_unpacked()
    {
        Shop.Users.Post().WithBody(user => user.Name == "Lin").Reply(Ada);

        Assert.Equal(201, (int)(await ShopHttp.PostAsync("users", Gzip("""{"name":"Lin"}"""u8))).StatusCode);
        var error = await Assert.ThrowsAsync<ContractViolationException>(() => ShopHttp.PostAsync("users", Gzip("""{"name":""}"""u8)));
        Assert.Equal("minLength", error.Violations[0].Rule);
    }

    [Fact]
    public async Task A_body_that_unpacks_past_the_limit_stays_packed()
    {
        var stub = Mock.OnPost("/a").Reply(204);

        await Http.PostAsync("a", Gzip(new byte[65 * 1024 * 1024]));

        Assert.InRange(stub.Calls[0].Body.Bytes.Length, 1, 1024 * 1024);
    }

    [Theory]
    [InlineData("""{"t":"\ud800"}""", "application/json")]
    [InlineData("""{"\ud800":1}""", "text/plain")]
    [InlineData("""{"t":1,"t":2}""", "application/json")]
    [InlineData("""{"t":""", "application/json")]
    public async Task Json_that_cannot_be_read_is_a_miss_like_any_other(string body, string type)
    {
        Mock.OnPost("/a").WithBody(new { t = "x" }).Reply(204);

        var miss = await Assert.ThrowsAsync<UnmatchedRequestException>(() => Http.PostAsync("a", new StringContent(body, null, type)));

        Assert.Contains(body, miss.Message);
    }

    private static ByteArrayContent Gzip(ReadOnlySpan<byte> json)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(json);
        }

        return new ByteArrayContent(packed.ToArray()) { Headers = { ContentType = new("application/json"), ContentEncoding = { "gzip" } } };
    }
}
