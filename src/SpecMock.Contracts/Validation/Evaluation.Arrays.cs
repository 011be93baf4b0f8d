using System.Text.Json;

namespace SpecMock.Contracts;

internal partial struct Evaluation
{
    private Verdict CheckArray(Schema schema, JsonElement array, EvaluatedSet? evaluated)
    {
        var length = array.GetArrayLength();
        var verdict = Verdict.Valid;
        if (length < schema.MinItems)
        {
            verdict = Fail(schema, "minItems", array);
        }
        else if (length > schema.MaxItems)
        {
            verdict = Fail(schema, "maxItems", array);
        }

        var position = 0;
        foreach (var item in array.EnumerateArray())
        {
            var itemSchema = position < schema.PrefixItems.Count ? schema.PrefixItems[position] : schema.Items;
            if (itemSchema is null || IsSettled(verdict))
            {
                break;
            }

            evaluated?.Add(position);
            verdict &= EvaluateChild(itemSchema, item, position, null);
            position++;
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
        var certain = 0;
        var possible = 0;
        var position = 0;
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
        if (possible < least)
        {
            return Fail(schema, schema.MinContains is null ? "contains" : "minContains", array);
        }

        if (certain > schema.MaxContains)
        {
            return Fail(schema, "maxContains", array);
        }

        var mightFail = certain < least || possible > schema.MaxContains;
        return mightFail ? Verdict.Unknown : Verdict.Valid;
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
                return Fail(schema, "uniqueItems", array, $"must have no duplicates, but items {first} and {position} are equal");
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
                verdict &= IsWaived("unevaluatedItems") ? Verdict.Unknown : EvaluateChild(rest, item, position, null);
            }

            position++;
        }

        return verdict;
    }
}
