namespace SpecMock.CodeFixes;

/// <summary>Writes known JSON as anonymous objects, arrays and literals.</summary>
internal static class UntypedWriter
{
    // A longer number may not fit a long.
    private const int MaxNumberLength = 18;

    /// <summary>The C# name that the web settings write as this key; null if there is none.</summary>
    public static string? MemberName(string key, bool capitalize = false)
    {
        var name = capitalize && key.Length > 0 ? char.ToUpperInvariant(key[0]) + key.Substring(1) : key;
        if (SyntaxFacts.IsValidIdentifier(name) && JsonAttributes.WebName(name) == key)
        {
            return Literals.Identifier(name);
        }

        return capitalize ? MemberName(key, capitalize: false) : null;
    }

    public static string? Member(SourceMember member) => MemberName(member.Name) is { } name ? $"{name} = {Value(member.Value)}" : null;

    public static string Value(SourceValue value) =>
        value switch
        {
            { Items: [] } => "System.Array.Empty<object>()",
            { Items: { } items } => $$"""new object[] { {{string.Join(", ", items.Select(Value))}} }""",
            { Members: [] } => "new { }",
            { Members: { } members } => Anonymous(members) ?? Parsed(value),
            { IsNull: true } => "default(object)",
            { Types: JsonTypes.String } => Literals.Quote(SourceValueText.StringOf(value)!),
            { Json.Length: <= MaxNumberLength } => value.Json,
            _ => Parsed(value),
        };

    /// <summary>Null if some key has no C# name.</summary>
    private static string? Anonymous(List<SourceMember> members)
    {
        var entries = members.ConvertAll(Member);
        return entries.Contains(null) ? null : $$"""new { {{string.Join(", ", entries)}} }""";
    }

    private static string Parsed(SourceValue value) =>
        $"System.Text.Json.Nodes.JsonNode.Parse({Literals.Quote(SourceValueText.ToText(value))})";
}
