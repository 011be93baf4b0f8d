using System.Globalization;
using System.Text;
using static System.FormattableString;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

/// <summary>Writes a parsed pattern in .NET's syntax, spelling out every class whose meaning differs there.</summary>
internal sealed class RegexWriter
{
    public const char FirstStandIn = '\uD800';
    public const char LastStandIn = '\uDFFF';

    private readonly StringBuilder text = new();
    private readonly List<int>? standIns;

    private RegexWriter(List<int>? standIns) => this.standIns = standIns;

    /// <summary>
    /// .NET matches code units. For it to see a code point beyond them as one character, the text holds
    /// a lone surrogate in its place, and <paramref name="standIns"/> says which code point each stands for.
    /// </summary>
    public static string Write(PatternNode root, List<int>? standIns)
    {
        var writer = new RegexWriter(standIns);
        writer.Write(root);
        return writer.text.ToString();
    }

    private void Write(PatternNode node)
    {
        switch (node)
        {
            case Alternatives alternatives:
                WriteAlternatives(alternatives.Options);
                break;
            case Sequence sequence:
                sequence.Items.ForEach(Write);
                break;
            case Group group:
                WriteGroup(group.Opening, group.Body);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case Backreference reference:
                // In ECMA-262 a group that took no part matches the empty string.
                text.Append(Invariant($@"(?({reference.Number})\k<{reference.Number}>|)"));
                break;
            case Assertion assertion:
                text.Append(assertion.DotNetSyntax);
                break;
            case CharacterSet set:
                WriteSet(set);
                break;
        }
    }

    private void WriteAlternatives(List<PatternNode> options)
    {
        var separator = "";
        foreach (var option in options)
        {
            text.Append(separator);
            Write(option);
            separator = "|";
        }
    }

    private void WriteRepeat(Repeat repeat)
    {
        var max = repeat.Max == int.MaxValue ? null : repeat.Max;
        WriteGroup("?:", repeat.Body);
        text.Append('{').Append(repeat.Min).Append(',').Append(max).Append('}');
        if (repeat.IsLazy)
        {
            text.Append('?');
        }
    }

    private void WriteGroup(string opening, PatternNode body)
    {
        text.Append('(').Append(opening);
        Write(body);
        text.Append(')');
    }

    private void WriteSet(CharacterSet set)
    {
        var units = ClassContentOf(set);
        if (standIns is null)
        {
            text.Append('[').Append(units).Append(']');
            return;
        }

        // A stand-in belongs to the set only if its code point does, so all are subtracted and those are added again.
        var withoutStandIns = $"[{units}-[{Range(FirstStandIn, LastStandIn)}]]";
        var included = string.Concat(standIns.Select((codePoint, i) => set.Contains(codePoint) ? Unit(FirstStandIn + i) : ""));
        text.Append(included.Length > 0 ? $"(?:{withoutStandIns}|[{included}])" : $"(?:{withoutStandIns})");
    }

    /// <summary>What goes between the brackets to match the set's code units.</summary>
    private static string ClassContentOf(CharacterSet set)
    {
        var members = new StringBuilder();
        foreach (var (first, last) in set.Ranges)
        {
            members.Append(Range(first, Math.Min(last, char.MaxValue)));
        }

        foreach (var (code, isExcluded) in set.Categories)
        {
            members.Append(isExcluded ? @"\P{" : @"\p{").Append(code).Append('}');
        }

        // .NET has no empty class.
        if (members.Length == 0)
        {
            return set.IsNegated ? @"\s\S" : @"^\s\S";
        }

        return set.IsNegated ? "^" + members : members.ToString();
    }

    private static string Range(int first, int last)
    {
        if (first > last)
        {
            return "";
        }

        return first == last ? Unit(first) : Unit(first) + "-" + Unit(last);
    }

    private static string Unit(int unit) => @"\u" + unit.ToString("X4", CultureInfo.InvariantCulture);
}
