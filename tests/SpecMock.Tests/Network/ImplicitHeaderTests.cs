using System.IO.Compression;

namespace SpecMock.Tests.Network;

public sealed class ImplicitHeaderTests
{
    [Fact]
    public async Task A_document_may_require_the_headers_that_the_handler_adds()
    {
        using var storage = new StorageMock();
        storage.Blobs.Put().Reply();
        using var http = storage.CreateClient();

        Assert.Equal(HttpStatusCode.Created, (await http.PutAsync("blobs", null)).StatusCode);
        Assert.Equal("storage.test:8443", storage.Calls()[0].Request.Headers["host"]);
        await Assert.ThrowsAsync<ContractViolationException>(() => http.CallAsync("PUT blobs", null, "Host: other.test"));
    }

    [Fact]
    public async Task A_declared_length_of_a_reply_is_checked_as_it_is_sent()
    {
        using var storage = new StorageMock();
        storage.Blobs.Get().Reply(request => request.Raw.Query["text"]!);
        using var http = storage.CreateClient();

        Assert.Equal("abc", await http.GetStringAsync("blobs?text=abc"));
        var error = await Assert.ThrowsAsync<ContractViolationException>(() => http.GetAsync("blobs?text=abcd"));
        Assert.Equal("maximum", Assert.Single(error.Violations).Rule);
    }

    [Fact]
    public async Task Asking_does_not_use_up_a_stream()
    {
        using var mock = new HttpMock();
        mock.OnPut("/a").WithBodyText("abc").Reply(204);
        var once = new GZipStream(new MemoryStream(Compression.Of("abc", "gzip")), CompressionMode.Decompress);
        using var request = Requests.Create("PUT a", new StreamContent(once));

        Assert.True(await mock.WouldMockAsync(request));
        Assert.Equal(HttpStatusCode.NoContent, (await mock.SendAsync(request)).StatusCode);
    }
}
