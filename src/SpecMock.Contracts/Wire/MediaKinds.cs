namespace SpecMock.Contracts;

/// <summary>What the name of a media type tells by itself.</summary>
internal static class MediaKinds
{
    /// <summary>Null for a wildcard or an unfamiliar type, where a schema has to decide.</summary>
    public static BodyKind? Of(string name)
    {
        var essence = MediaTypes.Essence(name);
        var slash = essence.IndexOf('/');
        var type = slash < 0 ? essence : essence.Substring(0, slash);
        return (type, FormatOf(essence)) switch
        {
            (_, "json" or "amz-json-1.0" or "amz-json-1.1") => BodyKind.Json,
            (_, "jsonl" or "ndjson" or "jsonlines" or "json-lines" or "json-seq") => BodyKind.JsonLines,
            (_, "www-form-urlencoded") => BodyKind.Form,
            (_, "event-stream") => BodyKind.EventStream,
            ("multipart", _) => BodyKind.Multipart,
            ("text", _) => BodyKind.Text,
            (_, "xml" or "yaml" or "toml" or "javascript" or "graphql" or "sql" or "jwt" or "sdp" or "csv") => BodyKind.Text,
            ("image" or "audio" or "video" or "font", _) => BodyKind.Binary,
            (_, "octet-stream" or "pdf" or "zip" or "gzip" or "tar") => BodyKind.Binary,
            _ => null,
        };
    }

    public static bool IsTextual(string name) => Of(name) is not (null or BodyKind.Binary or BodyKind.Multipart);

    /// <summary>JSON text sequences (RFC 7464), whose items each start with a control character.</summary>
    public static bool HasRecordSeparators(string name) => FormatOf(MediaTypes.Essence(name)) == "json-seq";

    /// <summary>The structured suffix if there is one, else the subtype; without an <c>x-</c>.</summary>
    private static string FormatOf(string essence)
    {
        var format = essence.Substring(essence.AsSpan().LastIndexOfAny('/', '+') + 1);
        return format.StartsWith("x-", StringComparison.Ordinal) ? format.Substring(2) : format;
    }
}
