using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>One numeric keyword of a schema, with its limit read once.</summary>
internal sealed class NumberRule(string keyword, JsonNumber limit, Func<JsonNumber, JsonNumber, bool> holds)
{
    public string Keyword { get; } = keyword;

    public static List<NumberRule> AllOf(Schema schema)
    {
        var rules = new List<NumberRule>();
        Add("minimum", schema.Minimum, static (number, limit) => number.CompareTo(limit) >= 0);
        Add("maximum", schema.Maximum, static (number, limit) => number.CompareTo(limit) <= 0);
        Add("exclusiveMinimum", schema.ExclusiveMinimum, static (number, limit) => number.CompareTo(limit) > 0);
        Add("exclusiveMaximum", schema.ExclusiveMaximum, static (number, limit) => number.CompareTo(limit) < 0);
        Add("multipleOf", schema.MultipleOf, static (number, step) => number.IsMultipleOf(step));
        return rules;

        void Add(string keyword, JsonElement? written, Func<JsonNumber, JsonNumber, bool> holds)
        {
            if (written is { ValueKind: JsonValueKind.Number } limit)
            {
                rules.Add(new NumberRule(keyword, new JsonNumber(limit), holds));
            }
        }
    }

    public bool HoldsFor(JsonNumber number) => holds(number, limit);
}
