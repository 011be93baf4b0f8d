using Microsoft.Extensions.Http;

namespace SpecMock.Hosting;

/// <summary>The mock of the client with this name, or of every client when the name is null.</summary>
internal sealed record ClientBinding(string? ClientName, HttpMock Mock);

/// <summary>Runs after all of a client's own configuration, so the application cannot put the network back.</summary>
internal sealed class PrimaryHandlerFilter(IEnumerable<ClientBinding> bindings) : IHttpMessageHandlerBuilderFilter
{
    public Action<HttpMessageHandlerBuilder> Configure(Action<HttpMessageHandlerBuilder> next) =>
        builder =>
        {
            next(builder);
            if ((Newest(builder.Name) ?? Newest(null)) is { } binding)
            {
                builder.PrimaryHandler = binding.Mock.CreateHandler(BehaviourOf(builder.PrimaryHandler));
            }
        };

    // What the application relies on its own handler for must still happen.
    private static MockClientOptions BehaviourOf(HttpMessageHandler replaced) =>
        replaced switch
        {
            SocketsHttpHandler real => new()
            {
                AllowAutoRedirect = real.AllowAutoRedirect,
                MaxAutomaticRedirections = real.MaxAutomaticRedirections,
                CookieContainer = real.UseCookies ? real.CookieContainer : null,
                AutomaticDecompression = real.AutomaticDecompression,
                RequestHeaderEncodingSelector = real.RequestHeaderEncodingSelector,
            },
            HttpClientHandler real => new()
            {
                AllowAutoRedirect = real.AllowAutoRedirect,
                MaxAutomaticRedirections = real.MaxAutomaticRedirections,
                CookieContainer = real.UseCookies ? real.CookieContainer : null,
                AutomaticDecompression = real.AutomaticDecompression,
            },
            _ => new MockClientOptions(),
        };

    private ClientBinding? Newest(string? name) => bindings.LastOrDefault(binding => binding.ClientName == name);
}
