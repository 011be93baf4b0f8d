using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace SpecMock.Hosting;

/// <summary>Sends the engine's reply on the socket.</summary>
internal static class ReplyWriter
{
    public static Task WriteAsync(HttpContext context, MockReply reply)
    {
        if (reply.Source is { } source)
        {
            context.Response.RegisterForDispose(source);
        }

        if (reply.Error is not null || reply.Fault is not null)
        {
            return SocketFaults.CauseAsync(context, reply.Fault ?? NetworkFault.ConnectionReset);
        }

        if (Unsendable(reply) is { } reason)
        {
            reply = Problems.Create(500, "The reply cannot be sent", reason);
        }

        var framing = ReplyFraming.Of(reply, isForHead: HttpMethods.IsHead(context.Request.Method));
        WriteHead(context, reply, framing);
        if (!framing.HasBody)
        {
            return Task.CompletedTask;
        }

        return ReplyFraming.IsStreamed(reply)
            ? StreamAsync(context, reply, framing)
            : context.Response.Body.WriteAsync(reply.Content).AsTask();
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

        if (HasControlCharacter(reply.ReasonPhrase) || HasControlCharacter(reply.ContentType))
        {
            return "The reason phrase or the content type holds a control character.";
        }

        return reply.Status < 200 ? $"The status {reply.Status} is not a final one, so a client would go on waiting." : null;
    }

    private static bool HasControlCharacter(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('\0', '\b') || text.ContainsAnyInRange('\n', '\u001F') || text.Contains('\u007F');

    private static void WriteHead(HttpContext context, MockReply reply, ReplyFraming framing)
    {
        var head = context.Features.GetRequiredFeature<IHttpResponseFeature>();
        head.StatusCode = reply.Status;
        head.ReasonPhrase = reply.ReasonPhrase;
        head.Headers.ContentType = reply.ContentType;
        head.Headers.ContentLength = framing.Length;
        foreach (var header in reply.HeaderFields)
        {
            if (!ReplyFraming.Replaces(header))
            {
                head.Headers.Append(header.Name, header.Value);
            }
        }
    }

    private static async Task StreamAsync(HttpContext context, MockReply reply, ReplyFraming framing)
    {
        var response = context.Response;
        var aborted = context.RequestAborted;
        try
        {
            // The client gets the headers before the first piece exists.
            await response.Body.FlushAsync(aborted).ConfigureAwait(false);
            await foreach (var chunk in framing.ChunksOf(reply, aborted).ConfigureAwait(false))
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
