namespace SpecMock.Contracts;

/// <summary>What a waiver of a rule can be narrowed to.</summary>
internal enum WaiverPlaces
{
    None,
    Parameter,
    Pointer,
    PointerOrParameter,
}

/// <summary>The rules that a violation can name, and so a waiver too.</summary>
internal static class RuleNames
{
    public const string Status = "status";
    public const string MediaType = "mediaType";
    public const string Syntax = "syntax";
    public const string Body = "body";
    public const string Security = "security";
    public const string Segment = "segment";
    public const string Case = "case";
    public const string AllowEmptyValue = "allowEmptyValue";
    public const string Required = "required";
    public const string Discriminator = "discriminator";

    public static IReadOnlyList<string> All { get; } =
    [
        Status,
        MediaType,
        Syntax,
        Body,
        Security,
        Segment,
        Case,
        AllowEmptyValue,
        Required,
        Discriminator,
        "type",
        "enum",
        "format",
        "pattern",
        "minLength",
        "maxLength",
        "minimum",
        "maximum",
        "exclusiveMinimum",
        "exclusiveMaximum",
        "multipleOf",
        "minItems",
        "maxItems",
        "uniqueItems",
        "contains",
        "minContains",
        "maxContains",
        "unevaluatedItems",
        "minProperties",
        "maxProperties",
        "additionalProperties",
        "unevaluatedProperties",
        "propertyNames",
        "writeOnly",
        "oneOf",
        "anyOf",
        "not",
        "if",
    ];

    /// <summary>Some keywords are checked, and so reported, as another.</summary>
    public static string AsReported(string keyword) =>
        keyword switch
        {
            "const" => "enum",
            "dependentRequired" => Required,
            "then" or "else" => "if",
            _ => keyword,
        };

    public static WaiverPlaces PlacesOf(string rule) =>
        rule switch
        {
            Status or Syntax or Body or Security or Case => WaiverPlaces.None,
            Segment or AllowEmptyValue => WaiverPlaces.Parameter,
            MediaType => WaiverPlaces.Pointer,
            _ => WaiverPlaces.PointerOrParameter,
        };
}
