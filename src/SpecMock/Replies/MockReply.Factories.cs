namespace SpecMock;

public sealed partial class MockReply
{
    /// <summary>Sends the request on to the real network.</summary>
    public static MockReply PassThrough { get; } = new(200);

    /// <summary>A status with no body.</summary>
    public static MockReply Of(int status) => new(status);

    /// <summary>A value written as JSON, by default with the web settings of System.Text.Json (camelCase).</summary>
    public static MockReply Of(int status, object? body, JsonSerializerOptions? options = null)
    {
        if (WhyNoValue(body) is { } advice)
        {
            throw new ArgumentException("The body must be a value to write as JSON. " + advice, nameof(body));
        }

        var content = WireJson.ToUtf8(JsonValues.Write(body, options));
        return new MockReply(status, content, MediaTypes.Json) { OpenKind = BodyKind.Json, IsNegotiable = true };
    }

    /// <summary>JSON text, sent exactly as written.</summary>
    public static MockReply Json(int status, [StringSyntax(StringSyntaxAttribute.Json)] string json, string? mediaType = null) =>
        Encoded(status, json, mediaType, BodyKind.Json, MediaTypes.Json);

    /// <summary>Text. The media type defaults to the one that the operation declares, else text/plain.</summary>
    public static MockReply Text(int status, string text, string? mediaType = null) =>
        Encoded(status, text, mediaType, BodyKind.Text, "text/plain; charset=utf-8");

    /// <summary>Bytes. The media type defaults to the one that the operation declares, else application/octet-stream.</summary>
    public static MockReply Bytes(int status, byte[] bytes, string? mediaType = null) =>
        Open(status, [.. bytes ?? throw new ArgumentNullException(nameof(bytes))], mediaType, BodyKind.Binary, MediaTypes.Bytes);

    /// <summary>A file, read now. The media type defaults to the one that its extension stands for.</summary>
    public static MockReply File(int status, string path, string? mediaType = null) =>
        Open(status, System.IO.File.ReadAllBytes(path), mediaType, MediaTypes.KindOf(MediaTypes.OfFile(path)), MediaTypes.OfFile(path));

    /// <summary>A stream, opened for each request, read as the client reads, and then disposed.</summary>
    public static MockReply Stream(int status, Func<Stream> open, string? mediaType = null)
    {
        ArgumentNullException.ThrowIfNull(open);
        return Open(status, [], mediaType, BodyKind.Binary, MediaTypes.Bytes)
            .WithChunks(cancellation => ChunkSources.FromStream(open, cancellation), areItems: false);
    }

    /// <summary>Server-sent events, each delivered when the sequence yields it.</summary>
    public static MockReply Events(IAsyncEnumerable<ServerEvent> events)
    {
        ArgumentNullException.ThrowIfNull(events);
        return Sequence(200, events, static item => item.Encode(), "text/event-stream", BodyKind.EventStream);
    }

    /// <inheritdoc cref="Events(IAsyncEnumerable{ServerEvent})"/>
    public static MockReply Events(IEnumerable<ServerEvent> events) =>
        Events(ChunkSources.ToAsync(events ?? throw new ArgumentNullException(nameof(events))));

    /// <summary>JSON Lines, each delivered when the sequence yields it.</summary>
    public static MockReply JsonLines<T>(IAsyncEnumerable<T> items, JsonSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(items);
        return Sequence(200, items, Encode, "application/jsonl", BodyKind.JsonLines);

        byte[] Encode(T item) => Sequences.WriteLine(JsonValues.Write(item, options), "");
    }

    /// <inheritdoc cref="JsonLines{T}(IAsyncEnumerable{T}, JsonSerializerOptions?)"/>
    public static MockReply JsonLines<T>(IEnumerable<T> items, JsonSerializerOptions? options = null) =>
        JsonLines(ChunkSources.ToAsync(items ?? throw new ArgumentNullException(nameof(items))), options);

    /// <summary>A network failure, thrown in the shape that SocketsHttpHandler gives it.</summary>
    public static MockReply Fail(NetworkFault fault) =>
        Enum.IsDefined(fault)
            ? new(200) { Fault = fault, SkipsChecks = true }
            : throw new ArgumentOutOfRangeException(nameof(fault), fault, "There is no such fault.");

    /// <summary>Throws this exception from the client's call.</summary>
    public static MockReply Throw(Exception exception) =>
        new(200) { Error = exception ?? throw new ArgumentNullException(nameof(exception)) };

    internal static MockReply Sequence<T>(
        int status,
        IAsyncEnumerable<T> items,
        Func<T, byte[]> encode,
        string contentType,
        BodyKind? openKind
    ) =>
        new MockReply(status, [], contentType) { OpenKind = openKind }.WithChunks(
            cancellation => ChunkSources.FromItems(items, encode, cancellation),
            areItems: true
        );

    // Each of these would be serialized without complaint, into something that the user did not mean.
    internal static string? WhyNoValue(object? body) =>
        body switch
        {
            Delegate or Task or System.IO.Stream or HttpContent or MockReply =>
                "To compute one use Reply(request => …), and for a stream MockReply.Stream.",
            byte[] => "For bytes use ReplyBytes or MockReply.Bytes.",
            string text when text.TrimStart() is ['{' or '[', ..] && WireJson.TryParseNode(text, out _) =>
                "This string is JSON already; use ReplyJson or MockReply.Json.",
            _ => null,
        };

    private static MockReply Encoded(int status, string text, string? mediaType, BodyKind kind, string usualType)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Open(status, MediaTypes.EncodingOf(mediaType).GetBytes(text), mediaType, kind, usualType);
    }

    /// <summary>A reply whose media type, unless one is given, stays open for the operation's own.</summary>
    private static MockReply Open(int status, byte[] bytes, string? mediaType, BodyKind kind, string usualType) =>
        new(status, bytes, mediaType ?? usualType) { OpenKind = mediaType is null ? kind : null };
}
