namespace SpecMock.Vendors.Tests;

// begin-snippet: sdk-delegating-handler
internal sealed class ToMock(HttpMock api) : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        api.SendAsync(request, cancellationToken);
}
// end-snippet
