using System.Text.Json;

namespace SpecMock.Contracts;

internal sealed partial class Evaluation
{
    private const int RequiredBits = 64;

    private Verdict CheckObject(PreparedSchema prepared, JsonElement value, EvaluatedSet? evaluated)
    {
        var schema = prepared.Schema;
        var table = prepared.Properties;
        var checksNames = schema.PatternProperties.Count > 0 || schema.PropertyNames is not null;
        var verdict = Verdict.Valid;
        var requiredSeen = 0UL;
        var position = -1;
        PropertyTable.Entry? previous = null;
        foreach (var member in value.EnumerateObject())
        {
            position++;
            if (options.HasUnknowns && Unknowns.IsMarker(member))
            {
                verdict &= Verdict.Unknown;
                continue;
            }

            var entry = table.Find(member, previous);
            previous = entry ?? previous;
            if (entry is { RequiredIndex: >= 0 and < RequiredBits })
            {
                requiredSeen |= 1UL << entry.RequiredIndex;
            }

            if (options.HasUnknowns && Unknowns.IsUnknown(member.Value))
            {
                verdict &= Verdict.Unknown;
                continue;
            }

            var isDeclared = false;
            if (entry?.Schema is { } declared)
            {
                isDeclared = true;
                verdict &= CheckProperty(declared, member.Value, position, entry.Name);
            }

            if (checksNames)
            {
                verdict &= CheckByName(prepared, member, position, ref isDeclared);
            }

            if (isDeclared)
            {
                evaluated?.Add(position);
            }
            else if (schema.AdditionalProperties is { } additional)
            {
                evaluated?.Add(position);
                verdict &= CheckUndeclared(schema, "additionalProperties", additional, member, position);
            }

            if (IsSettled(verdict))
            {
                return verdict;
            }
        }

        var required = table.Required.Count;
        if (required >= RequiredBits || requiredSeen != (1UL << required) - 1)
        {
            verdict &= CheckRequired(prepared, value, requiredSeen);
        }

        return schema.MinProperties is null && schema.MaxProperties is null ? verdict : verdict & CheckMemberCount(schema, value);
    }

    private Verdict CheckProperty(Schema schema, JsonElement value, int position, string name)
    {
        if (options.Direction == Direction.Response && PreparedSchema.Of(schema).IsWriteOnly)
        {
            report?.AddAtMember(schema, "writeOnly", name, value, "is write-only, so a response must not have it");
            return Verdict.Invalid;
        }

        return EvaluateChild(schema, value, position, name);
    }

    private Verdict CheckUndeclared(Schema owner, string rule, Schema allowed, JsonProperty member, int position)
    {
        if (allowed is { Types: JsonTypes.None, Nullable: false })
        {
            report?.AddUndeclared(owner, rule, member);
            return Verdict.Invalid;
        }

        return EvaluateChild(allowed, member.Value, position, report is null ? null : JsonText.NameOf(member));
    }

    private Verdict CheckByName(PreparedSchema prepared, JsonProperty member, int position, ref bool isDeclared)
    {
        var schema = prepared.Schema;
        var name = JsonText.NameOf(member);
        var verdict = schema.PropertyNames is { } names ? CheckPropertyName(names, name, member.Value, position) : Verdict.Valid;
        for (var i = 0; i < schema.PatternProperties.Count && !IsSettled(verdict); i++)
        {
            var match = Match(prepared.PropertyPatterns[i], name);
            if (match != Verdict.Invalid)
            {
                isDeclared = true;
                verdict &=
                    match == Verdict.Valid
                        ? EvaluateChild(schema.PatternProperties[i].Schema, member.Value, position, name)
                        : Verdict.Unknown;
            }
        }

        return verdict;
    }

    private Verdict CheckPropertyName(Schema names, string name, JsonElement value, int position)
    {
        // The complement gives the name a place apart from its value's.
        var text = JsonText.Parse(JsonText.Quote(name));
        var verdict = ProbeChild(names, text, ~position);
        if (verdict == Verdict.Invalid && report is not null)
        {
            var reasons = SchemaValidator.Validate(names, text, options);
            report.AddAtMember(
                names,
                "propertyNames",
                name,
                value,
                reasons.Count > 0 ? "has a name that " + reasons[0].Message : "has a name that is not allowed"
            );
        }

        return verdict;
    }

