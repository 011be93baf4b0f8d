using System.Reflection;

namespace SpecMock.Generated;

/// <inheritdoc cref="JsonModel"/>
/// <typeparam name="TSelf">The generated model.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "Callers name the model, as in User.Example, never the type argument.")]
public abstract record JsonModel<TSelf> : JsonModel
    where TSelf : JsonModel<TSelf>
{
    /// <summary>A valid instance, the same on every run: the document's example if that is valid, else a made-up one.</summary>
    public static TSelf Example => (TSelf)JsonValues.NewModel(typeof(TSelf), WireJson.ToNode(Cache.Example.Value));

    private protected sealed override Schema OwnSchema => Cache.Schema;

    /// <summary>Reads JSON text. Nothing is checked against the schema until the model is used in a reply.</summary>
    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static TSelf Parse([StringSyntax(StringSyntaxAttribute.Json)] string json) =>
        (TSelf)JsonValues.NewModel(typeof(TSelf), WireJson.ParseNode(json));

    /// <summary>
    /// Makes the model from an object of your own, by default with the web settings of System.Text.Json (camelCase).
    /// The names of its members are checked now, and their values when the model is used in a reply.
    /// </summary>
    /// <exception cref="ArgumentException">The object has a member that the document does not declare.</exception>
    public static TSelf FromObject(object value, JsonSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        var given = new GivenValue(value, options);
        var name = typeof(TSelf).Name;
        if (given.Json is not JsonObject && (Cache.Schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.Object)
        {
            var advice = value is string ? $" For JSON text use {name}.Parse." : "";
            throw new ArgumentException($"{name} is an object in JSON, which this {value.GetType().Name} is not.{advice}", nameof(value));
        }

        if (given.FindUnlisted(Cache.Schema, example: null, Leniency.None) is [_, ..] unlisted)
        {
            throw new ArgumentException(
                $"The object has a member that {name} does not:{ListOf(unlisted)}\n"
                    + $"Correct it, give a naming policy in the options, or mark it [JsonIgnore]. {name}.Parse takes any JSON.",
                nameof(value)
            );
        }

        return (TSelf)JsonValues.NewModel(typeof(TSelf), Layering.OverFixedMembers(given.Json, Cache.Schema));
    }

    /// <summary>
    /// Makes a union from one of its branches, adding each discriminator, given as a key and its value, that the branch lacks.
    /// </summary>
    [return: NotNullIfNotNull(nameof(branch))]
    protected static TSelf? FromBranch(object? branch, params string[] tags)
    {
        var node = JsonValues.Write(branch);
        if (node is JsonObject members)
        {
            for (var i = 0; i < tags.Length; i += 2)
            {
                members[tags[i]] ??= tags[i + 1];
            }
        }

        return branch is null ? null : (TSelf)JsonValues.NewModel(typeof(TSelf), node);
    }

    /// <summary>Tests a branch of a union: by the discriminator where it names a branch, else by the branch's schema.</summary>
    protected bool IsBranch(int schema)
    {
        var branch = Cache.Document.Schemas[schema];

        // The discriminator may stand on the base that the branches extend, and not on the union.
        var inherited = branch.Parts().Where(part => MapsTo(part, branch.Ref?.Target ?? branch));
        foreach (var part in Cache.Schema.Parts().Concat(inherited))
        {
            if (SchemaNamedBy(part) is not { } named)
            {
                continue;
            }

            // The value may name the branch, or a schema that extends it.
            var lineage = named.Parts();
            var namesBranchOrHeir = lineage.Contains(branch) || lineage.Contains(branch.Ref?.Target!);
            var namesMemberOfBranch = named != part && branch.AllOf.Any(member => member.Ref?.Target == named);
            return namesBranchOrHeir || namesMemberOfBranch;
        }

        return SchemaValidator.IsValid(branch, WireJson.ToElement(Node), Direction.Either);
    }

    /// <summary>Reads the value as a branch of a union; null if it is another.</summary>
    protected T? GetBranch<T>(int schema) => IsBranch(schema) ? JsonValues.Read<T>(Node, "value", GetType()) : default;

    /// <summary>Reads the keys that have no property of their own.</summary>
    protected IReadOnlyDictionary<string, T> GetOtherKeys<T>() => OtherKeys().ToDictionary(key => key, GetKey<T>);

    /// <summary>Replaces the keys that have no property of their own.</summary>
    protected void SetOtherKeys<T>(IReadOnlyDictionary<string, T> values)
    {
        OtherKeys().ForEach(key => RemoveKey(key));
        foreach (var (key, value) in values)
        {
            SetNullableKey(key, value);
        }
    }

    private static bool MapsTo(Schema part, Schema target) => part.Discriminator?.Mapping.Any(entry => entry.Link.Target == target) == true;

    /// <summary>The schema that this value's tag names in the part's discriminator, if there is one.</summary>
    private Schema? SchemaNamedBy(Schema part)
    {
        if (part.Discriminator is not { } discriminator || this[discriminator.Property] is not JsonValue tag)
        {
            return null;
        }

        var name = WireJson.ToPlainText(tag);
        return discriminator.Mapping.FirstOrDefault(entry => entry.Name == name)?.Link.Target;
    }

    private List<string> OtherKeys() => [.. (Node as JsonObject ?? []).Select(member => member.Key).Except(Cache.Attribute.Keys)];

    // A class of its own, so that the contract is not read until a model needs its schema.
    private static class Cache
    {
        public static readonly ModelAttribute Attribute = typeof(TSelf).GetCustomAttribute<ModelAttribute>()!;
        public static readonly MockDocument Document = MockDocument.Of(Attribute.Mock);
        public static readonly Schema Schema = Document.Schemas[Attribute.Schema];
        public static readonly Lazy<JsonElement> Example = new(MakeExample);

        private static JsonElement MakeExample()
        {
            var unions = Attribute.Unions.Select(index => Document.Schemas[index]);
            return WireJson.ToElement(BranchTags.Apply(ExampleFactory.For(Schema, Direction.Either), Schema, unions));
        }
    }
}
