using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;

namespace SpecMock.Hosting;

/// <summary>
/// Kestrel alone. The generic host around it is never started, so it logs nothing, reads no settings and leaves Ctrl+C alone.
/// </summary>
internal sealed class KestrelHost(WebApplication container, IServer kestrel, IPEndPoint endPoint) : IAsyncDisposable
{
    public IPEndPoint EndPoint => endPoint;

    public static async Task<KestrelHost> StartAsync(
        RequestPipeline pipeline,
        MockServerOptions options,
        X509Certificate2? certificate,
        CancellationToken cancellation
    )
    {
        ListenOptions? listening = null;
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(server =>
        {
            Configure(server);
            server.Listen(options.Address, options.Port, listen =>
            {
                Configure(listen, certificate);

                // It learns the port when the server starts.
                listening = listen;
            });
        });

        // With no buffer, a flush ends when the socket has the bytes, so a fault that follows cannot overtake them.
        builder.WebHost.UseSockets(sockets => sockets.MaxWriteBufferSize = 2);

        var container = builder.Build();
        try
        {
            var kestrel = container.Services.GetRequiredService<IServer>();
            await StartOutsideCallersFlow(kestrel, pipeline, cancellation).ConfigureAwait(false);
            return new KestrelHost(container, kestrel, listening!.IPEndPoint!);
        }
        catch (Exception error)
        {
            await container.DisposeAsync().ConfigureAwait(false);
            if (error is IOException or SocketException)
            {
                var reason = error.InnerException is AddressInUseException ? "the port is in use" : error.GetBaseException().Message;
                throw new IOException($"Cannot listen on {new IPEndPoint(options.Address, options.Port)}: {reason.TrimEnd('.')}.", error);
            }

            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        // A stub may hang for ever, so requests under way are not waited for.
        await kestrel.StopAsync(new CancellationToken(canceled: true)).ConfigureAwait(false);
        await container.DisposeAsync().ConfigureAwait(false);
    }

    private static void Configure(KestrelServerOptions server)
    {
        server.AddServerHeader = false;
        server.ResponseHeaderEncodingSelector = _ => Encoding.UTF8;
        server.Limits.MaxRequestLineSize = 64 * 1024;
        server.Limits.MaxRequestHeadersTotalSize = 128 * 1024;

        // Kestrel would count the framing of a chunked body too, so the limit is applied as the body is read.
        server.Limits.MaxRequestBodySize = null;

        // A client that is paused in a debugger must not be dropped.
        server.Limits.MinRequestBodyDataRate = null;
        server.Limits.MinResponseDataRate = null;
    }

    private static void Configure(ListenOptions listen, X509Certificate2? certificate)
    {
        // A fault ends the connection, which in HTTP/2 would take other requests with it.
        listen.Protocols = HttpProtocols.Http1;
        if (certificate is not null)
        {
            listen.UseHttps(certificate);
        }
    }

    // Otherwise the server's own outgoing requests would belong to an interception that its starter is in.
    private static Task StartOutsideCallersFlow(IServer kestrel, RequestPipeline pipeline, CancellationToken cancellation)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(() => kestrel.StartAsync(new Application(pipeline), cancellation), cancellation);
        }
    }

    private sealed class Application(RequestPipeline pipeline) : IHttpApplication<HttpContext>
    {
        public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

        public Task ProcessRequestAsync(HttpContext context) => pipeline.HandleAsync(context);

        public void DisposeContext(HttpContext context, Exception? exception) { }
    }
}
