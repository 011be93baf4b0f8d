using System.Text;
using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>A <c>pattern</c> with the meaning that ECMA-262 gives it. One that cannot be read or takes too long has no verdict.</summary>
internal sealed class EcmaPattern
{
    private static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(250);

    private readonly Matcher? overCodeUnits;

    // Texts with characters beyond U+FFFF mostly give the same translation, so the last one is kept.
    private Matcher? overCodePoints;

    public EcmaPattern(string source)
    {
        // With the slashes of a JavaScript literal taken as text, such a pattern could match nothing.
        var isLiteral = source.StartsWith("/^", StringComparison.Ordinal) && source.EndsWith("$/", StringComparison.Ordinal);
        Parsed = PatternParser.Parse(isLiteral ? source.Substring(1, source.Length - 2) : source);
        overCodeUnits = Parsed is { IsExact: true } ? new Matcher(RegexWriter.Write(Parsed.Root, null)) : null;
    }

    public ParsedPattern? Parsed { get; }

    public Verdict Match(string text)
    {
        if (overCodeUnits is null)
        {
            return Verdict.Unknown;
        }

        if (JsonText.Length(text) == text.Length)
        {
            return overCodeUnits.Match(text);
        }

        return MatchCodePoints(text) | (Parsed!.NamesSurrogates ? overCodeUnits.Match(text) : Verdict.Invalid);
    }

    private Verdict MatchCodePoints(string text)
    {
        var standIns = new List<int>();
        var narrowed = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsSurrogate(text[i]))
            {
                narrowed.Append(text[i]);
                continue;
            }

            var codePoint = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text[i], text[++i]) : text[i];
            if (!standIns.Contains(codePoint))
            {
                standIns.Add(codePoint);
            }

            var standIn = RegexWriter.FirstStandIn + standIns.IndexOf(codePoint);
            if (standIn > RegexWriter.LastStandIn)
            {
                return Verdict.Unknown;
            }

            narrowed.Append((char)standIn);
        }

        var source = RegexWriter.Write(Parsed!.Root, standIns);
        var matcher = overCodePoints is { } last && last.Source == source ? last : overCodePoints = new Matcher(source);
        return matcher.Match(narrowed.ToString());
    }

    private sealed class Matcher(string source)
    {
        private Regex? regex = Create(source, RegexOptions.None);

        public string Source { get; } = source;

        public Verdict Match(string text)
        {
            var used = regex;
            try
            {
                return used is null ? Verdict.Unknown
                    : used.IsMatch(text) ? Verdict.Valid
                    : Verdict.Invalid;
            }
            catch (RegexMatchTimeoutException)
            {
#if NET
                // The linear engine is slow to build and lacks lookarounds, so it is the second choice.
                if (!used!.Options.HasFlag(RegexOptions.NonBacktracking) && Create(Source, RegexOptions.NonBacktracking) is { } linear)
                {
                    regex = linear;
                    return Match(text);
                }
#endif
                return Verdict.Unknown;
            }
        }

        private static Regex? Create(string source, RegexOptions engine)
        {
            try
            {
                return new Regex(source, engine | RegexOptions.CultureInvariant, Timeout);
            }
            catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
            {
                return null;
            }
        }
    }
}
