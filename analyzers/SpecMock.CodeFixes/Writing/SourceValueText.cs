using System.Text.Json.Nodes;

namespace SpecMock.CodeFixes;

/// <summary>Brings examples into the form that values read from source have, so that one writer serves both.</summary>
internal static class SourceValueText
{
    public static SourceValue Parse(string json) => JsonSource.Read(new Unplaced(json), out _)!;

    public static SourceValue From(JsonNode? example) => Parse(WireJson.ToText(example));

    public static string ToText(SourceValue value) => JsonText.Source(value.ToElement());

    /// <summary>Null for anything but a known string.</summary>
    public static string? StringOf(SourceValue value) =>
        value is { Types: JsonTypes.String, Json: not null } ? JsonText.Of(value.ToElement()) : null;

    private sealed class Unplaced(string text) : WrittenText(text)
    {
        public override Location Locate(TextSpan span) => Location.None;
    }
}
