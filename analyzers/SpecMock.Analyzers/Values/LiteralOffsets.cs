using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>Finds where each character of a string literal's value stands in the source.</summary>
internal static class LiteralOffsets
{
    private const int LongEscapeLength = 10;

    /// <summary>For each character of the value, and for its end, the offset in the token's text.</summary>
    public static List<int> Of(SyntaxToken literal) =>
        literal.Kind() switch
        {
            SyntaxKind.MultiLineRawStringLiteralToken => OfMultiLineRaw(literal.Text, literal.ValueText),
            SyntaxKind.SingleLineRawStringLiteralToken => OfSingleLineRaw(literal.Text, literal.ValueText),
            _ => OfEscaped(literal.Text, literal.IsVerbatimStringLiteral()),
        };

    private static List<int> OfSingleLineRaw(string token, string value)
    {
        var openingQuotes = (token.Length - value.Length) / 2;
        return [.. Enumerable.Range(openingQuotes, value.Length + 1)];
    }

    // Each line of the value is the end of its line in the token; what goes before is indentation.
    private static List<int> OfMultiLineRaw(string token, string value)
    {
        var written = SourceText.From(token).Lines;
        var offsets = new List<int>();
        foreach (var line in SourceText.From(value).Lines.Take(written.Count - 1))
        {
            var first = written[line.LineNumber + 1].End - line.Span.Length;
            var isLast = line.EndIncludingLineBreak == line.End;
            var count = isLast ? line.Span.Length + 1 : line.SpanIncludingLineBreak.Length;
            offsets.AddRange(Enumerable.Range(first, count));
        }

        return offsets;
    }

    private static List<int> OfEscaped(string token, bool isVerbatim)
    {
        var offsets = new List<int>();
        var at = token.IndexOf('"') + 1;
        while (at < token.Length - 1)
        {
            offsets.Add(at);
            var length = isVerbatim ? VerbatimLength(token[at]) : EscapedLength(token, at);
            var isSurrogatePair = length == LongEscapeLength && string.CompareOrdinal(token, at, @"\U0000", 0, 6) != 0;
            if (isSurrogatePair)
            {
                offsets.Add(at);
            }

            at += length;
        }

        offsets.Add(at);
        return offsets;
    }

    private static int VerbatimLength(char c) => c == '"' ? 2 : 1;

    private static int EscapedLength(string token, int at)
    {
        if (token[at] != '\\')
        {
            return 1;
        }

        return token[at + 1] switch
        {
            'u' => 6,
            'U' => LongEscapeLength,
            'x' => 2 + token.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
            _ => 2,
        };
    }
}
