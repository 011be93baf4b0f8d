using System.Globalization;
using System.Net;

namespace SpecMock;

public sealed partial class MockReply
{
    /// <summary>A failure that the document need not declare. This one reply is not checked.</summary>
    /// <param name="status">From 400 to 599.</param>
    /// <param name="body">Text, bytes, or a value to write as JSON.</param>
    /// <param name="retryAfter">The Retry-After header, rounded up to whole seconds.</param>
    public static MockReply Fail(int status, object? body = null, TimeSpan? retryAfter = null)
    {
        if (status is < 400 or > 599)
        {
            var advice = "Fail takes a status from 400 to 599. For another that the document omits, use Waive(\"status\") and Reply.";
            throw new ArgumentOutOfRangeException(nameof(status), status, advice);
        }

        var reply = WithFailureBody(status, body).Unchecked();
        if (retryAfter is not { } wait)
        {
            return reply;
        }

        ArgumentOutOfRangeException.ThrowIfLessThan(wait, TimeSpan.Zero, nameof(retryAfter));
        return reply.WithHeader("Retry-After", Math.Ceiling(wait.TotalSeconds).ToString("F0", CultureInfo.InvariantCulture));
    }

    /// <inheritdoc cref="Fail(int, object?, TimeSpan?)"/>
    public static MockReply Fail(HttpStatusCode status, object? body = null, TimeSpan? retryAfter = null) =>
        Fail((int)status, body, retryAfter);

    // A gateway's failure has its own media type, whatever the operation declares.
    private static MockReply WithFailureBody(int status, object? body) =>
        body switch
        {
            null => Of(status),
            TimeSpan => throw new ArgumentException("A TimeSpan is no body. Write retryAfter: before it.", nameof(body)),
            byte[] bytes => Bytes(status, bytes, MediaTypes.Bytes),
            string text when text.TrimStart() is ['{' or '[', ..] && WireJson.TryParseNode(text, out _) => Json(status, text),
            string text when IsHtml(text.TrimStart()) => Text(status, text, "text/html; charset=utf-8"),
            string text => Text(status, text, "text/plain; charset=utf-8"),
            _ => Of(status, body),
        };

    private static bool IsHtml(string text) =>
        text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase);
}
