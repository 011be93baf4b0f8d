namespace SpecMock.Reading.Schemas;

/// <summary>What the name of a media type tells by itself.</summary>
internal static class MediaNames
{
    public const string Json = "application/json";
    public const string Form = "application/x-www-form-urlencoded";
    public const string Multipart = "multipart/form-data";
    public const string Bytes = "application/octet-stream";

    /// <summary>The type and subtype in lower case, without parameters.</summary>
    public static string Essence(string name) => MediaTypes.Essence(name);

    /// <summary>Null for a wildcard or an unfamiliar type, where the schema has to decide.</summary>
    public static BodyKind? KindOf(string name)
    {
        var essence = Essence(name);
        var type = essence.Split('/')[0];
        var suffix = essence.Substring(essence.LastIndexOfAny(['/', '+']) + 1);
        var format = suffix.StartsWith("x-", StringComparison.Ordinal) ? suffix.Substring(2) : suffix;
        return (type, format) switch
        {
            (_, "json" or "amz-json-1.0" or "amz-json-1.1") => BodyKind.Json,
            (_, "jsonl" or "ndjson" or "jsonlines" or "json-lines") => BodyKind.JsonLines,
            (_, "www-form-urlencoded") => BodyKind.Form,
            (_, "event-stream") => BodyKind.EventStream,
            ("multipart", _) => BodyKind.Multipart,
            ("text", _) or (_, "xml" or "yaml" or "toml" or "javascript" or "graphql" or "sql" or "jwt" or "sdp" or "csv" or "json-seq") =>
                BodyKind.Text,
            ("image" or "audio" or "video" or "font", _) or (_, "octet-stream" or "pdf" or "zip" or "gzip" or "tar") => BodyKind.Binary,
            _ => null,
        };
    }

    public static bool IsTextual(string name) => KindOf(name) is not (null or BodyKind.Binary or BodyKind.Multipart);
}
