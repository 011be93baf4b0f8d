using System.Globalization;
using System.Text;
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
                foreach (var option in alternatives.Options)
                {
                    Write(option);
                    text.Append('|');
                }

                text.Length--;
                break;
            case Sequence sequence:
                sequence.Items.ForEach(Write);
                break;
            case Group group:
                WriteGroup(group.Opening, group.Body);
                break;
            case Repeat repeat:
                WriteGroup("?:", repeat.Body);
                text.Append('{')
                    .Append(repeat.Min)
                    .Append(',')
                    .Append(repeat.Max == int.MaxValue ? null : repeat.Max)
                    .Append(repeat.IsLazy ? "}?" : "}");
                break;
            case Backreference reference:
                // In ECMA-262 a group that took no part matches the empty string.
                text.Append("(?(").Append(reference.Number).Append(@")\k<").Append(reference.Number).Append(">|)");
                break;
            case Assertion assertion:
                text.Append(assertion.DotNetSyntax);
                break;
            case CharacterSet set:
                WriteSet(set);
                break;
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
        var members = new StringBuilder();
        set.Ranges.ForEach(range => members.Append(Range(range.First, Math.Min(range.Last, char.MaxValue))));
        set.Categories.ForEach(category => members.Append(category.IsExcluded ? @"\P{" : @"\p{").Append(category.Code).Append('}'));
        var units =
            members.Length > 0 ? (set.IsNegated ? "^" : "") + members
            : set.IsNegated ? @"\s\S"
            : @"^\s\S";
        if (standIns is null)
        {
            text.Append('[').Append(units).Append(']');
            return;
        }

        var included = string.Concat(standIns.Select((codePoint, i) => set.Contains(codePoint) ? Unit(FirstStandIn + i) : ""));
        text.Append("(?:[").Append(units).Append("-[").Append(Range(FirstStandIn, LastStandIn)).Append("]]");
        text.Append(included.Length > 0 ? $"|[{included}])" : ")");
    }

    private static string Range(int first, int last) =>
        first > last ? ""
        : first == last ? Unit(first)
        : Unit(first) + "-" + Unit(last);

    private static string Unit(int unit) => @"\u" + unit.ToString("X4", CultureInfo.InvariantCulture);
}
