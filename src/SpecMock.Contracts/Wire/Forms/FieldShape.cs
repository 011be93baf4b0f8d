namespace SpecMock.Contracts;

/// <summary>What to look for among the fields of a query, a form or a Cookie header.</summary>
internal sealed class FieldShape(string name, IReadOnlyList<Schema> schemas, ParameterStyle style, bool explode)
{
    public string Name { get; } = name;

    public IReadOnlyList<Schema> Schemas { get; } = schemas;

    public ParameterStyle Style { get; } = style;

    public bool Explode { get; } = explode;

    /// <summary>The media types that the document allows for the field, with commas between them.</summary>
    public string? ContentType { get; private set; }

    public JsonTypes Types => TextValues.TypesOf(Schemas);

    public bool MayNest => Style == ParameterStyle.DeepObject || (Types & (JsonTypes.Object | JsonTypes.Array)) != 0;

    /// <summary>An exploded object in the form style loses its own name: its members stand among the other fields.</summary>
    public bool IsSpread =>
        Explode && Style is ParameterStyle.Form or ParameterStyle.Cookie && (Types & ~JsonTypes.Null) == JsonTypes.Object;

    public bool IsJson => ContentType is not null && MediaTypes.KindOf(ContentType) == BodyKind.Json;

    public bool HoldsFiles => ValueParts.Exists(part => part.Format == "binary");

    public bool HoldsOnlyFiles =>
        HoldsFiles
        && ValueParts.TrueForAll(part =>
            part.Format == "binary" || (part.Types & ~JsonTypes.Null) is JsonTypes.None or JsonTypes.Array || part.Types == JsonTypes.Any
        );

    private List<Schema> ValueParts => SchemaQueries.PartsAndBranches(Schemas.Concat(SchemaQueries.ItemSchemas(Schemas, 0)));

    public static FieldShape Of(Parameter parameter) => new(parameter.Name, [parameter.Schema], parameter.Style, parameter.Explode);

    /// <summary>With no media type, a field of text.</summary>
    public static FieldShape Of(string name, MediaType? media)
    {
        var encoding = media?.Encodings.FirstOrDefault(encoding => encoding.Name == name);
        var schemas = media is null ? [] : SchemaQueries.PropertySchemas([media.Schema], name);
        return new FieldShape(name, schemas, encoding?.Style ?? ParameterStyle.Form, encoding?.Explode ?? true)
        {
            ContentType = encoding?.ContentType,
        };
    }
}
