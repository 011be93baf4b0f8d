using System.Text;

namespace SpecMock;

internal enum SecretKind
{
    Text,
    Number,
    Boolean,
    Null,

    /// <summary>A whole JSON object or array. Each scalar in it has a span of its own.</summary>
    Group,
}

/// <summary>Where a credential stands in a text.</summary>
/// <param name="Start">The index of its first character.</param>
/// <param name="End">The index after its last.</param>
/// <param name="Kind">The type of its value.</param>
/// <param name="IsJsonLiteral">True if it stands in JSON without quotes, so that text in its place needs them.</param>
internal readonly record struct SecretSpan(int Start, int End, SecretKind Kind, bool IsJsonLiteral = false)
{
    /// <summary>For formats that have only text, where the value itself tells its type.</summary>
    public static SecretSpan OfText(string text, int start, int end) => new(start, end, KindOf(text.AsSpan(start..end)));

    public static SecretKind KindOf(ReadOnlySpan<char> value)
    {
        if (value is "true" or "false")
        {
            return SecretKind.Boolean;
        }

        return value.IsEmpty || value.ContainsAnyExceptInRange('0', '9') ? SecretKind.Text : SecretKind.Number;
    }

    /// <summary>The text with each span replaced. Spans that overlap are replaced as one.</summary>
    public static string Replace(string text, IEnumerable<SecretSpan> spans, Func<SecretSpan, string> replacement)
    {
        var result = new StringBuilder();
        var position = 0;
        foreach (var span in spans.OrderBy(span => span.Start).ThenByDescending(span => span.End))
        {
            if (span.Start >= position)
            {
                result.Append(text, position, span.Start - position).Append(replacement(span));
            }

            position = Math.Max(position, span.End);
        }

        return result.Append(text, position, text.Length - position).ToString();
    }

    /// <summary>Text to stand in this span's place, such that JSON stays JSON.</summary>
    public string Fit(string replacement) => IsJsonLiteral ? $"\"{replacement}\"" : replacement;
}
