namespace SpecMock.Contracts;

/// <summary>How a body is written. The order is the preference when a document offers several.</summary>
internal enum BodyKind
{
    Json,
    Form,
    Multipart,
    JsonLines,
    EventStream,
    Text,
    Binary,
}

/// <summary>One entry of a <c>content</c> map.</summary>
internal sealed class MediaType
{
    private MediaRange? range;

    /// <summary>As written, so it may hold wildcards and parameters.</summary>
    public string Name { get; set; } = "";

    public MediaRange Range => range ??= new MediaRange(Name);

    /// <summary>The whole body. For a sequence it describes an array or text, never one item.</summary>
    public Schema Schema { get; set; } = Schema.Any;

    /// <summary>One event or line of a sequence, when the document describes it.</summary>
    public Schema? ItemSchema { get; set; }

    /// <summary>
    /// True when <see cref="ItemSchema"/> describes the JSON in an event's <c>data</c> field,
    /// and not the event with its fields as OpenAPI 3.2 does.
    /// </summary>
    public bool ItemIsEventData { get; set; }

    public IReadOnlyList<FieldEncoding> Encodings { get; set; } = [];

    public IReadOnlyList<Example> Examples { get; set; } = [];

    public SourcePosition Position { get; set; }

    /// <summary>The reader decides, since a wildcard leaves it to the schema: <c>*/*</c> over an object is JSON.</summary>
    public BodyKind Kind { get; set; }

    /// <summary>What a reply of this type sends as Content-Type: the name, with any wildcard filled in.</summary>
    public string ConcreteName => Range.HasWildcard ? FillWildcard() : Name;

    /// <summary>The schema of one event, line or part, whether the document describes that or the list of them.</summary>
    public Schema? SequenceItem => ItemSchema ?? (Kind == BodyKind.JsonLines ? ItemsOfList() : null);

    /// <summary>A JSON text sequence. Its generated members take and give text, and released names rank it as text.</summary>
    public bool IsTypedAsText => Kind == BodyKind.JsonLines && MediaKinds.HasRecordSeparators(Name);

    /// <summary>An order that does not depend on the document's.</summary>
    public static IReadOnlyList<MediaType> ByPreference(IEnumerable<MediaType> content) =>
        [
            .. content
                .OrderBy(media => media.IsTypedAsText ? BodyKind.Text : media.Kind)
                .ThenBy(media => media.Name.Contains('*'))
                .ThenBy(media => media.Name != "application/json")
                .ThenBy(media => media.Name, StringComparer.Ordinal),
        ];

    /// <summary>The same content under another media type.</summary>
    public MediaType As(string name, BodyKind kind)
    {
        var copy = (MediaType)MemberwiseClone();
        copy.Name = name;
        copy.range = null;
        copy.Kind = kind;
        return copy;
    }

    private Schema? ItemsOfList() => Schema.Parts().Find(part => part.Items is not null)?.Items;

    private string FillWildcard() =>
        Kind switch
        {
            BodyKind.Json => "application/json",
            BodyKind.Text => "text/plain",
            BodyKind.Multipart => "multipart/form-data",
            _ when Name.StartsWith("image/", StringComparison.OrdinalIgnoreCase) => "image/png",
            _ when Name.StartsWith("*", StringComparison.Ordinal) => "application/octet-stream",
            _ => Name.Replace("*", "octet-stream"),
        };
}
