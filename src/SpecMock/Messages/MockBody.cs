namespace SpecMock;

/// <summary>The body of a request or a reply, readable any number of times and in any of its forms.</summary>
public sealed class MockBody
{
    private readonly byte[] bytes;
    private readonly MediaType? media;
    private StrongBox<Observed>? observed;

    internal MockBody(byte[] bytes, string? contentType, MediaType? media = null)
    {
        this.bytes = bytes;
        this.media = media;
        ContentType = contentType;
    }

    /// <summary>The Content-Type header, if there is one.</summary>
    public string? ContentType { get; }

    /// <summary>True when there are no bytes.</summary>
    public bool IsEmpty => bytes.Length == 0;

    /// <summary>The bytes.</summary>
    public ReadOnlyMemory<byte> Bytes => bytes;

    /// <summary>The bytes as text, in the charset of the content type or else UTF-8.</summary>
    public string Text => MediaTypes.DecodeText(bytes, ContentType);

    /// <summary>The body parsed as JSON, afresh each time; null when it is empty.</summary>
    /// <exception cref="JsonException">The body is not JSON.</exception>
    public JsonNode? Json => IsEmpty ? null : WireJson.ToNode(WireJson.Parse(Bodies.ToUtf8(bytes, ContentType)));

    /// <summary>The fields of a urlencoded form, or the parts of a multipart body that are not files.</summary>
    public FieldCollection Form =>
        new(
            Kind == BodyKind.Form
                ? Fields.ParseQuery(Text)
                :
                [
                    .. Parts
                        .Where(part => part.FileName is null)
                        .Select(part => new Field(part.Name, part.Text.Replace("%", "%25", StringComparison.Ordinal))),
                ]
        );

    /// <summary>The parts of a multipart body; none for any other body.</summary>
    public IReadOnlyList<FilePart> Parts => field ??= ReadParts();

    private BodyKind Kind => MediaTypes.KindOf(ContentType ?? "");

    /// <summary>Deserializes a JSON body, by default with the web settings of System.Text.Json.</summary>
    public T? As<T>(JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(WireJson.SkipByteOrderMark(Bodies.ToUtf8(bytes, ContentType)), options ?? JsonValues.WebOptions);

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>The body as matchers see it. One that cannot be parsed is its text.</summary>
    internal Observed Observe() => (observed ??= new(IsEmpty ? default : Parse())).Value;

    internal bool TryReadTyped<T>(out T body)
    {
        object? value = null;
        var isRead =
            typeof(T) == typeof(byte[]) && Bodies.KindOf(media, ContentType) != BodyKind.Json ? (value = bytes.ToArray()) is not null
            : typeof(T) == typeof(string) && Bodies.KindOf(media, ContentType) != BodyKind.Json ? (value = Text) is not null
            : !IsUnparsedText<T>()
                && JsonValues.TryRead(IsEmpty ? JsonValues.EmptyOf(typeof(T)) : Observe().Value?.DeepClone(), typeof(T), out value);
        body = isRead ? (T)value! : default!;
        return isRead;
    }

    internal T ReadTyped<T>() =>
        TryReadTyped(out T body)
            ? body
            : throw new InvalidOperationException(
                $"The body ({(IsEmpty ? "empty" : ContentType ?? "no content type")}) cannot be read as {typeof(T).Name}. Raw.Body has it as it was sent."
            );

    private bool IsUnparsedText<T>() =>
        !IsEmpty
        && typeof(T).IsSubclassOf(typeof(JsonModel))
        && Bodies.KindOf(media, ContentType) is BodyKind.Text or BodyKind.Binary
        && Observe().Value is JsonValue;

    private Observed Parse()
    {
        var kind = Bodies.KindOf(media, ContentType);
        try
        {
            // StringContent says text/plain unless told otherwise, so JSON often arrives under that name.
            return kind is BodyKind.Text or BodyKind.Binary
                ? new Observed(
                    true,
                    Text.TrimStart() is ['{' or '[', ..] && WireJson.TryParseNode(Text, out var json)
                        ? Materialize(json)
                        : Bodies.Read(bytes, ContentType, media)
                )
                : new Observed(true, Materialize(Bodies.Read(bytes, ContentType, media)), IsText: media is null && kind != BodyKind.Json);
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException or InvalidOperationException)
        {
            return new Observed(true, Text);
        }
    }

    // A repeated key or half a surrogate pair throws only when it is first read, which must not be in the middle of a match.
    private static JsonNode? Materialize(JsonNode? node)
    {
        _ = node is JsonValue value && value.TryGetValue(out string? _);
        foreach (
            var child in node switch
            {
                JsonObject members => members.Select(member => member.Value),
                JsonArray items => items,
                _ => [],
            }
        )
        {
            Materialize(child);
        }

        return node;
    }

    private FilePart[] ReadParts()
    {
        try
        {
            return Kind == BodyKind.Multipart ? [.. Multipart.Parse(bytes, ContentType!).Select(part => new FilePart(part))] : [];
        }
        catch (FormatException)
        {
            return [];
        }
    }
}
