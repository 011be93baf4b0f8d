using System.Runtime.InteropServices;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>
/// One walk of a value against a schema. The same code judges and explains, so the two cannot disagree:
/// without a report it stops at the first failure and builds no text.
/// </summary>
/// <remarks>A struct, since every request makes several. A copy would lose what the walk learns.</remarks>
[StructLayout(LayoutKind.Auto)]
internal partial struct Evaluation(ValidationOptions options)
{
    private const int MaxAliasHops = 8;

    private ViolationReport? report;
    private int depth;
    private Place place;

    /// <summary>Kept only for a report, or for a waiver that has a pointer.</summary>
    private ValuePath? path;

    public Verdict Judge(Schema schema, JsonElement value)
    {
        path = options.Leniency is { HasPointers: true } ? StartPath() : null;
        return Evaluate(schema, value, null);
    }

    public IReadOnlyList<Violation> Explain(Schema schema, JsonElement value)
    {
        path = StartPath();
        var explanation = new ViolationReport(path, options.Part);
        report = explanation;
        Evaluate(schema, value, null);
        report = null;
        return explanation.Violations;
    }

    private ValuePath StartPath()
    {
        var start = new ValuePath();
        if (options.ItemIndex is { } index)
        {
            start.Enter(null, index);
        }

        return start;
    }

    private Verdict Evaluate(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        if (IsUnknown(value))
        {
            return Verdict.Unknown;
        }

        // An alias that is left after these hops is taken as a composite, where loops are caught.
        var prepared = PreparedSchema.Of(schema);
        for (var hops = 0; prepared.IsAlias && hops < MaxAliasHops; hops++)
        {
            prepared = PreparedSchema.Of(prepared.Schema.Ref!.Target);
        }

        if ((prepared.Schema.Nullable || prepared.Schema.IsNullMeant) && value.ValueKind == JsonValueKind.Null)
        {
            return Verdict.Valid;
        }

        depth++;
        var verdict = StackGuard.IsLow(depth)
            ? EvaluateOnFreshStack(prepared.Schema, value, evaluated)
            : EvaluateKeywords(prepared, value, evaluated);
        depth--;
        return verdict;
    }

    private Verdict EvaluateOnFreshStack(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        // Another thread cannot reach a struct on this one's stack.
        var onHeap = this;
        var verdict = StackGuard.OnFreshStack(() => onHeap.Evaluate(schema, value, evaluated));
        this = onHeap;
        return verdict;
    }

    private Verdict EvaluateKeywords(PreparedSchema prepared, JsonElement value, EvaluatedSet? evaluated) =>
        prepared.IsComposite ? EvaluateComposite(prepared, value, evaluated) : EvaluateOwnKeywords(prepared, value, evaluated);

    private Verdict EvaluateOwnKeywords(PreparedSchema prepared, JsonElement value, EvaluatedSet? evaluated)
    {
        var schema = prepared.Schema;
        if (IsEnumSpeltOtherwise(schema, value))
        {
            return Verdict.Unknown;
        }

        var refusesFraction = schema.IntegerHasNoFraction || RequestHas(schema, Habits.IntegersHaveNoFraction);
        if (!JsonKinds.Admits(schema.Types, value, refusesFraction))
        {
            return Fail(schema, "type", value);
        }

        var enumVerdict = schema.Enum is null ? Verdict.Valid : CheckEnum(prepared, value);
        if (enumVerdict == Verdict.Invalid)
        {
            return enumVerdict;
        }

        var kindVerdict = value.ValueKind switch
        {
            JsonValueKind.Object when prepared.HasObjectRules => CheckObject(prepared, value, evaluated),
            JsonValueKind.Array when prepared.HasArrayRules => CheckArray(schema, value, evaluated),
            JsonValueKind.String when prepared.HasStringRules || schema.Format is not null => CheckString(prepared, value),
            JsonValueKind.Number when prepared.HasNumberRules || schema.Format is not null => CheckNumber(prepared, value),
            _ => Verdict.Valid,
        };
        return enumVerdict & kindVerdict;
    }

    /// <summary>Evaluates a member or an item. Only the path needs the <paramref name="name"/>, which is null for an item.</summary>
    private Verdict EvaluateChild(Schema schema, JsonElement child, int position, string? name)
    {
        var parent = place;
        place = new Place(parent.IdOfChild(position), composites?.Count ?? 0);
        path?.Enter(name, position);
        var verdict = Evaluate(schema, child, null);
        path?.Leave();
        place = parent;
        return verdict;
    }

    /// <summary>Evaluates a schema whose failure is not in itself a violation.</summary>
    private Verdict Probe(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var outerReport = report;
        var outerChoice = place.LastChoice;
        report = null;
        place.LastChoice = composites?.Count ?? 0;
        var verdict = Evaluate(schema, value, evaluated);
        report = outerReport;
        place.LastChoice = outerChoice;
        return verdict;
    }

    private Verdict ProbeChild(Schema schema, JsonElement child, int position)
    {
        var outerReport = report;
        report = null;
        var verdict = EvaluateChild(schema, child, position, null);
        report = outerReport;
        return verdict;
    }

    /// <summary>A waived failure is unknown and not valid, so that it cannot make two branches of a <c>oneOf</c> overlap.</summary>
    private Verdict Fail(Schema schema, string rule, JsonElement value, string? message = null)
    {
        if (IsWaived(rule))
        {
            return Verdict.Unknown;
        }

        report?.Add(schema, rule, value, message);
        return Verdict.Invalid;
    }

    private bool IsUnknown(JsonElement value) => options.HasUnknowns && Unknowns.IsUnknown(value);

    private bool IsSettled(Verdict verdict) => verdict == Verdict.Invalid && (report is null || report.IsFull);

    /// <summary>The state that belongs to the value in hand, and starts afresh for each of its children.</summary>
    private struct Place(ulong id, int firstComposite)
    {
        /// <summary>A 64-bit digest of the path, since a <see cref="JsonElement"/> shows no identity of its own.</summary>
        public readonly ulong Id = id;

        /// <summary>Where this value's entries start in the stack of composites.</summary>
        public readonly int FirstComposite = firstComposite;

        /// <summary>The height of that stack when evaluation last entered a schema that may fail without harm.</summary>
        public int LastChoice;

        /// <summary>How many composites have been applied to this value.</summary>
        public int Steps;

        public readonly ulong IdOfChild(int position)
        {
            var mixed = unchecked((Id + (uint)position + 1) * 0x9E3779B97F4A7C15);
            mixed = unchecked((mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93);
            return mixed ^ (mixed >> 32);
        }
    }
}
