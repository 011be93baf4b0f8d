using System.Globalization;
using System.Text;

namespace SpecMock.Contracts;

/// <summary>Reads and compares Content-Type and Accept values (RFC 9110, sections 8.3 and 12.5.1).</summary>
internal static class MediaTypes
{
    public const string Json = "application/json";
    public const string Bytes = "application/octet-stream";

    /// <summary>Type and subtype in lower case, without parameters.</summary>
    public static string Essence(string contentType) =>
        (contentType.IndexOf(';') is >= 0 and var end ? contentType.Substring(0, end) : contentType).Trim().ToLowerInvariant();

    /// <summary>A parameter of a Content-Type or Content-Disposition value.</summary>
    public static string? Parameter(string header, string name)
    {
        var quoted = false;
        var start = 0;
        for (var i = 0; i <= header.Length; i++)
        {
            if (i == header.Length || (header[i] == ';' && !quoted))
            {
                var field = Fields.Split(header.Substring(start, i - start));
                if (start > 0 && field.Name.Trim().Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return Fields.Unquote(field.Value.Trim()).Replace("\\\"", "\"");
                }

                start = i + 1;
            }
            else if (header[i] == '"' && (i == 0 || header[i - 1] != '\\'))
            {
                quoted = !quoted;
            }
        }

        return null;
    }

    public static BodyKind KindOf(string contentType) =>
        Essence(contentType) switch
        {
            "application/x-www-form-urlencoded" => BodyKind.Form,
            "text/event-stream" => BodyKind.EventStream,
            "application/jsonl"
            or "application/x-ndjson"
            or "application/ndjson"
            or "application/jsonlines"
            or "application/x-jsonlines"
            or "application/json-seq" => BodyKind.JsonLines,
            var type when Matches("*/json", type) || Matches("*/*+json", type) => BodyKind.Json,
            var type when Matches("multipart/*", type) => BodyKind.Multipart,
            var type when Matches("text/*", type) || Matches("*/xml", type) || Matches("*/*+xml", type) || Matches("*/*yaml", type) =>
                BodyKind.Text,
            _ => BodyKind.Binary,
        };

    /// <summary>The most specific declared type that covers a message's Content-Type.</summary>
    public static MediaType? Find(IReadOnlyList<MediaType> declared, string contentType)
    {
        var essence = Essence(contentType);
        MediaType? best = null;
        var bestScore = -1;
        for (var i = 0; i < declared.Count; i++)
        {
            var range = Essence(declared[i].Name);
            var score = string.Equals(declared[i].Name, contentType, StringComparison.OrdinalIgnoreCase)
                ? int.MaxValue
                : Specificity(range);
            if (score > bestScore && Matches(range, essence))
            {
                (best, bestScore) = (declared[i], score);
            }
        }

        return best;
    }

    /// <summary>How much an Accept header wants a type, from 0 to 1. No header accepts everything.</summary>
    public static double Quality(string? accept, string contentType)
    {
        if (string.IsNullOrWhiteSpace(accept))
        {
            return 1;
        }

        var essence = Essence(contentType);
        var best = accept!
            .Split(',')
            .Where(range => Matches(Essence(range), essence))
            .OrderByDescending(range => Specificity(Essence(range)))
            .FirstOrDefault();
        return best is null ? 0
            : double.TryParse(Parameter(best, "q"), NumberStyles.Float, CultureInfo.InvariantCulture, out var quality) ? quality
            : 1;
    }

    /// <summary>The type that Accept wants most; the earliest on a tie, and null when it wants none.</summary>
    public static MediaType? Negotiate(IEnumerable<MediaType> offered, string? accept) =>
        offered
            .Where(media => Quality(accept, media.ConcreteName) > 0)
            .OrderByDescending(media => Quality(accept, media.ConcreteName))
            .FirstOrDefault();

    public static string DecodeText(byte[] body, string? contentType)
    {
        using var reader = new StreamReader(new MemoryStream(body), EncodingOf(contentType));
        return reader.ReadToEnd();
    }

    /// <summary>The encoding that the charset parameter names; UTF-8 when there is none that .NET knows.</summary>
    public static Encoding EncodingOf(string? contentType)
    {
        try
        {
            return contentType is not null && Parameter(contentType, "charset") is { } charset
                ? Encoding.GetEncoding(charset)
                : Encoding.UTF8;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return Encoding.UTF8;
        }
    }

    public static string OfFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => Json,
            ".jsonl" => "application/jsonl",
            ".ndjson" => "application/x-ndjson",
            ".xml" => "application/xml",
            ".yaml" or ".yml" => "application/yaml",
            ".txt" or ".log" => "text/plain",
            ".html" or ".htm" => "text/html",
            ".css" => "text/css",
            ".js" or ".mjs" => "text/javascript",
            ".csv" => "text/csv",
            ".md" => "text/markdown",
            ".png" => "image/png",
            ".jpg" or ".jpeg" => "image/jpeg",
            ".gif" => "image/gif",
            ".webp" => "image/webp",
            ".svg" => "image/svg+xml",
            ".wav" => "audio/wav",
            ".mp3" => "audio/mpeg",
            ".mp4" => "video/mp4",
            ".pdf" => "application/pdf",
            ".zip" => "application/zip",
            ".gz" => "application/gzip",
            _ => Bytes,
        };

    private static int Specificity(string range) => range.IndexOf('*') < 0 ? int.MaxValue - 1 : range.Length;

    private static bool Matches(string range, string type)
    {
        var (rangeSlash, typeSlash) = (range.IndexOf('/'), type.IndexOf('/'));
        return rangeSlash < 0 || typeSlash < 0
            ? range == type || range is "*" or "*/*"
            : HalfMatches(range.AsSpan(0, rangeSlash), type.AsSpan(0, typeSlash))
                && HalfMatches(range.AsSpan(rangeSlash + 1), type.AsSpan(typeSlash + 1));
    }

    private static bool HalfMatches(ReadOnlySpan<char> range, ReadOnlySpan<char> half) =>
        range.Length > 0 && range[0] == '*' ? half.EndsWith(range.Slice(1)) : half.SequenceEqual(range);
}
