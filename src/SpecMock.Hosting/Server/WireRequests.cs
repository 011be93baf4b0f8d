using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace SpecMock.Hosting;

/// <summary>Turns Kestrel's requests into the engine's.</summary>
internal static class WireRequests
{
    public static ValueTask<byte[]> ReadBodyAsync(HttpContext context, int limit) =>
        context.Features.Get<IHttpRequestBodyDetectionFeature>()?.CanHaveBody == false
            ? new([])
            : new(CopyBodyAsync(context.Request, limit));

    /// <summary>
    /// The mock sees the request at the origin of its own base address, as it does in process. So the same stubs match,
    /// and a Host header cannot steer a request that is passed through.
    /// </summary>
    public static MockRequest ToRequest(HostedEngine engine, HttpContext context, byte[] body, bool isIntercepting)
    {
        var wire = context.Features.GetRequiredFeature<IHttpRequestFeature>();
        var target = wire.RawTarget.StartsWith('/')
            ? wire.RawTarget
            : new PathString(wire.Path.Length == 0 ? "/" : wire.Path) + wire.QueryString;
        var original =
            isIntercepting && Uri.TryCreate(wire.Headers[HttpClientHook.OriginHeader], UriKind.Absolute, out var named) ? named : null;
        var headers = new WireHeaders(wire.Headers.Count - 1 is > 0 and var count ? count : 0)
        {
            Scheme = original?.Scheme ?? wire.Scheme,
            Host = original?.Authority ?? wire.Headers.Host.ToString(),
            Target = target,
            Client = context.Connection.RemoteIpAddress,
        };
        foreach (var (name, values) in wire.Headers)
        {
            if (name is not ("Host" or HttpClientHook.OriginHeader))
            {
                foreach (var value in values)
                {
                    headers.Add(new Field(name, value ?? ""));
                }
            }
        }

        return Uri.TryCreate(string.Concat(OriginOf(original ?? engine.Site.BaseAddress), target), UriKind.Absolute, out var url)
            ? engine.CreateRequest(HttpMethod.Parse(wire.Method), url, headers, body, context.RequestAborted)
            : throw new BadHttpRequestException("The request's target is not a valid URL.");
    }

    // AbsoluteUri and AbsolutePath are cached by Uri, which GetLeftPart is not.
    private static ReadOnlySpan<char> OriginOf(Uri address) => address.AbsoluteUri.AsSpan(..^address.AbsolutePath.Length);

    private static async Task<byte[]> CopyBodyAsync(HttpRequest request, int limit)
    {
        var copy = new MemoryStream();
        for (var length = request.ContentLength ?? 0; length <= limit; )
        {
            var read = await request.BodyReader.ReadAsync().ConfigureAwait(false);
            length = Math.Max(length, copy.Length + read.Buffer.Length);
            foreach (var segment in length <= limit ? read.Buffer : default)
            {
                copy.Write(segment.Span);
            }

            request.BodyReader.AdvanceTo(read.Buffer.End);
            if (read.IsCompleted && length <= limit)
            {
                return copy.ToArray();
            }
        }

        throw new BadHttpRequestException($"This server takes bodies of at most {limit} bytes.", StatusCodes.Status413PayloadTooLarge);
    }
}
