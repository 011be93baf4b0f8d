namespace SpecMock.Reading.Syntax;

/// <summary>What the text of a scalar means: by YAML 1.2's core schema, or where the place asks for a certain type.</summary>
internal static class Scalars
{
    /// <summary>The kind of an unquoted YAML scalar. JSON has no <c>.inf</c> or <c>.nan</c>, so they stay text.</summary>
    public static NodeKind KindOfPlain(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => NodeKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => NodeKind.Boolean,
            _ when YamlNumbers.IsNumber(text) => NodeKind.Number,
            _ => NodeKind.String,
        };

    /// <summary>Where only a boolean makes sense, its quoted form and YAML 1.1's words count too.</summary>
    public static bool? AsBoolean(this Node? node) =>
        node?.Text?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => null,
        };

    public static bool IsTrue(this Node? node) => node.AsBoolean() == true;

    /// <summary>A list's items, or a lone value as a list of one.</summary>
    public static IReadOnlyList<Node> AsList(this Node? node) =>
        node switch
        {
            null => [],
            { IsArray: true } => node.Items,
            _ => [node],
        };

    public static bool IsExtension(this Node member) => member.Key.StartsWith("x-", StringComparison.OrdinalIgnoreCase);

    /// <summary>The same digits in JSON's stricter spelling, or null if the text is no number.</summary>
    public static string? ToJsonNumber(string text) => YamlNumbers.ToJson(text);
}
