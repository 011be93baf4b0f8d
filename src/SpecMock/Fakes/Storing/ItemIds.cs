namespace SpecMock;

/// <summary>Ids as text, so that 7 in a body and "7" in a path are the same.</summary>
internal static class ItemIds
{
    public static string Of(JsonNode? value) => Of(WireJson.ToPlainText(value));

    public static string Of(string text) => Guid.TryParseExact(text, "D", out var id) ? id.ToString() : text;

    /// <summary>False for what a client's model holds before the service has given it an id.</summary>
    public static bool IsGiven([NotNullWhen(true)] JsonNode? value) =>
        value is JsonValue && WireJson.ToPlainText(value) is not ("" or "0" or "00000000-0000-0000-0000-000000000000");
}
