using System.Text.Json;

namespace SpecMock.Contracts;

internal partial struct Evaluation
{
    private Verdict CheckUnions(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var hasOneOf = schema.OneOf.Count > 0;
        var hasAnyOf = schema.AnyOf.Count > 0;
        var verdict = Verdict.Valid;
        if (schema.Discriminator is { } discriminator && !options.IgnoreDiscriminators && value.ValueKind == JsonValueKind.Object)
        {
            if (HidesTag(discriminator, value))
            {
                return CheckAnySubtype(schema, value, evaluated);
            }

            if (Tags.FindMapped(discriminator, value) is { } mapped)
            {
                // The tag settles one union, so only an anyOf beside a oneOf is left.
                var branch = Tags.BranchFor(mapped, hasOneOf ? schema.OneOf : schema.AnyOf);
                var isWaived = IsWaived(hasOneOf ? "oneOf" : "anyOf");
                verdict = CheckTagComesFirst(schema, discriminator.Property, value);
                verdict &= isWaived ? Verdict.Unknown : Evaluate(branch, value, evaluated);
                hasAnyOf &= hasOneOf;
                hasOneOf = false;
            }
            else if (IsWaivedAt(discriminator.Property, RuleNames.Discriminator))
            {
                return Verdict.Unknown;
            }
            else
            {
                verdict = CheckUnlistedTag(schema, discriminator, value);
            }
        }
        else if (!options.IgnoreDiscriminators && CheckUndeclaredTag(schema, value, evaluated) is { } ofSubtype)
        {
            return ofSubtype;
        }

        if (hasOneOf)
        {
            verdict &= IsWaived("oneOf") ? Verdict.Unknown : CheckOneOf(schema, value, evaluated);
        }

        if (hasAnyOf && !IsSettled(verdict))
        {
            verdict &= IsWaived("anyOf") ? Verdict.Unknown : CheckAnyOf(schema, value, evaluated);
        }

        return verdict;
    }

    private Verdict CheckAnyOf(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var verdict = Verdict.Invalid;
        for (var i = 0; i < schema.AnyOf.Count; i++)
        {
            verdict |= ProbeBranch(schema.AnyOf[i], value, evaluated);

            // The later branches matter only for what they evaluate.
            if (verdict == Verdict.Valid && evaluated is null)
            {
                break;
            }
        }

        if (verdict == Verdict.Invalid && report is not null)
        {
            ExplainNoMatch(schema, "anyOf", schema.AnyOf, value, evaluated);
        }

        return verdict;
    }

    private Verdict CheckOneOf(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var certain = 0;
        var possible = 0;
        for (var i = 0; i < schema.OneOf.Count; i++)
        {
            var verdict = ProbeBranch(schema.OneOf[i], value, evaluated);
            certain += verdict == Verdict.Valid ? 1 : 0;
            possible += verdict == Verdict.Invalid ? 0 : 1;
        }

        if (certain > 1)
        {
            return CheckOverlap(schema, value);
        }

        if (possible > 0)
        {
            return certain == possible ? Verdict.Valid : Verdict.Unknown;
        }

        if (report is not null)
        {
            ExplainNoOneOf(schema, value, evaluated);
        }

        return Verdict.Invalid;
    }

    /// <summary>Several branches match. That is still fine if they inherit a discriminator that names one of them.</summary>
    private Verdict CheckOverlap(Schema schema, JsonElement value)
    {
        if (!options.IgnoreDiscriminators)
        {
            foreach (var branch in schema.OneOf.Where(branch => Tags.NamesBranch(value, branch)))
            {
                var verdict = Probe(branch, value, null);
                if (verdict != Verdict.Invalid)
                {
                    return verdict;
                }
            }
        }

        if (report is not null && !ExplainUnknownTag(schema, schema.OneOf, value))
        {
            report.Add(schema, "oneOf", value, Expectations.OfOverlap(schema.OneOf, IndexesOfValid(schema.OneOf, value)));
        }

        return Verdict.Invalid;
    }

    private bool HidesTag(Discriminator discriminator, JsonElement value)
    {
        if (!options.HasUnknowns)
        {
            return false;
        }

        return JsonText.TryGetMember(value, discriminator.Property, out var tag) ? Unknowns.IsUnknown(tag) : Unknowns.IsOpen(value);
    }

    /// <summary>The tag is unknown, so it may select any subtype: only a value that none can take is wrong.</summary>
    private Verdict CheckAnySubtype(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var rule = schema.OneOf.Count > 0 ? "oneOf" : "anyOf";
        var branches = schema.OneOf.Count > 0 ? schema.OneOf : schema.AnyOf;
        var verdict = branches.Count == 0 ? Verdict.Unknown : Verdict.Invalid;
        foreach (var subtype in branches.Concat(schema.Discriminator!.Mapping.Select(entry => entry.Link.Target)))
        {
            verdict |= ProbeBranch(subtype, value, evaluated);
        }

        if (verdict != Verdict.Invalid || IsWaived(rule))
        {
            return Verdict.Unknown;
        }

        if (report is not null)
        {
            ExplainNoMatch(schema, rule, branches, value, evaluated);
        }

        return Verdict.Invalid;
    }

    private void ExplainNoOneOf(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        // An inherited discriminator says which branch was meant.
        if (schema.OneOf.FirstOrDefault(branch => Tags.NamesBranch(value, branch)) is { } meant)
        {
            Evaluate(meant, value, evaluated);
        }
        else
        {
            ExplainNoMatch(schema, "oneOf", schema.OneOf, value, evaluated);
        }
    }

    private void ExplainNoMatch(Schema schema, string rule, IReadOnlyList<Schema> branches, JsonElement value, EvaluatedSet? evaluated)
    {
        var reportedBefore = report!.Attempts;
        if (ExplainUnknownTag(schema, branches, value))
        {
            return;
        }

        if (BranchGuess.FindWrongTag(branches, value, options) is var (property, tag, allowed) && !IsWaivedAt(property, "enum"))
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
    }

    /// <summary>False if the tag is not to blame.</summary>
    private bool ExplainUnknownTag(Schema schema, IReadOnlyList<Schema> branches, JsonElement value)
    {
        if (schema.Discriminator is not { } discriminator || value.ValueKind != JsonValueKind.Object || HidesTag(discriminator, value))
        {
            return false;
        }

        var known = BranchGuess.KnownTags(discriminator, branches, value);
        var hasKnownTag = JsonText.TryGetMember(value, discriminator.Property, out var tag) && known.Contains(tag, JsonEquality.Comparer);
        if (known.Count == 0 || hasKnownTag)
        {
            return false;
        }

        report!.AddUnknownTag(schema, discriminator.Property, value, known);
        return true;
    }

    private List<int> IndexesOfValid(IReadOnlyList<Schema> branches, JsonElement value)
    {
        var indexes = new List<int>();
        for (var i = 0; i < branches.Count; i++)
        {
            if (Probe(branches[i], value, null) == Verdict.Valid)
            {
                indexes.Add(i);
            }
        }

        return indexes;
    }
}
