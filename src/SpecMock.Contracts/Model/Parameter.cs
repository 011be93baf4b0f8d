namespace SpecMock.Contracts;

internal enum ParameterLocation
{
    Path,
    Query,
    Header,
    Cookie,

    /// <summary>OpenAPI 3.2: the whole query string as one value, described by a media type.</summary>
    QueryString,
}

internal enum ParameterStyle
{
    Simple,
    Label,
    Matrix,
    Form,
    SpaceDelimited,
    PipeDelimited,
    TabDelimited,
    DeepObject,
    Cookie,
}

/// <summary>A request parameter or a response header.</summary>
internal sealed class Parameter
{
    public string Name { get; set; } = "";

    public ParameterLocation Location { get; set; }

    public bool Required { get; set; }

    public ParameterStyle Style { get; set; }

    public bool Explode { get; set; }

    public bool AllowEmptyValue { get; set; }

    /// <summary>Only where the document says <c>allowEmptyValue: false</c> outright; services take empty values by default.</summary>
    public bool RefusesEmptyValue { get; set; }

    /// <summary>A path value that may hold slashes.</summary>
    public bool SpansSegments { get; set; }

    /// <summary>How the fields of a whole query string are written.</summary>
    public IReadOnlyList<FieldEncoding> Encodings { get; set; } = [];

    /// <summary>Set when the document describes the value with <c>content</c>; it then replaces the style.</summary>
    public string? ContentType { get; set; }

    public Schema Schema
    {
        get => Schemas[0];
        set => Schemas = [value];
    }

    /// <summary>The one schema, as the list that the readers of text take.</summary>
    public Schema[] Schemas { get; private set; } = [Schema.Any];

    public IReadOnlyList<Example> Examples { get; set; } = [];

    /// <summary>Build time only.</summary>
    public string? Description { get; set; }

    public SourcePosition Position { get; set; }

    public PathKeys Keys => field ??= new PathKeys(this);
}
