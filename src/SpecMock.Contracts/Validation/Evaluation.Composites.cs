using System.Text.Json;

namespace SpecMock.Contracts;

internal partial struct Evaluation
{
    // Only costly results are remembered: that bounds repeated work, and ordinary values allocate nothing for it.
    private const int StepsWorthRemembering = 32;

    // Below a value's outermost schema, the schemas around can excuse a property or end a loop. Such a result
    // is reused only where schemas pile up on one value so that the alternative is exponential time.
    private const int InnerStepsWorthRemembering = 512;

    /// <summary>The composites being evaluated, outermost first.</summary>
    private List<Schema>? composites;
    private Dictionary<MemoKey, (Verdict Verdict, EvaluatedSet? Evaluated)>? memo;
    private DynamicScope? scope;
    private int steps;

    private Verdict EvaluateComposite(PreparedSchema prepared, JsonElement value, EvaluatedSet? outerEvaluated)
    {
        var schema = prepared.Schema;
        composites ??= [];
        var isOutermost = composites.Count == place.FirstComposite;
        var loopStart = isOutermost ? -1 : composites.IndexOf(schema, place.FirstComposite);
        if (loopStart >= 0)
        {
            return EndLoop(schema, loopStart, value, outerEvaluated);
        }

        var tracksEvaluated = outerEvaluated is not null || schema.UnevaluatedItems is not null || schema.UnevaluatedProperties is not null;
        var evaluated = tracksEvaluated ? new EvaluatedSet() : null;
        var stepsBefore = steps++;
        var stepsHereBefore = place.Steps++;
        if (memo is null || !TryRecall(schema, isOutermost, ref evaluated, out var verdict))
        {
            var outerScope = scope;
            scope = schema.DynamicAnchors.Count > 0 ? DynamicScope.Enter(scope, schema) : scope;
            composites.Add(schema);
            verdict = EvaluateAllKeywords(prepared, value, evaluated);
            composites.RemoveAt(composites.Count - 1);
            scope = outerScope;
            var wasCostly = isOutermost
                ? steps - stepsBefore > StepsWorthRemembering
                : place.Steps - stepsHereBefore > InnerStepsWorthRemembering;
            if (wasCostly && composites.Count > 0)
            {
                memo ??= [];
                memo[KeyOf(schema, isOutermost, evaluated)] = (verdict, evaluated);
            }
        }

        // Merged even after a failure, or a report would go on to call every member unevaluated.
        outerEvaluated?.Merge(evaluated, Verdict.Valid);
        return verdict;
    }

    private Verdict EvaluateAllKeywords(PreparedSchema prepared, JsonElement value, EvaluatedSet? evaluated)
    {
        var schema = prepared.Schema;
        var verdict = EvaluateOwnKeywords(prepared, value, evaluated);
        if (verdict == Verdict.Invalid && (report is null || !JsonKinds.Admits(schema.Types, value)))
        {
            return verdict;
        }

        if (schema.Ref is { } link)
        {
            var overriding = schema.DynamicRef is { } anchor ? scope?.Find(anchor) : null;
            verdict &= Evaluate((overriding ?? link).Target, value, evaluated);
        }

        for (var i = 0; i < schema.AllOf.Count && !IsSettled(verdict); i++)
        {
            verdict &= Evaluate(schema.AllOf[i], value, evaluated);
        }

        if (prepared.IsUnion && !IsSettled(verdict))
        {
            verdict &= CheckUnions(schema, value, evaluated);
        }

        if (schema.Not is not null && !IsSettled(verdict))
        {
            verdict &= CheckNot(schema, value);
        }

        if (schema.If is not null && !IsSettled(verdict))
        {
            verdict &= CheckCondition(schema, value, evaluated);
        }

        if (schema.Dependencies.Count > 0 && value.ValueKind == JsonValueKind.Object)
        {
            verdict &= CheckDependencies(schema, value, evaluated);
        }

        if (evaluated is not null && !IsSettled(verdict))
        {
            verdict &= CheckUnevaluated(schema, value, evaluated);
        }

        return verdict;
    }

