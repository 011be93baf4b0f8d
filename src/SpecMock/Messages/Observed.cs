namespace SpecMock;

/// <summary>A value found in a request, or the lack of one.</summary>
/// <param name="IsPresent">False for absent, which differs from JSON null.</param>
/// <param name="Value">The value; an array for a repeated field.</param>
/// <param name="IsText">True when no schema typed it, so that "10" may equal 10.</param>
/// <param name="Pieces">Other readings of a header, such as each item of a list.</param>
internal readonly record struct Observed(bool IsPresent, JsonNode? Value, bool IsText = false, string[]? Pieces = null)
{
    /// <summary>The whole value and, for untyped text, each single value in it.</summary>
    public IEnumerable<JsonNode?> Readings
    {
        get
        {
            if (!IsPresent)
            {
                return [];
            }

            if (IsText && Value is JsonArray items)
            {
                return [Value, .. items];
            }

            return [Value, .. (Pieces ?? []).Select(piece => (JsonNode)piece)];
        }
    }

    public static Observed OfTexts(IReadOnlyList<string> values)
    {
        JsonNode value = values.Count == 1 ? values[0] : new JsonArray([.. values.Select(text => (JsonNode)text)]);
        return new Observed(IsPresent: values.Count > 0, value, IsText: true);
    }
}
