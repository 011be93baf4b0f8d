namespace SpecMock;

/// <summary>The body of a request or a reply, readable any number of times and in any of its forms.</summary>
public sealed class MockBody
{
    private readonly WireBody content;
    private readonly MediaType? media;
    private readonly Habits habits;
    private StrongBox<Observed>? observed;

    // What each reader gets a copy of: a JSON body as it was parsed, or any other as the JSON that stands for it.
    private StrongBox<JsonElement>? json;
    private JsonNode? converted;

    internal MockBody(byte[] bytes, string? contentType)
        : this(new WireBody(bytes, contentType), media: null, Habits.None) { }

    internal MockBody(WireBody content, MediaType? media, Habits habits)
    {
        this.content = content;
        this.media = media;
        this.habits = habits;
    }

    /// <summary>The Content-Type header, if there is one.</summary>
    public string? ContentType => content.ContentType;

    /// <summary>True when there are no bytes.</summary>
    public bool IsEmpty => content.Bytes.Length == 0;

    /// <summary>The bytes.</summary>
    public ReadOnlyMemory<byte> Bytes => content.Bytes;

    /// <summary>The bytes as text, in the charset of the content type or else UTF-8.</summary>
    public string Text => content.Text;

    /// <summary>The body parsed as JSON, afresh each time; null when it is empty.</summary>
    /// <exception cref="JsonException">The body is not JSON.</exception>
    public JsonNode? Json => IsEmpty ? null : WireJson.ToNode(content.Json);

    /// <summary>The fields of a urlencoded form, or the parts of a multipart body that are not files.</summary>
    public FieldCollection Form =>
        new(Kind == BodyKind.Form ? FieldsOfForm() : FieldsOfParts(), ignoresCase: habits.Has(Habits.KeysIgnoreCase));

    /// <summary>The parts of a multipart body; none for any other body.</summary>
    public IReadOnlyList<FilePart> Parts => field ??= ReadParts();

    private BodyKind Kind => MediaTypes.KindOf(ContentType ?? "");

    /// <summary>The kind in the light of the media type that the document declares.</summary>
    private BodyKind DeclaredKind => Bodies.KindOf(media, ContentType);

    /// <summary>Deserializes a JSON body, by default with the web settings of System.Text.Json.</summary>
    public T? As<T>(JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(
            WireJson.SkipByteOrderMark(Charsets.ToUtf8(content.Bytes, ContentType)),
            options ?? JsonValues.WebOptions
        );

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>The body as matchers see it. One that cannot be parsed is its text.</summary>
    internal Observed Observe()
    {
        observed ??= new(IsEmpty ? default : ReadCopy());
        return observed.Value;
    }

    internal bool TryReadTyped<T>(out T body)
    {
        var isRead = TryRead(typeof(T), out var value);
        body = isRead ? (T)value! : default!;
        return isRead;
    }

    internal T ReadTyped<T>()
    {
        if (TryReadTyped(out T body))
        {
            return body;
        }

        var sent = IsEmpty ? "empty" : ContentType ?? "no content type";
        throw new InvalidOperationException($"The body ({sent}) cannot be read as {typeof(T).Name}. Raw.Body has it as it was sent.");
    }

    private bool TryRead(Type type, out object? value)
    {
        var wantsRawBody = type == typeof(byte[]) || type == typeof(string);
        if (wantsRawBody && DeclaredKind != BodyKind.Json)
        {
            value = type == typeof(string) ? Text : Bytes.ToArray();
            return true;
        }

        if (IsEmpty)
        {
            return JsonValues.TryRead(JsonValues.EmptyOf(type), type, out value);
        }

        var parsed = ReadCopy().Value;
        var isUnparsedText = parsed is JsonValue && DeclaredKind is BodyKind.Text or BodyKind.Binary;
        if (isUnparsedText && type.IsSubclassOf(typeof(JsonModel)))
        {
            value = null;
            return false;
        }

        return JsonValues.TryRead(parsed, type, out value);
    }

    private Observed ReadCopy()
    {
        try
        {
            var kind = DeclaredKind;
            var isUntyped = media is null && kind is not (BodyKind.Json or BodyKind.Text or BodyKind.Binary);
            var copy = CopyOfValue(kind);
            Materialize(copy);
            return new Observed(IsPresent: true, copy, IsText: isUntyped);
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException or InvalidOperationException)
        {
            return new Observed(IsPresent: true, Text);
        }
    }

    private JsonNode? CopyOfValue(BodyKind kind)
    {
        if (kind == BodyKind.Json)
        {
            json ??= new(Bodies.ReadJson(content, media, habits));
            return WireJson.ToNode(json.Value);
        }

        converted ??= kind is BodyKind.Text or BodyKind.Binary ? ParseUnstructured() : Bodies.Read(content, media, habits);
        return converted?.DeepClone();
    }

    // StringContent says text/plain unless told otherwise, so JSON often arrives under that name.
    private JsonNode? ParseUnstructured()
    {
        var text = Text;
        var looksLikeJson = text.TrimStart() is ['{' or '[', ..];
        return looksLikeJson && WireJson.TryParseNode(text, out var parsed) ? parsed : Bodies.Read(content, media);
    }

    private IReadOnlyList<Field> FieldsOfForm() => Fields.ParseQuery(Charsets.FormText(content.Bytes, ContentType));

    // The values are decoded when they are read, so they must be encoded here.
    private Field[] FieldsOfParts() =>
        [
            .. Parts
                .Where(part => part.FileName is null)
                .Select(part => new Field(part.Name, part.Text.Replace("%", "%25", StringComparison.Ordinal))),
        ];

    // A repeated key or half a surrogate pair throws only when it is first read, which must not be in the middle of a match.
    private static void Materialize(JsonNode? node)
    {
        if (node is JsonValue value)
        {
            value.TryGetValue(out string? _);
        }

        WireJson.ForEachChild(node, Materialize);
    }

    private FilePart[] ReadParts()
    {
        try
        {
            return Kind == BodyKind.Multipart
                ? [.. MultipartParser.Parse(content.Bytes, ContentType!).Select(part => new FilePart(part))]
                : [];
        }
        catch (FormatException)
        {
            return [];
        }
    }
}
