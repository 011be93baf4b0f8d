using System.Text;

namespace SpecMock.Contracts;

/// <summary>Reads and compares Content-Type values (RFC 9110, section 8.3).</summary>
internal static class MediaTypes
{
    public const string Json = "application/json";
    public const string Problem = "application/problem+json";
    public const string Form = "application/x-www-form-urlencoded";
    public const string Multipart = "multipart/form-data";
    public const string PlainText = "text/plain";
    public const string Bytes = "application/octet-stream";

    /// <summary>Type and subtype in lower case, without parameters.</summary>
    public static string Essence(string contentType)
    {
        var essence = WrittenEssence(contentType);
        return (essence.Length == contentType.Length ? contentType : essence.ToString()).ToLowerInvariant();
    }

    /// <summary>Type and subtype as they are written.</summary>
    public static ReadOnlySpan<char> WrittenEssence(string contentType)
    {
        var end = contentType.IndexOf(';');
        return contentType.AsSpan(0, end < 0 ? contentType.Length : end).Trim();
    }

    /// <summary>A parameter of a Content-Type or Content-Disposition value.</summary>
    public static string? Parameter(string header, string name)
    {
        var parameters = new HeaderParameters(header);
        return parameters.MoveTo(name) ? parameters.Value : null;
    }

    /// <summary>How a message of this type is written. What is unfamiliar is bytes.</summary>
    public static BodyKind KindOf(string contentType) => MediaKinds.Of(contentType) ?? BodyKind.Binary;

    /// <summary>The most specific declared type that covers a message's Content-Type.</summary>
    public static MediaType? Find(IReadOnlyList<MediaType> declared, string contentType)
    {
        MediaType? best = null;
        MediaFit bestFit = default;
        for (var i = 0; i < declared.Count; i++)
        {
            if (declared[i].Range.Fit(contentType) is { } fit && (best is null || fit.IsCloserThan(bestFit)))
            {
                best = declared[i];
                bestFit = fit;
            }
        }

        // Where a parameter tells declared types apart, another value of it is another type. Elsewhere services ignore it.
        return bestFit.Conflicts && HasVariants(declared, Essence(contentType)) ? null : best;
    }

    public static bool Covers(string range, string contentType) => new MediaRange(range).Fit(contentType) is not null;

    /// <inheritdoc cref="AcceptHeader.Quality"/>
    public static double Quality(string? accept, string contentType) => AcceptHeader.Quality(accept, contentType);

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
        var parameters = new HeaderParameters(contentType ?? "");
        var isUtf8 = !parameters.MoveTo("charset") || parameters.ValueIs("utf-8");
        return isUtf8 ? Encoding.UTF8 : EncodingNamed(parameters.Value);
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

    private static Encoding EncodingNamed(string charset)
    {
#if NET
        // Asked directly, since registering the provider would change the code under test.
        if (CodePagesEncodingProvider.Instance.GetEncoding(charset) is { } legacy)
        {
            return legacy;
        }
#endif
        try
        {
            return Encoding.GetEncoding(charset);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return Encoding.UTF8;
        }
    }

    private static bool HasVariants(IReadOnlyList<MediaType> declared, string essence) =>
        declared.Count(media => Essence(media.Name) == essence) > 1;
}
