using System.Text;

namespace SpecMock;

/// <summary>Writes a finished call to the user's log.</summary>
internal static class CallLog
{
    private const int MaxBodyLength = 2000;

    public static void Write(MockCall call, Action<string> log, bool isVerbose, Secrets secrets)
    {
        var text = new StringBuilder(Printable.Line(call.ToString()));
        if (isVerbose)
        {
            AppendMessage(text, "> ", call.Request.Headers, call.Request.Body, secrets);
            if (call.Reply is { HasNoMessage: false } reply)
            {
                AppendMessage(text, "< ", reply.Headers, reply.Body, secrets);
            }
        }

        if (call.Exception is UnmatchedRequestException or ContractViolationException)
        {
            text.Append("\n  ").Append(Printable.Lines(call.Exception.Message).Replace("\n", "\n  ", StringComparison.Ordinal));
        }

        Write(text.ToString(), log);
    }

    public static void Write(string text, Action<string>? log)
    {
        try
        {
            log?.Invoke(text);
        }
        catch (InvalidOperationException)
        {
            // xunit's output helper throws this once its test has ended, and a late request must not fail for that.
        }
    }

    private static void AppendMessage(StringBuilder text, string mark, FieldCollection headers, MockBody body, Secrets secrets)
    {
        foreach (var (name, value) in headers)
        {
            text.Append("\n  ").Append(mark).Append(name).Append(": ").Append(secrets.MaskHeader(name, value));
        }

        if (!body.IsEmpty)
        {
            text.Append("\n  ").Append(mark).Append(secrets.Mask(body, MaxBodyLength));
        }
    }
}
