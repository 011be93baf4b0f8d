using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace SpecMock.Hosting;

/// <summary>Sends the engine's reply on the socket.</summary>
internal static class ReplyWriter
{
    public static Task WriteAsync(HttpContext context, MockReply reply)
    {
        if (reply.Error is not null || reply.Fault is not null)
        {
            return SocketFaults.CauseAsync(context, reply.Fault ?? NetworkFault.ConnectionReset);
        }

        if (Unsendable(reply) is { } reason)
        {
            reply = Problems.Create(500, "The reply cannot be sent", reason);
        }

        var response = context.Response;
        WriteHead(context, reply);
        if (reply.Status is 204 or 205 or 304)
        {
            return Task.CompletedTask;
        }

        if (HttpMethods.IsHead(context.Request.Method))
        {
            response.ContentLength =
                long.TryParse(reply.HeaderFields.Header("Content-Length"), out var length) ? length
                : reply.Chunks is null ? reply.Content.Length
                : null;
            return Task.CompletedTask;
        }

        if (reply.Chunks is not null || reply.CutOffAt is not null)
        {
            return StreamAsync(context, reply);
        }

        response.ContentLength = reply.Content.Length;
        return response.Body.WriteAsync(reply.Content).AsTask();
    }

    private static string? Unsendable(MockReply reply)
    {
        foreach (var header in reply.HeaderFields)
        {
            if (HasControlCharacter(header.Value))
            {
                return $"The value of the header {header.Name} holds a control character.";
            }
        }

        return HasControlCharacter(reply.ReasonPhrase) || HasControlCharacter(reply.ContentType)
                ? "The reason phrase or the content type holds a control character."
            : reply.Status < 200 ? $"The status {reply.Status} is not a final one, so a client would go on waiting."
            : null;
    }

    private static bool HasControlCharacter(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('\0', '\b') || text.ContainsAnyInRange('\n', '\u001F') || text.Contains('\u007F');

    private static void WriteHead(HttpContext context, MockReply reply)
    {
        var head = context.Features.GetRequiredFeature<IHttpResponseFeature>();
        (head.StatusCode, head.ReasonPhrase) = (reply.Status, reply.ReasonPhrase);
        head.Headers.ContentType = reply.ContentType;
        foreach (var header in reply.HeaderFields)
        {
            // Kestrel frames the body. A recorded or mistyped length would corrupt the connection.
            if (
                !header.Name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase)
                && !header.Name.Equals("Transfer-Encoding", StringComparison.OrdinalIgnoreCase)
            )
            {
                head.Headers.Append(header.Name, header.Value);
            }
        }
    }

    private static async Task StreamAsync(HttpContext context, MockReply reply)
    {
        var (response, aborted) = (context.Response, context.RequestAborted);
        response.ContentLength = reply.Chunks is null && reply.CutOffAt < reply.Content.Length ? reply.Content.Length : null;
        try
        {
            // The client gets the headers before the first piece exists.
            await response.Body.FlushAsync(aborted).ConfigureAwait(false);
            await foreach (var chunk in ChunkSources.OfReply(reply, aborted).ConfigureAwait(false))
            {
                await response.Body.WriteAsync(chunk, aborted).ConfigureAwait(false);
            }
        }
        catch (Exception) when (!aborted.IsCancellationRequested)
        {
            // The reply is cut off on purpose, or its source failed. Either way it must not look complete.
            await SocketFaults.CauseAsync(context, NetworkFault.ConnectionReset).ConfigureAwait(false);
        }
    }
}