    private Verdict CheckUnevaluated(Schema schema, JsonElement value, EvaluatedSet evaluated) =>
        value.ValueKind switch
        {
            JsonValueKind.Object when schema.UnevaluatedProperties is not null => CheckUnevaluatedProperties(schema, value, evaluated),
            JsonValueKind.Array when schema.UnevaluatedItems is { } rest => CheckUnevaluatedItems(rest, value, evaluated),
            _ => Verdict.Valid,
        };

    private Verdict CheckNot(Schema schema, JsonElement value) =>
        Ask(schema.Not!, value, null) switch
        {
            Verdict.Valid => Fail(schema, "not", value),
            Verdict.Invalid => Verdict.Valid,
            _ => Verdict.Unknown,
        };

    private Verdict CheckCondition(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var condition = Ask(schema.If!, value, evaluated);
        var then = schema.Then ?? Schema.Any;
        var otherwise = schema.Else ?? Schema.Any;
        if (condition != Verdict.Unknown && !IsWaived("if"))
        {
            return Evaluate(condition == Verdict.Valid ? then : otherwise, value, evaluated);
        }

        var either = ProbeBranch(then, value, evaluated) | ProbeBranch(otherwise, value, evaluated);
        return either == Verdict.Invalid ? Fail(schema, "if", value) : Verdict.Unknown;
    }

    /// <summary>Probes a schema, and counts what it looked at as evaluated unless it failed.</summary>
    private Verdict ProbeBranch(Schema branch, JsonElement value, EvaluatedSet? evaluated)
    {
        var own = evaluated is null ? null : new EvaluatedSet();
        var verdict = Probe(branch, value, own);
        evaluated?.Merge(own, verdict);
        return verdict;
    }

    /// <summary>
    /// A schema has come back to itself on the same value, as a base does through its subtype. If each step
    /// must hold, the first visit does all the checking. Through a choice, JSON Schema gives it no meaning.
    /// </summary>
    private Verdict EndLoop(Schema schema, int loopStart, JsonElement value, EvaluatedSet? evaluated)
    {
        if (evaluated is not null && value.ValueKind == JsonValueKind.Object)
        {
            MarkDeclared(SchemaParts.Of(schema), value, evaluated);
        }

        return loopStart >= place.LastChoice ? Verdict.Valid : Verdict.Unknown;
    }

    private static void MarkDeclared(List<Schema> parts, JsonElement value, EvaluatedSet evaluated)
    {
        var position = 0;
        foreach (var name in value.EnumerateObject().Select(JsonText.NameOf))
        {
            if (parts.Exists(part => part.AdditionalProperties is not null || PreparedSchema.Of(part).SchemasOfMember(name).Any()))
            {
                evaluated.Add(position);
            }

            position++;
        }
    }

    private bool TryRecall(Schema schema, bool isOutermost, ref EvaluatedSet? evaluated, out Verdict verdict)
    {
        var isKnown = memo!.TryGetValue(KeyOf(schema, isOutermost, evaluated), out var known);
        verdict = known.Verdict;
        var needsExplaining = verdict == Verdict.Invalid && !IsSettled(verdict);
        if (!isKnown || needsExplaining)
        {
            return false;
        }

        evaluated = known.Evaluated;
        return true;
    }

    private MemoKey KeyOf(Schema schema, bool isOutermost, EvaluatedSet? evaluated) =>
        new(schema, place.Id, scope, isOutermost, TracksEvaluated: evaluated is not null, isInQuestion);

    private readonly record struct MemoKey(
        Schema Schema,
        ulong Place,
        DynamicScope? Scope,
        bool IsOutermost,
        bool TracksEvaluated,
        bool IsInQuestion
    );
}
