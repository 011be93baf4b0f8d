using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace SpecMock;

/// <summary>A mock that listens on a socket. <see cref="MockHostingExtensions.ServeAsync"/> starts one.</summary>
public sealed class MockServer : IAsyncDisposable
{
    private readonly RequestPipeline pipeline;
    private readonly KestrelHost host;
    private readonly X509Certificate2? selfSigned;
    private readonly Lazy<Task> stopping;

    private MockServer(RequestPipeline pipeline, KestrelHost host, X509Certificate2? certificate, X509Certificate2? selfSigned)
    {
        this.pipeline = pipeline;
        this.host = host;
        this.selfSigned = selfSigned;
        stopping = new Lazy<Task>(StopAsync);
        Certificate = certificate;

        var address = host.EndPoint.Address;
        var reachable = address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any) ? IPAddress.Loopback : address;
        var scheme = certificate is null ? "http" : "https";
        Url = new Uri($"{scheme}://{new IPEndPoint(reachable, host.EndPoint.Port)}/");
    }

    /// <summary>The server's root, such as <c>http://127.0.0.1:50123/</c>.</summary>
    public Uri Url { get; }

    /// <summary><see cref="Url"/> with the mock's base path, ending in a slash: what to configure the code under test with.</summary>
    public Uri BaseAddress => new(Url, Store.Engine.Site.BaseAddress.AbsolutePath);

    /// <summary>The certificate that clients must trust; null for plain HTTP.</summary>
    public X509Certificate2? Certificate { get; }

    /// <summary>The mock being served, with its mappings. The tool replaces it when a watched file changes.</summary>
    internal MappingStore Store
    {
        get => pipeline.Store;
        set => pipeline.Store = value;
    }

    /// <summary>Completes when a client of the admin API has asked the server to stop.</summary>
    internal Task ShutdownRequested => pipeline.ShutdownRequested;

    /// <summary>A real client for <see cref="BaseAddress"/> that trusts <see cref="Certificate"/> and uses no proxy.</summary>
    public HttpClient CreateClient()
    {
        var handler = new SocketsHttpHandler { UseProxy = false };
        var trusted = Certificate?.RawData;
        handler.SslOptions.RemoteCertificateValidationCallback = (_, offered, _, _) =>
            trusted is not null && trusted.AsSpan().SequenceEqual(offered?.GetRawCertData());
        return new HttpClient(handler) { BaseAddress = BaseAddress };
    }

    /// <summary>Stops listening and drops the requests that still wait. The mock and its history stay as they are.</summary>
    public ValueTask DisposeAsync() => new(stopping.Value);

    internal static async Task<MockServer> StartAsync(HttpMock mock, MockServerOptions options, CancellationToken cancellation)
    {
        var engine = new HostedEngine(mock);
        engine.ThrowIfDisposed();
        var folder = options.MappingsFolder is null ? null : new MappingFolder(options.MappingsFolder);
        var store = new MappingStore(engine, folder, options.MappingSettings with { GlobalTemplating = options.GlobalTemplating });
        var pipeline = new RequestPipeline(store, options);
        var loaded = store.Load();
        var selfSigned = options.UseHttps && options.Certificate is null ? SelfSignedCertificate.Create(options.Address) : null;
        var certificate = options.Certificate ?? selfSigned;
        try
        {
            var host = await KestrelHost.StartAsync(pipeline, options, certificate, cancellation).ConfigureAwait(false);
            var server = new MockServer(pipeline, host, certificate, selfSigned);
            _ = server.StopWhenAskedAsync();
            return server;
        }
        catch
        {
            engine.RemoveStubs(loaded.ToHashSet().Contains);
            selfSigned?.Dispose();
            throw;
        }
    }

    private async Task StopWhenAskedAsync()
    {
        await ShutdownRequested.ConfigureAwait(false);
        await stopping.Value.ConfigureAwait(false);
    }

    private async Task StopAsync()
    {
        await host.DisposeAsync().ConfigureAwait(false);
        pipeline.Dispose();
        selfSigned?.Dispose();
    }
}
