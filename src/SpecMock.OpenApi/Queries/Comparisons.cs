using System.Text.Json;
using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

/// <summary>The comparisons of RFC 9535, section 2.3.5.2.2. Null is the absence of a value.</summary>
internal static class Comparisons
{
    private const int StepsPerDigit = 4;

    /// <summary>Each comes before any that it starts with.</summary>
    public static readonly string[] Operators = ["==", "!=", "<=", ">=", "<", ">"];

    public static bool Holds(EditableNode? left, string symbol, EditableNode? right, QueryRun run) =>
        symbol switch
        {
            "==" => AreEqual(left, right, run),
            "!=" => !AreEqual(left, right, run),
            "<" => IsLess(left, right, run),
            ">" => IsLess(right, left, run),
            "<=" => IsLess(left, right, run) || AreEqual(left, right, run),
            _ => IsLess(right, left, run) || AreEqual(left, right, run),
        };

    private static bool AreEqual(EditableNode? left, EditableNode? right, QueryRun run)
    {
        run.SpendOnText(left?.Text);
        if (left is null || right is null)
        {
            return left == right;
        }

        if (left.Kind != right.Kind || left.Children.Count != right.Children.Count)
        {
            return false;
        }

        return left.Kind switch
        {
            NodeKind.Null => true,
            NodeKind.Boolean => left.Origin.IsTrue() == right.Origin.IsTrue(),
            NodeKind.Number => NumberOf(left, run).CompareTo(NumberOf(right, run)) == 0,
            NodeKind.String => left.Text == right.Text,
            NodeKind.Array => Enumerable.Range(0, left.Children.Count).All(i => AreEqual(left.Children[i], right.Children[i], run)),
            _ => left.Children.All(member => AreEqual(member, right.Member(member.Key), run)),
        };
    }

    private static bool IsLess(EditableNode? left, EditableNode? right, QueryRun run)
    {
        run.SpendOnText(left?.Text);
        return (left?.Kind, right?.Kind) switch
        {
            (NodeKind.Number, NodeKind.Number) => NumberOf(left!, run).CompareTo(NumberOf(right!, run)) < 0,
            (NodeKind.String, NodeKind.String) => ComesBefore(left!.Text!, right!.Text!),
            _ => false,
        };
    }

    private static ExactNumber NumberOf(EditableNode number, QueryRun run)
    {
        // Reading a long exponent takes quadratic time.
        long digits = number.Text!.Length;
        run.Spend(digits * (StepsPerDigit + (digits / 1000)));
        using var json = JsonDocument.Parse(Scalars.ToJsonNumber(number.Text) ?? "0");
        return new ExactNumber(json.RootElement);
    }

    // By code points, in which a surrogate pair comes after every single code unit.
    private static bool ComesBefore(string left, string right)
    {
        for (var i = 0; i < left.Length && i < right.Length; i++)
        {
            if (left[i] != right[i])
            {
                var areAlike = char.IsSurrogate(left[i]) == char.IsSurrogate(right[i]);
                return areAlike ? left[i] < right[i] : char.IsSurrogate(right[i]);
            }
        }

        return left.Length < right.Length;
    }
}
