using Microsoft.Extensions.Time.Testing;

namespace SpecMock.Hosting.Tests.Fakes;

/// <summary>A fake of untidy.yaml. Every test ends by verifying that no request or reply broke the document.</summary>
public abstract class UntidyService : IDisposable
{
    private static readonly MockDocument Document = DocumentMocks.Read(Repository.PathOf("tests/SpecMock.Hosting.Tests/Fakes/untidy.yaml"));

    protected UntidyService()
    {
        Api = DocumentMocks.Of(Document, new MockOptions { TimeProvider = Clock });
        Fake = Api.ReplyWithState();
        Client = Api.CreateClient();
    }

    protected FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2030, 1, 2, 3, 4, 5, TimeSpan.Zero));

    protected HttpMock Api { get; }

    protected MockFake Fake { get; }

    protected HttpClient Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        Api.Dispose();
        GC.SuppressFinalize(this);
        Api.Verify();
    }

    protected static void AssertJson(string expected, JsonNode actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());

    protected Task<HttpResponseMessage> Get(string url) => Client.CallAsync("GET", url);

    protected Task<HttpResponseMessage> Post(string url, string json) => Client.CallAsync("POST", url, json);

    protected Task<HttpResponseMessage> Send(string method, string url, string body, string contentType) =>
        Client.CallAsync(method, url, body, "Content-Type: " + contentType);
}
