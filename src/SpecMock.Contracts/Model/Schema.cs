using System.Text.Json;

namespace SpecMock.Contracts;

[Flags]
internal enum JsonTypes
{
    None = 0,
    Null = 1,
    Boolean = 2,
    Integer = 4,

    /// <summary>Every number, so it includes <see cref="Integer"/>.</summary>
    Number = 8 | Integer,
    String = 16,
    Array = 32,
    Object = 64,
    Any = Null | Boolean | Number | String | Array | Object,
}

/// <summary>
/// A schema in the terms of JSON Schema 2020-12; the reader translates older dialects.
/// Null or empty means that the keyword is absent. Cycles run only through <see cref="Ref"/>,
/// <see cref="DynamicAnchors"/> and <see cref="Discriminator"/>, which load on first use.
/// </summary>
internal sealed class Schema
{
    public static readonly Schema Any = new();

    public SourcePosition Position { get; set; }

    /// <summary>The component's key, or a name for anything else that a <c>$ref</c> points at.</summary>
    public string? Name { get; set; }

    /// <summary>For an inline schema that several operations can share, a name from where it is written. Build time only.</summary>
    public string? Home { get; set; }

    /// <summary>Build time only.</summary>
    public string? Title { get; set; }

    /// <summary>Build time only.</summary>
    public string? Description { get; set; }

    /// <summary>Set when a flaw in the document left this schema accepting anything. Build time only.</summary>
    public bool IsDegraded { get; set; }

    public bool Deprecated { get; set; }

    public bool ReadOnly { get; set; }

    public bool WriteOnly { get; set; }

    /// <summary>From <c>example</c> and <c>examples</c>.</summary>
    public IReadOnlyList<JsonElement> Examples { get; set; } = [];

    public JsonElement? Default { get; set; }

    /// <summary><see cref="JsonTypes.None"/> is the schema <c>false</c>.</summary>
    public JsonTypes Types { get; set; } = JsonTypes.Any;

    /// <summary>OpenAPI 3.0's <c>nullable</c> as authors mean it: null is valid, whatever the other keywords say.</summary>
    public bool Nullable { get; set; }

    /// <summary>Like <see cref="Nullable"/>, where the reader infers it; the C# type stays as the schema is written.</summary>
    public bool IsNullMeant { get; set; }

    /// <summary>Those of the contract's profile.</summary>
    public Habits Habits { get; set; }

    /// <summary>For a list inside a Swagger 2.0 parameter's list, what stands between its items.</summary>
    public char? Delimiter { get; set; }

    /// <summary>A <c>time</c> may lack the offset that RFC 3339 demands, as most services and clients write it.</summary>
    public bool OffsetIsOptional { get; set; }

    /// <summary>Draft 4 counts 1.0 as a number but not as an integer.</summary>
    public bool IntegerHasNoFraction { get; set; }

    /// <summary>From <c>enum</c>, or the one value of <c>const</c>.</summary>
    public IReadOnlyList<JsonElement>? Enum { get; set; }

    /// <summary>From <c>x-enum-varnames</c> or <c>x-enumNames</c>, one for each value. Stored only where a habit needs them.</summary>
    public IReadOnlyList<string>? EnumNames { get; set; }

    /// <summary>The <see cref="Enum"/> lists the known values, and others are valid too.</summary>
    public bool IsOpenEnum { get; set; }

    /// <summary>The values of the <see cref="Enum"/> combine: integers by their bits, and strings with commas between them.</summary>
    public bool IsFlags { get; set; }

    /// <summary>"binary" stands for every way of saying raw bytes, and "byte" for base64.</summary>
    public string? Format { get; set; }

    /// <summary>The description speaks of base64. That guides examples, and is not enforced.</summary>
    public bool IsCalledBase64 { get; set; }

    /// <summary>An id, in whose place a reply has the whole object only if the request asks for that.</summary>
    public bool IsExpandable { get; set; }

    public XmlForm? Xml { get; set; }

    public JsonElement? Minimum { get; set; }

    public JsonElement? Maximum { get; set; }

    public JsonElement? ExclusiveMinimum { get; set; }

