namespace SpecMock;

/// <summary>Makes the requests of one mock, each resolved to its operation.</summary>
internal sealed class RequestFactory(RequestRouter router, Secrets secrets, RealNetwork network)
{
    public MockRequest Create(HttpMethod method, Uri url, IReadOnlyList<Field> headers, byte[] body, CancellationToken cancellation)
    {
        var request = new MockRequest(method, url, headers, body, secrets, network) { CancellationToken = cancellation };
        router.Route(request);
        return request;
    }
}
