using System.Text;

namespace SpecMock.Contracts;

/// <summary>A <c>pattern</c> with the meaning that ECMA-262 gives it. One that cannot be read or takes too long has no verdict.</summary>
internal sealed class EcmaPattern
{
    private readonly BoundedRegex? overCodeUnits;

    // Texts with characters beyond U+FFFF mostly give the same translation, so the last one is kept.
    private BoundedRegex? overCodePoints;

    public EcmaPattern(string source)
    {
        // With the slashes of a JavaScript literal taken as text, such a pattern could match nothing.
        var isLiteral = source.StartsWith("/^", StringComparison.Ordinal) && source.EndsWith("$/", StringComparison.Ordinal);
        Parsed = PatternParser.Parse(isLiteral ? source.Substring(1, source.Length - 2) : source);
        if (Parsed is { IsExact: true })
        {
            overCodeUnits = new BoundedRegex(RegexWriter.Write(Parsed.Root, standIns: null));
        }
    }

    public ParsedPattern? Parsed { get; }

    public Verdict Match(string text)
    {
        if (overCodeUnits is null)
        {
            return Verdict.Unknown;
        }

        var hasSurrogatePairs = JsonText.Length(text) < text.Length;
        if (!hasSurrogatePairs)
        {
            return overCodeUnits.Match(text);
        }

        var verdict = MatchCodePoints(text);
        return Parsed!.NamesSurrogates ? verdict | overCodeUnits.Match(text) : verdict;
    }

    /// <summary>
    /// The text with one code unit for each code point, as <see cref="RegexWriter"/> describes; null if the stand-ins run out.
    /// </summary>
    private static string? Narrow(string text, List<int> standIns)
    {
        var narrowed = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsSurrogate(text[i]))
            {
                narrowed.Append(text[i]);
                continue;
            }

            int codePoint = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                codePoint = char.ConvertToUtf32(text, i);
                i++;
            }

            if (!standIns.Contains(codePoint))
            {
                standIns.Add(codePoint);
            }

            var standIn = RegexWriter.FirstStandIn + standIns.IndexOf(codePoint);
            if (standIn > RegexWriter.LastStandIn)
            {
                return null;
            }

            narrowed.Append((char)standIn);
        }

        return narrowed.ToString();
    }

    private Verdict MatchCodePoints(string text)
    {
        var standIns = new List<int>();
        var narrowed = Narrow(text, standIns);
        if (narrowed is null)
        {
            return Verdict.Unknown;
        }

        var source = RegexWriter.Write(Parsed!.Root, standIns);
        var regex = overCodePoints;
        if (regex is null || regex.Source != source)
        {
            regex = new BoundedRegex(source);
            overCodePoints = regex;
        }

        return regex.Match(narrowed);
    }
}
