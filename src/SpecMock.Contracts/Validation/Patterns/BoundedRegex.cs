using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>A .NET regular expression that gives no verdict where it would throw or take too long.</summary>
internal sealed class BoundedRegex(string source)
{
    private static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(250);

    private Regex? regex = TryCreate(source, RegexOptions.None);

    public string Source { get; } = source;

    public Verdict Match(string text)
    {
        // Another thread may replace the field.
        var current = regex;
        if (current is null)
        {
            return Verdict.Unknown;
        }

        try
        {
            return current.IsMatch(text) ? Verdict.Valid : Verdict.Invalid;
        }
        catch (RegexMatchTimeoutException)
        {
#if NET
            // The linear engine is slow to build and lacks lookarounds, so it is the second choice.
            var wasLinear = current.Options.HasFlag(RegexOptions.NonBacktracking);
            if (!wasLinear && TryCreate(Source, RegexOptions.NonBacktracking) is { } linear)
            {
                regex = linear;
                return Match(text);
            }
#endif
            return Verdict.Unknown;
        }
    }

    private static Regex? TryCreate(string source, RegexOptions engine)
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
