using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>A type to generate.</summary>
internal abstract class TypeSpec(Schema schema, string hint)
{
    public Schema Schema { get; } = schema;

    /// <summary>The schema's own name, or else one made from the place where it stands.</summary>
    public string Stem { get; } = Identifiers.Shorten(schema.Name is { } name ? Identifiers.Pascal(name) : hint);

    public string Name { get; set; } = "";

    public string FullName { get; set; } = "";
}

internal sealed class EnumSpec(Schema schema, string hint, IReadOnlyList<EnumMember> members) : TypeSpec(schema, hint)
{
    public IReadOnlyList<EnumMember> Members { get; } = members;

    public bool IsInteger => Members[0].Value.ValueKind == JsonValueKind.Number;

    /// <summary>Each flag that has only a name gets a bit, of which a long has 63.</summary>
    public bool IsFlags => Schema.Parts().Exists(part => part.IsFlags) && (IsInteger || Members.Count < 64);
}

/// <summary>One value of an enum, with the name and description that the document may give it.</summary>
internal sealed record EnumMember(JsonElement Value, string? Label, string? Description)
{
    public string Text => Value.ValueKind == JsonValueKind.String ? JsonText.Of(Value) : Value.GetRawText();
}

/// <summary>A record over JSON: an object's properties, a union's branches, or both.</summary>
internal sealed class ModelSpec(Schema schema, string hint) : TypeSpec(schema, hint)
{
    public List<PropertySpec> Properties { get; } = [];

    public List<BranchSpec> Branches { get; } = [];

    /// <summary>The required keys that can have only one value, which a new model has from the start.</summary>
    public List<(string Key, JsonElement Value)> FixedKeys { get; } = [];

    /// <summary>The unions with a discriminator that have this model as a branch.</summary>
    public List<(Schema Union, string Discriminator)> TaggingUnions { get; } = [];

    /// <summary>The type of the keys that have no property, where the schema gives them one.</summary>
    public TypeRef? OtherKeys { get; set; }
}

internal sealed record PropertySpec(string Key, TypeRef Type, bool IsRequired, Schema Schema);

/// <summary>One branch of a union. <c>Test</c> tells it from the others, and <c>Tag</c> is its discriminator's value.</summary>
internal sealed record BranchSpec(string Label, TypeRef Type, Schema Test, string? Discriminator = null, string? Tag = null);