    public JsonElement? ExclusiveMaximum { get; set; }

    public JsonElement? MultipleOf { get; set; }

    public int? MinLength { get; set; }

    public int? MaxLength { get; set; }

    public string? Pattern { get; set; }

    /// <summary>The schema of the JSON held in a string. It types an event's data and is not enforced.</summary>
    public Schema? ContentSchema { get; set; }

    public IReadOnlyList<Schema> PrefixItems { get; set; } = [];

    public Schema? Items { get; set; }

    public Schema? Contains { get; set; }

    public Schema? UnevaluatedItems { get; set; }

    public int? MinContains { get; set; }

    public int? MaxContains { get; set; }

    public int? MinItems { get; set; }

    public int? MaxItems { get; set; }

    public bool UniqueItems { get; set; }

    /// <summary>In the document's order.</summary>
    public IReadOnlyList<NamedSchema> Properties { get; set; } = [];

    public IReadOnlyList<NamedSchema> PatternProperties { get; set; } = [];

    public Schema? AdditionalProperties { get; set; }

    public Schema? UnevaluatedProperties { get; set; }

    public Schema? PropertyNames { get; set; }

    /// <summary>The type of a map's keys in the service. It guides examples, and is not enforced.</summary>
    public Schema? KeySchema { get; set; }

    public IReadOnlyList<string> Required { get; set; } = [];

    /// <summary>From <c>dependentSchemas</c>, and <c>dependentRequired</c> as schemas with only <see cref="Required"/>.</summary>
    public IReadOnlyList<NamedSchema> Dependencies { get; set; } = [];

    public int? MinProperties { get; set; }

    public int? MaxProperties { get; set; }

    public SchemaLink? Ref { get; set; }

    /// <summary>When set, <see cref="Ref"/> is a <c>$dynamicRef</c> that the outermost anchor of this name overrides.</summary>
    public string? DynamicRef { get; set; }

    /// <summary>The dynamic anchors that come into scope when evaluation enters this schema.</summary>
    public IReadOnlyList<NamedLink> DynamicAnchors { get; set; } = [];

    public IReadOnlyList<Schema> AllOf { get; set; } = [];

    public IReadOnlyList<Schema> AnyOf { get; set; } = [];

    public IReadOnlyList<Schema> OneOf { get; set; } = [];

    public Schema? Not { get; set; }

    public Schema? If { get; set; }

    public Schema? Then { get; set; }

    public Schema? Else { get; set; }

    public Discriminator? Discriminator { get; set; }

    /// <summary>Every value is of one of the subtypes.</summary>
    public bool IsAbstract { get; set; }

    /// <summary>What validation works out once about this schema. Racing threads compute equal values.</summary>
    public object? ValidationCache { get; set; }

    /// <summary>What binding works out once about this schema.</summary>
    public object? BindingCache { get; set; }

    /// <summary>Where values of this schema have their discriminators.</summary>
    public object? TagOrderCache { get; set; }

    /// <summary>The result of <see cref="SchemaQueries.AllowedTypes"/>; none until it is asked for.</summary>
    public JsonTypes AllowedTypesCache { get; set; }
}

internal sealed class NamedSchema(string name, Schema schema)
{
    public string Name { get; } = name;

    public Schema Schema { get; } = schema;
}

/// <summary>A reference that finds its target on first use. Every link to one place gives the same instance.</summary>
internal sealed class SchemaLink(Func<Schema> find)
{
    private Schema? target;

    public Schema Target => target ??= find();
}

internal sealed class NamedLink(string name, SchemaLink link)
{
    public string Name { get; } = name;

    public SchemaLink Link { get; } = link;
}

internal sealed class Discriminator(string property, IReadOnlyList<NamedLink> mapping)
{
    public string Property { get; } = property;

    /// <summary>
    /// Every value with its schema, ordered by value: the explicit ones, and those implied by the names of
    /// branches or, on a base schema with no branches, of the schemas that extend it through <c>allOf</c>.
    /// </summary>
    public IReadOnlyList<NamedLink> Mapping { get; } = mapping;
}
