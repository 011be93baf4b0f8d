namespace SpecMock.Analyzers;

/// <summary>A generated model: its schema, and the JSON key behind each property.</summary>
internal sealed class ModelType
{
    private readonly Dictionary<string, string> keysByProperty = [];

    public ModelType(ITypeSymbol type, Schema schema, string[] keys)
    {
        Symbol = type;
        Schema = schema;
        var declared = type.GetMembers()
            .OfType<IPropertySymbol>()
            .Where(property => property is { DeclaredAccessibility: Accessibility.Public, SetMethod: not null })
            .ToList();
        foreach (var (key, property) in keys.Zip(declared, (key, property) => (key, property)))
        {
            Properties[key] = property;
            keysByProperty[property.Name] = key;
        }

        HasOtherKeys = declared.Count > keys.Length;
        IsUnion = !type.GetMembers(WellKnownMemberNames.ImplicitConversionName).IsEmpty;
    }

    public ITypeSymbol Symbol { get; }

    public Schema Schema { get; }

    /// <summary>By JSON key.</summary>
    public Dictionary<string, IPropertySymbol> Properties { get; } = [];

    /// <summary>True when the model has <c>AdditionalProperties</c>.</summary>
    public bool HasOtherKeys { get; }

    public bool IsUnion { get; }

    /// <summary>The keys that a new instance fills in by itself.</summary>
    public List<string> FixedKeys => field ??= [.. FixedMembers.Of(Schema.Parts()).Select(member => member.Name)];

    public string? KeyOf(IPropertySymbol property) => keysByProperty.TryGetValue(property.Name, out var key) ? key : null;
}
