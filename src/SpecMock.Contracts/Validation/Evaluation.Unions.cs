using System.Text.Json;

namespace SpecMock.Contracts;

internal sealed partial class Evaluation
{
    private Verdict CheckUnions(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var (hasOneOf, hasAnyOf) = (schema.OneOf.Count > 0, schema.AnyOf.Count > 0);
        var verdict = Verdict.Valid;
        if (schema.Discriminator is { } discriminator && !options.IgnoreDiscriminators && value.ValueKind == JsonValueKind.Object)
        {
            if (HidesTag(discriminator, value))
            {
                return CheckAnySubtype(schema, value, evaluated);
            }

            if (FindMapped(discriminator, value) is { } mapped)
            {
                verdict = Evaluate(BranchFor(mapped, hasOneOf ? schema.OneOf : schema.AnyOf), value, evaluated);
                (hasOneOf, hasAnyOf) = (false, hasOneOf && hasAnyOf);
            }
        }

        if (hasOneOf)
        {
            verdict &= CheckOneOf(schema, value, evaluated);
        }

        return hasAnyOf && !IsSettled(verdict) ? verdict & CheckAnyOf(schema, value, evaluated) : verdict;
    }

    private Verdict CheckAnyOf(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var verdict = Verdict.Invalid;
        for (var i = 0; i < schema.AnyOf.Count && (verdict != Verdict.Valid || evaluated is not null); i++)
        {
            verdict |= ProbeBranch(schema.AnyOf[i], value, evaluated);
        }

        return verdict == Verdict.Invalid && report is not null ? ExplainNoMatch(schema, "anyOf", schema.AnyOf, value, evaluated) : verdict;
    }

    private Verdict CheckOneOf(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        int certain = 0,
            possible = 0;
        for (var i = 0; i < schema.OneOf.Count; i++)
        {
            var verdict = ProbeBranch(schema.OneOf[i], value, evaluated);
            certain += verdict == Verdict.Valid ? 1 : 0;
            possible += verdict == Verdict.Invalid ? 0 : 1;
        }

        return possible == 0 ? (report is null ? Verdict.Invalid : ExplainNoOneOf(schema, value, evaluated))
            : certain > 1 ? CheckOverlap(schema, value)
            : certain == possible ? Verdict.Valid
            : Verdict.Unknown;
    }

    // An inherited discriminator says which branch was meant.
    private Verdict ExplainNoOneOf(Schema schema, JsonElement value, EvaluatedSet? evaluated) =>
        value.ValueKind == JsonValueKind.Object
        && schema.OneOf.FirstOrDefault(branch => NamesItself(SchemaParts.Of(branch), value)) is { } meant
            ? Evaluate(meant, value, evaluated)
            : ExplainNoMatch(schema, "oneOf", schema.OneOf, value, evaluated);

    /// <summary>Several branches match. That is still fine if they inherit a discriminator that names one of them.</summary>
    private Verdict CheckOverlap(Schema schema, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object && !options.IgnoreDiscriminators)
        {
            foreach (var branch in schema.OneOf)
            {
                if (NamesItself(SchemaParts.Of(branch), value) && Probe(branch, value, null) is not Verdict.Invalid and var verdict)
                {
                    return verdict;
                }
            }
        }

        if (report is not null && !ExplainUnknownTag(schema, schema.OneOf, value))
        {
            report.Add(schema, "oneOf", value, Expectations.OfOverlap(schema.OneOf, branch => Probe(branch, value, null) == Verdict.Valid));
        }

        return Verdict.Invalid;
    }

    private static bool NamesItself(List<Schema> parts, JsonElement value) =>
        parts.Exists(part =>
            part is { Discriminator: { } inherited, OneOf.Count: 0, AnyOf.Count: 0 }
            && FindMapped(inherited, value) is { } mapped
            && parts.Contains(mapped.Target)
        );

    private bool HidesTag(Discriminator discriminator, JsonElement value) =>
        options.HasUnknowns
        && (JsonText.TryGetMember(value, discriminator.Property, out var tag) ? Unknowns.IsUnknown(tag) : Unknowns.IsOpen(value));

    /// <summary>The tag is unknown, so it may select any subtype: only a value that none can take is wrong.</summary>
    private Verdict CheckAnySubtype(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var (rule, branches) = schema.OneOf.Count > 0 ? ("oneOf", schema.OneOf) : ("anyOf", schema.AnyOf);
        var verdict = branches.Count == 0 ? Verdict.Unknown : Verdict.Invalid;
        foreach (var subtype in branches.Concat(schema.Discriminator!.Mapping.Select(entry => entry.Link.Target)))
        {
            verdict |= ProbeBranch(subtype, value, evaluated);
        }

        return verdict != Verdict.Invalid ? Verdict.Unknown
            : report is null ? verdict
            : ExplainNoMatch(schema, rule, branches, value, evaluated);
    }

    private static SchemaLink? FindMapped(Discriminator discriminator, JsonElement value)
    {
        if (
            !JsonText.TryGetMember(value, discriminator.Property, out var tag)
            || tag.ValueKind is JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null
        )
        {
            return null;
        }

        // Keys of a mapping are always strings, also where the tag is a number or a boolean.
        var text = tag.ValueKind == JsonValueKind.String ? JsonText.Of(tag) : tag.GetRawText();
        for (var i = 0; i < discriminator.Mapping.Count; i++)
        {
            if (discriminator.Mapping[i].Name == text)
            {
                return discriminator.Mapping[i].Link;
            }
        }

        return null;
    }

    /// <summary>The branch may say more than the schema that it refers to. Comparing links loads no other branch.</summary>
    private static Schema BranchFor(SchemaLink mapped, IReadOnlyList<Schema> branches)
    {
        for (var i = 0; i < branches.Count; i++)
        {
            if (
                branches[i].Ref is { } link
                && (link == mapped || (!PreparedSchema.Of(branches[i]).IsAlias && link.Target == mapped.Target))
            )
            {
                return branches[i];
            }
        }

        return mapped.Target;
    }

    private Verdict ExplainNoMatch(Schema schema, string rule, IReadOnlyList<Schema> branches, JsonElement value, EvaluatedSet? evaluated)
    {
        var reportedBefore = report!.Attempts;
        if (ExplainUnknownTag(schema, branches, value))
        {
            return Verdict.Invalid;
        }

        if (BranchGuess.FindWrongTag(branches, value, options) is var (property, tag, allowed))
        {
            report.AddAtMember(schema, "enum", property, tag, Expectations.OfValues(allowed));
        }
        else if (BranchGuess.FindMeant(branches, value) is { } meant)
        {
            Evaluate(meant, value, evaluated);
        }

        if (report.Attempts == reportedBefore)
        {
            report.Add(schema, rule, value, Expectations.OfAlternatives(branches));
        }

        return Verdict.Invalid;
    }

    /// <summary>False if the tag is not to blame.</summary>
    private bool ExplainUnknownTag(Schema schema, IReadOnlyList<Schema> branches, JsonElement value)
    {
        if (schema.Discriminator is not { } discriminator || value.ValueKind != JsonValueKind.Object || HidesTag(discriminator, value))
        {
            return false;
        }

        var known = BranchGuess.KnownTags(discriminator, branches, value);
        if (
            known.Count == 0
            || (JsonText.TryGetMember(value, discriminator.Property, out var tag) && known.Contains(tag, JsonEquality.Comparer))
        )
        {
            return false;
        }

        report!.AddUnknownTag(schema, discriminator.Property, value, known);
        return true;
    }
}
