using System.Text.Json;

namespace SpecMock.Generator;

/// <summary>
/// Gives schemas their C# types, and collects the models and enums to generate. An inline type is named after the
/// first place where it is met, so callers and this class visit everything in sorted order.
/// </summary>
internal sealed class TypeMapper
{
    private const int MaxCollectionDepth = 32;

    private readonly Dictionary<Schema, TypeRef?> mapped = [];
    private readonly Queue<ModelSpec> unfilled = new();
    private readonly List<TypeSpec> declared = [];
    private readonly HashSet<Schema> fallbacks = [];
    private readonly ModelMembers members;
    private int depth;

    public TypeMapper() => members = new ModelMembers(this, Shapes);

    public SchemaShapes Shapes { get; } = new();

    /// <summary>How many distinct schemas have been given a type.</summary>
    public int SchemaCount => mapped.Count;

    /// <summary>The schemas that have a shape and still became untyped JSON.</summary>
    public IReadOnlyCollection<Schema> Fallbacks => fallbacks;

    public TypeRef Map(Schema schema, string hint)
    {
        var core = Shapes.Core(schema);
        if (!mapped.TryGetValue(core, out var type) && depth < MaxCollectionDepth)
        {
            // Null marks a collection that is being mapped: one that holds itself has no C# type.
            mapped[core] = null;
            depth++;
            type = mapped[core] = MapCore(
                core,
                (core.Name ?? schema.Home) is { } name ? Identifiers.Pascal(name) : Identifiers.Shorten(hint)
            );
            depth--;
        }

        type ??= FallBack(core);
        var allowsNull =
            (schema.AllowedTypes() & JsonTypes.Null) != 0
            && (
                type == TypeRef.Json
                || !SchemaShapes.IsUntyped(schema)
                || Shapes.Branches(core).Count > 0
                || schema.Parts().Exists(part => part.Nullable)
            );
        return allowsNull ? type with { IsNullable = true } : type;
    }

    /// <summary>Maps a schema as if it allowed only one of its types.</summary>
    public TypeRef MapAs(JsonTypes type, Schema core, string hint)
    {
        var parts = core.Parts();
        switch (type)
        {
            case JsonTypes.Array:
                return new ListRef(Map(members.ItemSchema(parts), hint + "Item"));
            case JsonTypes.Object when parts.Exists(part => part.Properties.Count > 0 || part.Discriminator is { Mapping.Count: > 0 }):
                return Declare(new ModelSpec(core, hint));
            case JsonTypes.Object:
                return members.OtherKeysSchema(parts) is { } values ? new MapRef(Map(values, hint + "Value")) : TypeRef.JsonObject;
            default:
                return ScalarTypes.Of(type, FormatOf(core));
        }
    }

    /// <summary>Fills in the models, which finds further ones, and then names them all.</summary>
    public IReadOnlyList<TypeSpec> Complete(string @namespace, CancellationToken cancellation)
    {
        while (unfilled.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            members.Fill(unfilled.Dequeue());
        }

        // Named schemas choose first, so that an inline type never takes a component's name.
        var scope = new NameScope();
        var named = declared.FindAll(type => type.Schema.Name is not null);
        var names = scope.Assign(named.ConvertAll(type => type.Schema.Name!), ClashingNames.Avoid);
        for (var i = 0; i < named.Count; i++)
        {
            named[i].Name = names[i];
        }

        foreach (var type in declared)
        {
            type.Name = type.Schema.Name is null ? scope.Take(ClashingNames.Avoid(type.Stem)) : type.Name;
            type.FullName = $"global::{@namespace}.{type.Name}";
        }

        return [.. declared.OrderBy(type => type.Name, StringComparer.Ordinal)];
    }

    private static string? FormatOf(Schema core) =>
        core.Parts().Find(part => part.Format is not null)?.Format
        ?? (
            core
                .OneOf.Concat(core.AnyOf)
                .Where(branch => SchemaShapes.ValueTypes(branch) != JsonTypes.None)
                .Select(branch => branch.Parts().Find(part => part.Format is not null)?.Format)
                .Distinct()
                .ToList()
                is [var shared]
                ? shared
                : null
        );

    private static bool IsEnum(List<EnumMember> values) =>
        values.TrueForAll(member => member.Value.ValueKind == JsonValueKind.String)
            ? values.Exists(member => member.Text.Length > 0)
            : values.TrueForAll(member => member.Value.ValueKind == JsonValueKind.Number && member.Value.TryGetInt64(out _));

    private TypeRef MapCore(Schema core, string hint)
    {
        var types = ScalarTypes.WithoutNumberAsString(SchemaShapes.ValueTypes(core), FormatOf(core));
        if (
            SchemaShapes.EnumMembers(core)?.FindAll(member => (SchemaQueries.TypeOf(member.Value) & types) != 0) is { Count: > 0 } values
            && IsEnum(values)
        )
        {
            return Declare(new EnumSpec(core, hint, [.. values.GroupBy(member => member.Text).Select(same => same.First())]));
        }

        // A union of strings is a string, and so on: there would be nothing to convert between.
        if (types is JsonTypes.String or JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean)
        {
            return MapAs(types, core, hint);
        }

        if (Shapes.Branches(core).Count > 0)
        {
            return Declare(new ModelSpec(core, hint));
        }

        if (!SchemaShapes.IsUntyped(core) && ScalarTypes.Split(types) is { Count: > 0 } each)
        {
            return each.Count == 1 ? MapAs(each[0], core, hint) : Declare(new ModelSpec(core, hint));
        }

        return MapWithoutType(core, hint);
    }

    // Authors often leave "type" out, and now and then combine types that no value can have.
    private TypeRef MapWithoutType(Schema core, string hint)
    {
        var parts = core.Parts();
        return parts.Exists(part => part.Properties.Count > 0) || members.OtherKeysSchema(parts) is not null
                ? MapAs(JsonTypes.Object, core, hint)
            : parts.Exists(part => part.Items is not null || part.PrefixItems.Count > 0) ? MapAs(JsonTypes.Array, core, hint)
            : FormatOf(core) is "binary" or "byte" or "date" or "date-time" or "uuid" ? MapAs(JsonTypes.String, core, hint)
            : parts.Exists(part => part.IsDegraded) || (Shapes.HasStructure(core) && core.AllowedTypes() != JsonTypes.Null) ? FallBack(core)
            : TypeRef.Json;
    }

    private TypeRef FallBack(Schema core)
    {
        fallbacks.Add(core);
        return TypeRef.Json;
    }

    private DeclaredRef Declare(TypeSpec type)
    {
        declared.Add(type);
        if (type is ModelSpec model)
        {
            unfilled.Enqueue(model);
        }

        return new DeclaredRef(type);
    }
}
