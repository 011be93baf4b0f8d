using System.Text.Json;

namespace SpecMock.Contracts;

internal sealed partial class Evaluation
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
        if (!isOutermost && composites.IndexOf(schema, place.FirstComposite) is >= 0 and var loopStart)
        {
            return EndLoop(schema, loopStart, value, outerEvaluated);
        }

        var evaluated =
            outerEvaluated is not null || schema.UnevaluatedItems is not null || schema.UnevaluatedProperties is not null
                ? new EvaluatedSet()
                : null;
        var (stepsBefore, stepsHereBefore) = (steps++, place.Steps++);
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
                Remember(schema, isOutermost, evaluated, verdict);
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
            var target = schema.DynamicRef is { } anchor ? scope?.Find(anchor) ?? link : link;
            verdict &= Evaluate(target.Target, value, evaluated);
        }

        for (var i = 0; i < schema.AllOf.Count && !IsSettled(verdict); i++)
        {
            verdict &= Evaluate(schema.AllOf[i], value, evaluated);
        }

        if ((schema.OneOf.Count > 0 || schema.AnyOf.Count > 0 || schema.Discriminator is not null) && !IsSettled(verdict))
        {
            verdict &= CheckUnions(schema, value, evaluated);
        }

        if (schema.Not is { } forbidden && !IsSettled(verdict))
        {
            var matches = Probe(forbidden, value, null);
            verdict &=
                matches == Verdict.Valid ? Fail(schema, "not", value)
                : matches == Verdict.Invalid ? Verdict.Valid
                : Verdict.Unknown;
        }

        if (schema.If is not null && !IsSettled(verdict))
        {
            verdict &= CheckCondition(schema, value, evaluated);
        }

        if (schema.Dependencies.Count > 0 && value.ValueKind == JsonValueKind.Object)
        {
            verdict &= CheckDependencies(schema, value, evaluated);
        }

        return evaluated is null || IsSettled(verdict)
            ? verdict
            : verdict
                & value.ValueKind switch
                {
                    JsonValueKind.Object when schema.UnevaluatedProperties is not null => CheckUnevaluatedProperties(
                        schema,
                        value,
                        evaluated
                    ),
                    JsonValueKind.Array when schema.UnevaluatedItems is { } rest => CheckUnevaluatedItems(rest, value, evaluated),
                    _ => Verdict.Valid,
                };
    }

    private Verdict CheckCondition(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var condition = ProbeBranch(schema.If!, value, evaluated);
        var (then, otherwise) = (schema.Then ?? Schema.Any, schema.Else ?? Schema.Any);
        if (condition != Verdict.Unknown)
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
        var isKnown = memo!.TryGetValue(new MemoKey(schema, place.Id, scope, isOutermost, evaluated is not null), out var known);
        verdict = known.Verdict;
        if (!isKnown || (verdict == Verdict.Invalid && !IsSettled(verdict)))
        {
            return false;
        }

        evaluated = known.Evaluated;
        return true;
    }

    private void Remember(Schema schema, bool isOutermost, EvaluatedSet? evaluated, Verdict verdict) =>
        (memo ??= [])[new MemoKey(schema, place.Id, scope, isOutermost, evaluated is not null)] = (verdict, evaluated);

    private readonly record struct MemoKey(Schema Schema, ulong Place, DynamicScope? Scope, bool IsOutermost, bool TracksEvaluated);
}
