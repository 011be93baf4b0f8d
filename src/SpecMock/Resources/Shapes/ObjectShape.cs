namespace SpecMock;

/// <summary>One kind of object that a value may be: a plain object, or one branch of a union.</summary>
internal sealed class ObjectShape(Shape shape, ValueShape owner)
{
    private readonly HashSet<string> required = [.. shape.Required];

    /// <summary>In the document's order.</summary>
    public IReadOnlyList<ValueShape> Members { get; } = [.. shape.PropertyNames.Union(shape.Required).Select(name => ShapeOf(shape, name))];

    /// <summary>True if the document means it to hold other members than it names, as a map does.</summary>
    public bool IsOpen => !shape.PropertyNames.Any() || shape.Parts.Exists(TakesOtherMembers);

    public bool Requires(ValueShape member) => required.Contains(member.Name) && !member.IsWriteOnly;

    /// <summary>The member that a value under this name belongs in; null if it has no place.</summary>
    public ValueShape? PlaceFor(string name)
    {
        if (Members.FirstOrDefault(member => member.Name == name) is { } exact)
        {
            return exact;
        }

        var plain = Spelling.Plain(name);
        return Members.FirstOrDefault(member => member.PlainName == plain) ?? (IsOpen ? ShapeOf(shape, name) : null);
    }

    /// <summary>What the example of the whole object has for the member, else the member's own example.</summary>
    public JsonNode? ExampleOf(ValueShape member)
    {
        var isShown = owner.Example.ValueKind == JsonValueKind.Object && owner.Example.TryGetProperty(member.Name, out _);
        var shown = isShown ? WireJson.ToNode(owner.Example.GetProperty(member.Name)) : null;
        return isShown && member.Tags.Count == 0 && member.Accepts(shown) ? shown : WireJson.ToNode(member.Example);
    }

    private static ValueShape ShapeOf(Shape shape, string name) => new(shape.SlotOfMember(name), []);

    private static bool TakesOtherMembers(Schema part) =>
        part.PatternProperties.Count > 0 || part.AdditionalProperties is { Types: not JsonTypes.None };
}
