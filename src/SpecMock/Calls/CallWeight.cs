namespace SpecMock;

/// <summary>What one call adds to the history's bytes.</summary>
/// <param name="OwnBytes">The request's URL, headers and body, and the text of its failure.</param>
/// <param name="ReplyBody">The reply's body, which other calls may share; null if it is too short to matter.</param>
internal readonly record struct CallWeight(long OwnBytes, byte[]? ReplyBody)
{
    private const int MinReplyBody = 1024;

    public static CallWeight OnArrival(MockRequest request)
    {
        var bytes = (long)request.Uri.OriginalString.Length + request.SentBytes.Length;
        var headers = request.SentFields;
        for (var i = 0; i < headers.Count; i++)
        {
            bytes += headers[i].Name.Length + headers[i].Value.Length;
        }

        return new CallWeight(bytes, ReplyBody: null);
    }

    // A compressed body is unpacked again by whoever reads the history, so it counts in both forms.
    public static CallWeight AtEnd(MockCall call)
    {
        var bytes = call.Weight.OwnBytes + call.Request.UnpackedLength + (call.Exception?.Message.Length ?? 0);
        var body = call.Reply?.Content;
        return new CallWeight(bytes, body?.Length >= MinReplyBody ? body : null);
    }
}
