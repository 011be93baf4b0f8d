namespace SpecMock.Analyzers;

/// <summary>Reads a loose method of a route, such as <c>ReplyJson</c>, or the factory of MockReply that it stands for.</summary>
internal static class LooseReplyReader
{
    private const string PlainText = "text/plain; charset=utf-8";

    /// <summary>Null for a call that takes no status.</summary>
    public static ReplyDraft? Read(IInvocationOperation call, ValueFlow flow)
    {
        // A failure is outside the document on purpose.
        if (call.IsCallTo("Fail") || call.Argument("status") is not { } status)
        {
            return null;
        }

        var reply = WithBody(new ReplyDraft(call) { Status = status }, call, flow);
        var mediaType = call.Argument("mediaType");
        return flow.IsUnset(mediaType) ? reply : reply.WithContentType(mediaType!, flow);
    }

    private static ReplyDraft WithBody(ReplyDraft reply, IInvocationOperation call, ValueFlow flow)
    {
        return call.TargetMethod.Name switch
        {
            "Reply" or "Of" when call.Argument("body") is null => reply,
            "Reply" or "Of" => Open(BodySource.Serialized, "body", BodyKind.Json, MediaTypes.Json),
            "ReplyJson" or "Json" => Open(BodySource.Text, "json", BodyKind.Json, MediaTypes.Json),
            "ReplyText" or "Text" => Open(BodySource.Text, "text", BodyKind.Text, PlainText),
            "ReplyBytes" or "Bytes" => Open(BodySource.Opaque, "bytes", BodyKind.Binary, MediaTypes.Bytes),
            "Stream" => Open(BodySource.Opaque, "open", BodyKind.Binary, MediaTypes.Bytes),
            "ReplyFile" => OpenFile(BodySource.File),

            // MockReply.File takes its path from the working folder, which the build does not know.
            "File" => OpenFile(BodySource.Opaque),
            _ => reply.WithUnknownBody(),
        };

        ReplyDraft OpenFile(BodySource source)
        {
            if (flow.Constant(call.Argument("path")) is not string path || path.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
            {
                return reply.WithUnknownBody();
            }

            var type = MediaTypes.OfFile(path);
            return Open(source, "path", MediaTypes.KindOf(type), type);
        }

        ReplyDraft Open(BodySource source, string parameter, BodyKind kind, string usualType) =>
            reply with
            {
                Source = source,
                Body = call.Argument(parameter),
                OpenKind = kind,
                ContentType = usualType,
                HasOptions = !flow.IsUnset(call.Argument("options")),
            };
    }
}
