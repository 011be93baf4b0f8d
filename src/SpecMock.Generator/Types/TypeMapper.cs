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
    private readonly SchemaMerger merger;
    private readonly ModelMembers members;
    private int depth;

    public TypeMapper()
    {
        merger = new SchemaMerger(Inspector);
        members = new ModelMembers(this, Inspector, merger);
    }

    public SchemaInspector Inspector { get; } = new();

    /// <summary>How many distinct schemas have been given a type.</summary>
    public int SchemaCount => mapped.Count;

    /// <summary>The schemas that have a shape and still became untyped JSON.</summary>
    public IReadOnlyCollection<Schema> Fallbacks => fallbacks;

    public TypeRef Map(Schema schema, string hint)
    {
        var core = Inspector.Core(schema);
        var type = MapOnce(core, core.Name ?? schema.Home, hint) ?? FallBack(core);
        return IsNullable(schema, core, type) ? type with { IsNullable = true } : type;
    }

    /// <summary>Maps a schema as if it allowed only one of its types.</summary>
    public TypeRef MapAs(JsonTypes type, Schema core, string hint)
    {
        return type switch
        {
            JsonTypes.Array => new ListRef(Map(merger.ItemSchema(core.Parts()), hint + "Item")),
            JsonTypes.Object => MapObject(core, hint),
            _ => ScalarTypes.Of(type, FormatOf(core)),
        };
    }

    /// <summary>Fills in the models, which finds further ones, and then names them all.</summary>
    public IReadOnlyList<TypeSpec> Complete(MockNames mock, CancellationToken cancellation)
    {
        FillModels(cancellation);
        NameDeclaredTypes(mock);
        return [.. declared.OrderBy(type => type.Name, StringComparer.Ordinal)];
    }

    public void FillModels(CancellationToken cancellation)
    {
        while (unfilled.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            members.Fill(unfilled.Dequeue());
        }
    }

    /// <summary>The schema's own format, or else the one that all its branches share.</summary>
    private static string? FormatOf(Schema core)
    {
        if (SchemaInspector.DeclaredFormat(core) is { } own)
        {
            return own;
        }

        var formats = SchemaInspector.NonNullBranches(core).Select(SchemaInspector.DeclaredFormat).Distinct().ToList();
        return formats.Count == 1 ? formats[0] : null;
    }

    // Named schemas choose first, so that an inline type never takes a component's name.
    private void NameDeclaredTypes(MockNames mock)
    {
        string Finish(string name) => ClashingNames.Avoid(name + mock.ModelSuffix);

        var scope = new NameScope();
        var named = declared.FindAll(type => type.Schema.Name is not null);
        var names = scope.Assign(named.ConvertAll(type => type.Schema.Name!), Finish);
        for (var i = 0; i < named.Count; i++)
        {
            named[i].Name = names[i];
        }

        foreach (var inline in declared.Where(type => type.Schema.Name is null))
        {
            inline.Name = scope.Take(Finish(inline.Stem));
        }

        foreach (var type in declared)
        {
            type.FullName = $"global::{mock.ModelsNamespace}.{type.Name}";
        }
    }

    private bool IsNullable(Schema schema, Schema core, TypeRef type)
    {
        var allowsNull = (schema.AllowedTypes() & JsonTypes.Null) != 0;
        if (!allowsNull)
        {
            return false;
        }

        // A schema with properties and no "type" allows null only by oversight, unless it says so.
        var isTypeInferred = type != TypeRef.Json && SchemaInspector.IsUntyped(schema) && Inspector.Branches(core).Count == 0;
        return !isTypeInferred || schema.Parts().Exists(part => part.Nullable);
    }

    /// <summary>Null for a collection that holds itself or is nested too deeply, which has no C# type.</summary>
    private TypeRef? MapOnce(Schema core, string? name, string hint)
    {
        if (mapped.TryGetValue(core, out var known))
        {
            return known;
        }

        if (depth >= MaxCollectionDepth)
        {
            return null;
        }

        // A collection that holds itself meets this null.
        mapped[core] = null;
        depth++;
        var type = MapCore(core, name is null ? Identifiers.Shorten(hint) : Identifiers.Pascal(name));
        depth--;
        mapped[core] = type;
        return type;
    }

    private TypeRef MapCore(Schema core, string hint)
    {
        var types = ScalarTypes.WithoutNumberAsString(SchemaInspector.ValueTypes(core), FormatOf(core));
        if (EnumValues.AsEnum(core, types) is { } values)
        {
            return Declare(new EnumSpec(core, hint, values));
        }

        // A union of strings is a string, and so on: there would be nothing to convert between.
        if (types is JsonTypes.String or JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean)
        {
            return MapAs(types, core, hint);
        }

        if (Inspector.Branches(core).Count > 0)
        {
            return Declare(new ModelSpec(core, hint));
        }

        var eachType = ScalarTypes.Split(types);
        if (eachType.Count == 0 || SchemaInspector.IsUntyped(core))
        {
            return MapWithoutType(core, hint);
        }

        return eachType.Count == 1 ? MapAs(eachType[0], core, hint) : Declare(new ModelSpec(core, hint));
    }

    private TypeRef MapObject(Schema core, string hint)
    {
        var parts = core.Parts();
        var needsModel = parts.Exists(part => part.Properties.Count > 0 || part.Discriminator is { Mapping.Count: > 0 });
        if (needsModel)
        {
            return Declare(new ModelSpec(core, hint));
        }

        var values = merger.OtherKeysSchema(parts);
        return values is null ? TypeRef.JsonObject : new MapRef(Map(values, hint + "Value"));
    }

    // Authors often leave "type" out, and now and then combine types that no value can have.
    private TypeRef MapWithoutType(Schema core, string hint)
    {
        var parts = core.Parts();
        if (SchemaInspector.HasProperties(core) || merger.OtherKeysSchema(parts) is not null)
        {
            return MapAs(JsonTypes.Object, core, hint);
        }

        if (parts.Exists(part => part.Items is not null || part.PrefixItems.Count > 0))
        {
            return MapAs(JsonTypes.Array, core, hint);
        }

        if (FormatOf(core) is "binary" or "byte" or "date" or "date-time" or "uuid")
        {
            return MapAs(JsonTypes.String, core, hint);
        }

        var isFlawed = parts.Exists(part => part.IsDegraded);
        var losesStructure = Inspector.HasStructure(core) && core.AllowedTypes() != JsonTypes.Null;
        return isFlawed || losesStructure ? FallBack(core) : TypeRef.Json;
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
