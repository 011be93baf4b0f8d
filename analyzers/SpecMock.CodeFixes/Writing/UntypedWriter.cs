namespace SpecMock.CodeFixes;

/// <summary>Writes known JSON as anonymous objects, arrays and literals.</summary>
internal static class UntypedWriter
{
    /// <summary>The C# name that the web settings write as this key; null if there is none.</summary>
    public static string? MemberName(string key, bool capitalize = false)
    {
        var name = capitalize && key.Length > 0 ? char.ToUpperInvariant(key[0]) + key.Substring(1) : key;
        return SyntaxFacts.IsValidIdentifier(name) && JsonAttributes.WebName(name) == key ? Literals.Identifier(name)
            : capitalize ? MemberName(key)
            : null;
    }

    public static string? Member(SourceMember member) => MemberName(member.Name) is { } name ? $"{name} = {Value(member.Value)}" : null;

    public static string Value(SourceValue value) =>
        value switch
        {
            { Items: [] } => "System.Array.Empty<object>()",
            { Items: { } items } => $"new object[] {{ {string.Join(", ", items.Select(Value))} }}",
            { Members: [] } => "new { }",
            { Members: { } members } when members.ConvertAll(Member) is var written && !written.Contains(null) =>
                $"new {{ {string.Join(", ", written)} }}",
            { IsNull: true } => "default(object)",
            { Types: JsonTypes.String } => Literals.Quote(JsonValues.StringOf(value)!),
            { Json: { Length: < 19 } scalar } => scalar,
            _ => $"System.Text.Json.Nodes.JsonNode.Parse({Literals.Quote(JsonValues.ToText(value))})",
        };
}
