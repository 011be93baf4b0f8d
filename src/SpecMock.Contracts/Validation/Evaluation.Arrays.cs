using System.Text.Json;

namespace SpecMock.Contracts;

internal sealed partial class Evaluation
{
    private Verdict CheckArray(Schema schema, JsonElement array, EvaluatedSet? evaluated)
    {
        var length = array.GetArrayLength();
        var verdict =
            length < schema.MinItems ? Fail(schema, "minItems", array)
            : length > schema.MaxItems ? Fail(schema, "maxItems", array)
            : Verdict.Valid;

        var prefixLength = schema.PrefixItems.Count;
        var position = 0;
        foreach (var item in array.EnumerateArray())
        {
            if (IsSettled(verdict) || (position < prefixLength ? schema.PrefixItems[position] : schema.Items) is not { } itemSchema)
            {
                break;
            }

            evaluated?.Add(position);
            verdict &= EvaluateChild(itemSchema, item, position++, null);
        }

        if (schema.Contains is not null && !IsSettled(verdict))
        {
            verdict &= CheckContains(schema, array, evaluated);
        }

        if (schema.UniqueItems && length > 1 && !IsSettled(verdict))
        {
            verdict &= CheckUnique(schema, array);
        }

        return verdict;
    }

    private Verdict CheckContains(Schema schema, JsonElement array, EvaluatedSet? evaluated)
    {
        int certain = 0,
            possible = 0,
            position = 0;
        foreach (var item in array.EnumerateArray())
        {
            var verdict = ProbeChild(schema.Contains!, item, position);
            if (verdict != Verdict.Invalid)
            {
                possible++;
                certain += verdict == Verdict.Valid ? 1 : 0;
                evaluated?.Add(position);
            }

            position++;
        }

        evaluated?.IsUncertain |= possible > certain;
        var least = schema.MinContains ?? 1;
        return possible < least ? Fail(schema, schema.MinContains is null ? "contains" : "minContains", array)
            : certain > schema.MaxContains ? Fail(schema, "maxContains", array)
            : certain < least || possible > schema.MaxContains ? Verdict.Unknown
            : Verdict.Valid;
    }

    private Verdict CheckUnique(Schema schema, JsonElement array)
    {
        var verdict = Verdict.Valid;
        var firstPositions = new Dictionary<JsonElement, int>(array.GetArrayLength(), JsonEquality.Comparer);
        var position = 0;
        foreach (var item in array.EnumerateArray())
        {
            if (options.HasUnknowns && Unknowns.AreIn(item))
            {
                verdict = Verdict.Unknown;
            }
            else if (firstPositions.TryGetValue(item, out var first))
            {
                report?.Add(schema, "uniqueItems", array, $"must have no duplicates, but items {first} and {position} are equal");
                return Verdict.Invalid;
            }
            else
            {
                firstPositions.Add(item, position);
            }

            position++;
        }

        return verdict;
    }

    private Verdict CheckUnevaluatedItems(Schema rest, JsonElement array, EvaluatedSet evaluated)
    {
        var verdict = evaluated.IsUncertain ? Verdict.Unknown : Verdict.Valid;
        var position = 0;
        foreach (var item in array.EnumerateArray())
        {
            if (!evaluated.Contains(position) && !IsSettled(verdict))
            {
                evaluated.Add(position);
                verdict &= EvaluateChild(rest, item, position, null);
            }

            position++;
        }

        return verdict;
    }
}
