using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace SpecMock.Hosting;

/// <summary>Turns Kestrel's requests into the engine's.</summary>
internal static class WireRequests
{
    /// <summary>The body as it was sent. The limit holds for that, and for what it unpacks to.</summary>
    public static ValueTask<byte[]> ReadBodyAsync(HttpContext context, int limit)
    {
        var hasNoBody = context.Features.Get<IHttpRequestBodyDetectionFeature>()?.CanHaveBody == false;
        return hasNoBody ? new([]) : new(ReadWithinLimitAsync(context.Request, limit));
    }

    /// <summary>
    /// The mock sees the request at the origin of its own base address, as it does in process. So the same stubs match,
    /// and a Host header cannot steer a request that is passed through.
    /// </summary>
    public static MockRequest ToRequest(HostedEngine engine, HttpContext context, byte[] body, bool isIntercepting)
    {
        var wire = context.Features.GetRequiredFeature<IHttpRequestFeature>();
        var interceptedOrigin = isIntercepting ? InterceptedOriginOf(wire) : null;
        var headers = new WireHeaders(wire.Headers.Count)
        {
            Scheme = interceptedOrigin?.Scheme ?? wire.Scheme,
            Host = interceptedOrigin?.Authority ?? wire.Headers.Host.ToString(),
            Target = TargetOf(wire),
            Client = context.Connection.RemoteIpAddress,
        };
        CopyHeaders(wire.Headers, headers);

        var origin = OriginOf(interceptedOrigin ?? engine.Site.BaseAddress);
        if (!Uri.TryCreate(string.Concat(origin, headers.Target), UriKind.Absolute, out var url))
        {
            throw new BadHttpRequestException("The request's target is not a valid URL.");
        }

        return engine.CreateRequest(HttpMethod.Parse(wire.Method), url, headers, body, context.RequestAborted);
    }

    // A request for a proxy names a whole URL, and OPTIONS may name a star.
    private static string TargetOf(IHttpRequestFeature wire)
    {
        if (wire.RawTarget.StartsWith('/'))
        {
            return wire.RawTarget;
        }

        return new PathString(wire.Path.Length == 0 ? "/" : wire.Path) + wire.QueryString;
    }

    private static Uri? InterceptedOriginOf(IHttpRequestFeature wire) =>
        Uri.TryCreate(wire.Headers[HttpClientHook.OriginHeader], UriKind.Absolute, out var origin) ? origin : null;

    private static void CopyHeaders(IHeaderDictionary sent, WireHeaders headers)
    {
        foreach (var (name, values) in sent)
        {
            if (name is "Host" or HttpClientHook.OriginHeader)
            {
                continue;
            }

            foreach (var value in values)
            {
                headers.Add(new Field(name, value ?? ""));
            }
        }
    }

    // AbsoluteUri and AbsolutePath are cached by Uri, which GetLeftPart is not.
    private static ReadOnlySpan<char> OriginOf(Uri address) => address.AbsoluteUri.AsSpan(..^address.AbsolutePath.Length);

    private static async Task<byte[]> ReadWithinLimitAsync(HttpRequest request, int limit)
    {
        if (request.ContentLength > limit)
        {
            throw TooLarge(limit);
        }

        var body = request.ContentLength is { } length
            ? await ReadSizedAsync(request.Body, length).ConfigureAwait(false)
            : await ReadChunkedAsync(request.Body, limit).ConfigureAwait(false);
        if (ContentCodings.UnpacksPast(body, request.Headers.ContentEncoding.ToString(), limit))
        {
            throw TooLarge(limit, " This one unpacks to more.");
        }

        return body;
    }

    private static async Task<byte[]> ReadSizedAsync(Stream stream, long length)
    {
        var body = new byte[length];
        await stream.ReadExactlyAsync(body).ConfigureAwait(false);
        return body;
    }

    private static async Task<byte[]> ReadChunkedAsync(Stream stream, int limit)
    {
        using var body = new MemoryStream();
        var buffer = new byte[4096];
        while (body.Length <= limit)
        {
            var count = await stream.ReadAsync(buffer).ConfigureAwait(false);
            if (count == 0)
            {
                return body.ToArray();
            }

            body.Write(buffer, 0, count);
        }

        throw TooLarge(limit);
    }

    private static BadHttpRequestException TooLarge(int limit, string note = "") =>
        new($"This server takes bodies of at most {limit} bytes.{note}", StatusCodes.Status413PayloadTooLarge);
}