    private Verdict CheckRequired(PreparedSchema prepared, JsonElement value, ulong seen)
    {
        var required = prepared.Properties.Required;
        var present = required.Count > RequiredBits ? JsonText.MembersOf(value) : null;
        var verdict = Verdict.Valid;
        for (var i = 0; i < required.Count && !IsSettled(verdict); i++)
        {
            if (present?.ContainsKey(required[i]) ?? (seen & (1UL << i)) != 0)
            {
                continue;
            }

            // Excused is not the same as present: "not: {required: [id]}" must still pass without id.
            if ((options.HasUnknowns && Unknowns.IsOpen(value)) || IsExcused(prepared.Schema, required[i]))
            {
                verdict &= Verdict.Unknown;
            }
            else
            {
                report?.AddMissing(prepared.Schema, required[i], value);
                verdict = Verdict.Invalid;
            }
        }

        return verdict;
    }

    /// <summary>Whether any schema that applies to this object marks the property as one for the other direction.</summary>
    private bool IsExcused(Schema schema, string name)
    {
        if (composites is null || composites.Count == place.FirstComposite)
        {
            return LeavesOut(schema, name);
        }

        var parts = SchemaParts.Of(schema);
        for (var i = place.FirstComposite; i < composites.Count; i++)
        {
            SchemaParts.Include(parts, composites[i]);
        }

        foreach (var part in parts)
        {
            if (LeavesOut(part, name))
            {
                return true;
            }
        }

        return false;
    }

    private bool LeavesOut(Schema owner, string name) =>
        PreparedSchema.Of(owner).Properties.SchemaOf(name) is { } property && PreparedSchema.Of(property).IsLeftOutOf(options.Direction);

    private Verdict CheckMemberCount(Schema schema, JsonElement value)
    {
        long certain = 0,
            possible = 0;
        foreach (var member in value.EnumerateObject())
        {
            var isMarker = options.HasUnknowns && Unknowns.IsMarker(member);
            possible += isMarker ? int.MaxValue : 1;
            certain += isMarker || (options.HasUnknowns && Unknowns.IsUnknown(member.Value)) ? 0 : 1;
        }

        return possible < schema.MinProperties ? Fail(schema, "minProperties", value)
            : certain > schema.MaxProperties ? Fail(schema, "maxProperties", value)
            : Verdict.Valid;
    }

    private Verdict CheckDependencies(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var verdict = Verdict.Valid;
        for (var i = 0; i < schema.Dependencies.Count && !IsSettled(verdict); i++)
        {
            var dependency = schema.Dependencies[i];
            var isPresent = JsonText.TryGetMember(value, dependency.Name, out var trigger);
            if (options.HasUnknowns && (isPresent ? Unknowns.IsUnknown(trigger) : Unknowns.IsOpen(value)))
            {
                verdict &= Verdict.Unknown;
                ProbeBranch(dependency.Schema, value, evaluated);
            }
            else if (isPresent)
            {
                verdict &= Evaluate(dependency.Schema, value, evaluated);
            }
        }

        return verdict;
    }

    private Verdict CheckUnevaluatedProperties(Schema schema, JsonElement value, EvaluatedSet evaluated)
    {
        var verdict = evaluated.IsUncertain ? Verdict.Unknown : Verdict.Valid;
        var position = 0;
        foreach (var member in value.EnumerateObject())
        {
            if (options.HasUnknowns && (Unknowns.IsMarker(member) || Unknowns.IsUnknown(member.Value)))
            {
                verdict &= Verdict.Unknown;
            }
            else if (!evaluated.Contains(position) && !IsSettled(verdict))
            {
                evaluated.Add(position);
                verdict &= CheckUndeclared(schema, "unevaluatedProperties", schema.UnevaluatedProperties!, member, position);
            }

            position++;
        }

        return verdict;
    }
}
