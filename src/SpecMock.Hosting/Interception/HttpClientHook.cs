using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace SpecMock.Hosting;

/// <summary>
/// Points the requests of an intercepted flow at its server, through the diagnostics that every SocketsHttpHandler raises.
/// It is installed once and holds no mock: outside an interception it asks for no events.
/// </summary>
internal sealed class HttpClientHook : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>
{
    /// <summary>Tells the server the scheme, host and port that a request was meant for.</summary>
    public const string OriginHeader = "SpecMock-Origin";

    private const string RequestEvent = "System.Net.Http.HttpRequestOut";

    private static readonly HttpRequestOptionsKey<Uri?> OriginalUrl = new("SpecMock.OriginalUrl");
    private static readonly HttpRequestOptionsKey<bool> IsProbe = new("SpecMock.Probe");
    private static readonly AsyncLocal<bool> HasPassedHook = new();
    private static readonly Lazy<HttpClientHook> Installed = new(() => new HttpClientHook());

    private HttpClientHook()
    {
        DiagnosticListener.AllListeners.Subscribe(this);

        // From .NET 9 on, metrics are taken beneath the diagnostics, so they can stop a request that these never saw.
        if (Environment.Version.Major >= 9)
        {
            // A started listener is kept alive by the runtime.
            var meters = new MeterListener();
            meters.InstrumentPublished = (instrument, listener) =>
            {
                if (instrument is { Meter.Name: "System.Net.Http", Name: "http.client.active_requests" })
                {
                    listener.EnableMeasurementEvents(instrument);
                }
            };
            meters.SetMeasurementEventCallback<long>((_, change, _, _) => RefuseUnseen(change));
            meters.Start();
        }
    }

    /// <summary>Installs the hook, and proves with a request that it is called. The request is stopped there.</summary>
    public static async Task EnsureWorkingAsync(Uri server, CancellationToken cancellation)
    {
        _ = Installed.Value;
        if (!HttpClient.DefaultProxy.IsBypassed(server) && HttpClient.DefaultProxy.GetProxy(server) is { } proxy && proxy != server)
        {
            throw new InvalidOperationException(
                $"Requests cannot be intercepted, since they would go to the proxy at {proxy.Authority}. Add {server.Host} to NO_PROXY."
            );
        }

        // Should the hook not be called, this handler still opens no connection.
        using var client = new HttpMessageInvoker(
            new SocketsHttpHandler { UseProxy = false, ConnectCallback = (_, _) => throw new IOException() }
        );
        using var probe = new HttpRequestMessage(HttpMethod.Get, server);
        probe.Options.Set(IsProbe, true);
        await ((Task)SendAsync()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
        if (probe.Options.TryGetValue(IsProbe, out var isUnseen) && isUnseen)
        {
            throw new InvalidOperationException(
                "Requests cannot be intercepted, since HttpClient's diagnostics are off in this process. "
                    + "Remove the setting System.Net.Http.EnableActivityPropagation=false."
            );
        }

        async Task<HttpResponseMessage> SendAsync() => await client.SendAsync(probe, cancellation).ConfigureAwait(false);
    }

    public void OnNext(DiagnosticListener value)
    {
        if (value.Name == "HttpHandlerDiagnosticListener")
        {
            value.Subscribe(this, name => name.StartsWith(RequestEvent, StringComparison.Ordinal) && Interception.Current is not null);
        }
    }

    public void OnNext(KeyValuePair<string, object?> value)
    {
        if (value.Key is not (RequestEvent + ".Start" or RequestEvent + ".Stop") || Interception.Current is not { } interception)
        {
            return;
        }

        var request =
            value.Value?.GetType().GetProperty("Request")?.GetValue(value.Value) as HttpRequestMessage
            ?? throw new InvalidOperationException(
                "This runtime's HttpClient diagnostics do not carry the request, so it could not be intercepted and was not sent."
            );
        if (value.Key == RequestEvent + ".Start")
        {
            Redirect(request, interception);
        }
        else
        {
            Restore(request);
        }
    }

    public void OnCompleted() { }

    public void OnError(Exception error) { }

    private static void Redirect(HttpRequestMessage request, Interception interception)
    {
        HasPassedHook.Value = true;
        if (request.Options.TryGetValue(IsProbe, out _))
        {
            request.Options.Set(IsProbe, false);
        }
        else if (!request.IsBypassing())
        {
            var original = request.RequestUri!;
            var server = interception.Destination;
            var origin = original.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
            request.Options.Set(OriginalUrl, original);
            request.Headers.TryAddWithoutValidation(
                OriginHeader,
                origin.Replace(original.Host, IdnHostOf(original), StringComparison.Ordinal)
            );
            request.RequestUri = new Uri(server.GetLeftPart(UriPartial.Authority) + original.PathAndQuery);
        }
    }

    private static string IdnHostOf(Uri url) => url.HostNameType == UriHostNameType.Dns ? url.IdnHost : url.Host;

    // Redirects, retries and the caller all read the message again.
    private static void Restore(HttpRequestMessage request)
    {
        if (request.Options.TryGetValue(OriginalUrl, out var original) && original is not null)
        {
            request.RequestUri = original;
            request.Headers.Remove(OriginHeader);
            request.Options.Set(OriginalUrl, null);
        }
    }

    private static void RefuseUnseen(long change)
    {
        if (change > 0 && Interception.Current is not null && !HasPassedHook.Value)
        {
            throw new InvalidOperationException(
                "This request cannot be intercepted, since its handler has ActivityHeadersPropagator set to null, so it was not sent."
            );
        }
    }
}
