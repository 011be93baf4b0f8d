namespace SpecMock.Reading;

/// <summary>Puts a document's own words into a message, which must stay one short line.</summary>
internal static class Excerpt
{
    private const int MaxLength = 200;

    public static string Quote(string text) => "'" + OneLine(text) + "'";

    public static string OneLine(string text)
    {
        if (text.Length > MaxLength)
        {
            var splitsPair = char.IsHighSurrogate(text[MaxLength - 1]);
            text = text.Substring(0, splitsPair ? MaxLength - 1 : MaxLength) + "...";
        }

        return new string([.. text.Select(character => MayBreakLine(character) ? ' ' : character)]);
    }

    public static string Describe(Node node) =>
        node.Kind switch
        {
            NodeKind.Object => "an object",
            NodeKind.Array => "a list",
            NodeKind.Null => "empty",
            _ => Quote(node.Text!),
        };

    private static bool MayBreakLine(char character) => char.IsControl(character) || character is '\u2028' or '\u2029';
}
