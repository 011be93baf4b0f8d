using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace SpecMock.Reading.Syntax;

/// <summary>What the text of a scalar means: by YAML 1.2's core schema, or where the place asks for a certain type.</summary>
internal static class Scalars
{
    // Converting from another base takes quadratic time, and nobody writes a number this long.
    private static readonly Regex HexOrOctal = new(@"\A0(?:x[0-9a-fA-F]{1,64}|o[0-7]{1,64})\z");

    /// <summary>The kind of an unquoted YAML scalar. JSON has no <c>.inf</c> or <c>.nan</c>, so they stay text.</summary>
    public static NodeKind KindOfPlain(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => NodeKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => NodeKind.Boolean,
            _ => text[0] <= '9' && ToJsonNumber(text) is not null ? NodeKind.Number : NodeKind.String,
        };

    /// <summary>Where only a boolean makes sense, its quoted form and YAML 1.1's words count too.</summary>
    public static bool? AsBoolean(this Node? node) =>
        node?.Text?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => null,
        };

    public static bool IsTrue(this Node? node) => node.AsBoolean() == true;

    /// <summary>A list's items, or a lone value as a list of one.</summary>
    public static IReadOnlyList<Node> AsList(this Node? node) =>
        node is null ? []
        : node.IsArray ? node.Items
        : [node];

    public static bool IsExtension(this Node member) => member.Key.StartsWith("x-", StringComparison.OrdinalIgnoreCase);

    /// <summary>The same digits in JSON's stricter spelling, or null if the text is no number.</summary>
    public static string? ToJsonNumber(string text)
    {
        if (text.Length > 2 && text[0] == '0' && text[1] is 'x' or 'o')
        {
            return HexOrOctal.IsMatch(text) ? FromOtherBase(text) : null;
        }

        var at = text.Length > 0 && text[0] is '-' or '+' ? 1 : 0;
        var whole = TakeDigits(text, ref at);
        var fraction = "";
        if (at < text.Length && text[at] == '.')
        {
            at++;
            fraction = TakeDigits(text, ref at);
        }

        if (whole.Length + fraction.Length == 0 || !IsExponentOrEnd(text, at))
        {
            return null;
        }

        whole = whole.TrimStart('0');
        return (text[0] == '-' ? "-" : "")
            + (whole.Length == 0 ? "0" : whole)
            + (fraction.Length == 0 ? "" : "." + fraction)
            + text.Substring(at);
    }

    private static bool IsExponentOrEnd(string text, int at)
    {
        if (at == text.Length || text[at] is not ('e' or 'E'))
        {
            return at == text.Length;
        }

        at += at + 1 < text.Length && text[at + 1] is '-' or '+' ? 2 : 1;
        return TakeDigits(text, ref at).Length > 0 && at == text.Length;
    }

    private static string TakeDigits(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && text[at] is >= '0' and <= '9')
        {
            at++;
        }

        return text.Substring(start, at - start);
    }

    private static string FromOtherBase(string text) =>
        text.Skip(2)
            .Aggregate(BigInteger.Zero, (value, digit) => (value * (text[1] == 'x' ? 16 : 8)) + Uri.FromHex(digit))
            .ToString(CultureInfo.InvariantCulture);
}
