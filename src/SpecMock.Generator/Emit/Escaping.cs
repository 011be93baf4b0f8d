using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecMock.Generator;

/// <summary>Keeps a document's text as text, in string literals and in documentation comments.</summary>
internal static class Escaping
{
    // IntelliSense shows no more, and some descriptions run to many pages.
    private const int MaxDocLength = 800;

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A literal for JSON, which stays readable as a raw string wherever that is safe.</summary>
    public static string JsonLiteral(string json)
    {
        const string RawQuotes = "\"\"\"";
        var isPrintableAscii = json.All(c => c is >= ' ' and <= '~');
        var fitsRawString = isPrintableAscii && json[0] != '"' && !json.Contains(RawQuotes);
        return fitsRawString ? RawQuotes + json + RawQuotes : Literal(json);
    }

    /// <summary>XML text on one line, with no character that ends a comment or that XML forbids.</summary>
    public static string Doc(string? text)
    {
        text ??= "";
        var xml = new StringBuilder();
        var needsSpace = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (CountsAsSpace(text, i))
            {
                needsSpace = xml.Length > 0;
                continue;
            }

            if (i > MaxDocLength)
            {
                return xml.Append('…').ToString();
            }

            if (needsSpace)
            {
                xml.Append(' ');
                needsSpace = false;
            }

            AppendEscaped(xml, text[i]);
            if (char.IsHighSurrogate(text[i]))
            {
                i++;
                xml.Append(text[i]);
            }
        }

        return xml.ToString();
    }

    public static string Code(string text) => $"<c>{Doc(text)}</c>";

    private static bool CountsAsSpace(string text, int index)
    {
        var c = text[index];
        var isLoneSurrogate = char.IsSurrogate(c) && !char.IsSurrogatePair(text, index);
        var isForbiddenInXml = char.IsControl(c) || c >= '\uFFFE' || isLoneSurrogate;
        return char.IsWhiteSpace(c) || isForbiddenInXml;
    }

    private static StringBuilder AppendEscaped(StringBuilder xml, char c) =>
        c switch
        {
            '<' => xml.Append("&lt;"),
            '>' => xml.Append("&gt;"),
            '&' => xml.Append("&amp;"),
            _ => xml.Append(c),
        };
}
