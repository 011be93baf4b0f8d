using System.Text.Json;

namespace SpecMock.Contracts;

internal partial struct Evaluation
{
    private const int RequiredBits = 64;

    private Verdict CheckObject(PreparedSchema prepared, JsonElement value, EvaluatedSet? evaluated)
    {
        var schema = prepared.Schema;
        var table = prepared.Properties;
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

            if (IsUnknown(member.Value))
            {
                verdict &= Verdict.Unknown;
                continue;
            }

            var isDeclared = false;
            if (entry?.Schema is not null)
            {
                isDeclared = true;
                verdict &= CheckProperty(schema, entry, member.Value, position);
            }

            if (prepared.HasNameRules)
            {
                verdict &= CheckByName(prepared, member, position, ref isDeclared);
            }

            if (isDeclared)
            {
                evaluated?.Add(position);
            }
            else if (schema.AdditionalProperties is { } additional && !IsOfUndeclaredSubtype(schema, value))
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
        var hasAllRequired = required < RequiredBits && requiredSeen == (1UL << required) - 1;
        if (!hasAllRequired)
        {
            verdict &= CheckRequired(prepared, value, requiredSeen);
        }

        return schema.MinProperties is null && schema.MaxProperties is null ? verdict : verdict & CheckMemberCount(schema, value);
    }

    private Verdict CheckProperty(Schema owner, PropertyTable.Entry property, JsonElement value, int position)
    {
        var schema = property.Schema!;
        var leaksWriteOnly = options.Direction == Direction.Response && PreparedSchema.Of(schema).IsWriteOnly;
        if (leaksWriteOnly && !IsWaivedAt(property.Name, "writeOnly"))
        {
            report?.AddAtMember(schema, "writeOnly", property.Name, value, "is write-only, so a response must not have it");
            return Verdict.Invalid;
        }

        return IsNullByHabit(owner, property, value) || IsEmptyByHabit(owner, property, value)
            ? Verdict.Valid
            : EvaluateChild(schema, value, position, property.Name);
    }

    private Verdict CheckUndeclared(Schema owner, string rule, Schema allowed, JsonProperty member, int position)
    {
        var name = path is null ? null : JsonText.NameOf(member);
        if (IsWaivedAt(name ?? "", rule))
        {
            return Verdict.Unknown;
        }

        var isForbidden = allowed is { Types: JsonTypes.None, Nullable: false };
        if (!isForbidden)
        {
            return EvaluateChild(allowed, member.Value, position, name);
        }

        if (options.Direction == Direction.Request && Has(owner, Habits.UnknownMembersAreIgnored))
        {
            return Verdict.Unknown;
        }

        report?.AddUndeclared(owner, rule, member);
        return Verdict.Invalid;
    }

    private Verdict CheckByName(PreparedSchema prepared, JsonProperty member, int position, ref bool isDeclared)
    {
        var schema = prepared.Schema;
        var name = JsonText.NameOf(member);
        var verdict = schema.PropertyNames is { } names ? CheckPropertyName(names, name, member.Value, position) : Verdict.Valid;
        for (var i = 0; i < schema.PatternProperties.Count && !IsSettled(verdict); i++)
        {
            var match = Match(prepared.PropertyPatterns[i], name);
            if (match == Verdict.Invalid)
            {
                continue;
            }

            isDeclared = true;
            verdict &= match == Verdict.Valid ? EvaluateChild(schema.PatternProperties[i].Schema, member.Value, position, name) : match;
        }

        return verdict;
    }

    private Verdict CheckPropertyName(Schema names, string name, JsonElement value, int position)
    {
        if (IsWaivedAt(name, "propertyNames"))
        {
            return Verdict.Unknown;
        }

        // The complement gives the name a place apart from its value's.
        var text = JsonText.Parse(JsonText.Quote(name));
        var verdict = ProbeChild(names, text, ~position);
        if (verdict == Verdict.Invalid && report is not null)
        {
            var reasons = SchemaValidator.Validate(names, text, options);
            var reason = reasons.Count > 0 ? reasons[0].Message : "is not allowed";
            report.AddAtMember(names, "propertyNames", name, value, "has a name that " + reason);
        }

        return verdict;
    }

    private Verdict CheckRequired(PreparedSchema prepared, JsonElement value, ulong seen)
    {
        var required = prepared.Properties.Required;
        var members = required.Count > RequiredBits ? JsonText.MembersOf(value) : null;
        var verdict = Verdict.Valid;
        for (var i = 0; i < required.Count && !IsSettled(verdict); i++)
        {
            var isPresent = members?.ContainsKey(required[i]) ?? (seen & (1UL << i)) != 0;
            if (!isPresent)
            {
                verdict &= CheckMissing(prepared.Schema, required[i], value);
            }
        }

        return verdict;
    }

    private Verdict CheckMissing(Schema schema, string name, JsonElement owner)
    {
        // Excused is not the same as present: "not: {required: [id]}" must still pass without id.
        var mightBeThere = options.HasUnknowns && Unknowns.IsOpen(owner);
        if (mightBeThere || IsWaivedAt(name, RuleNames.Required) || IsExcused(schema, name))
        {
            return Verdict.Unknown;
        }

        report?.AddMissing(schema, name, owner);
        return Verdict.Invalid;
    }

    /// <summary>Whether any schema that applies to this object lets this message do without the property.</summary>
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
        IsTagOfBaseThatStandsAlone(owner, name)
        || (PreparedSchema.Of(owner).Properties.SchemaOf(name) is { } property && MayBeLeftOut(owner, property));

    private Verdict CheckMemberCount(Schema schema, JsonElement value)
    {
        var certain = 0L;
        var possible = 0L;
        foreach (var member in value.EnumerateObject())
        {
            var standsForMany = options.HasUnknowns && Unknowns.IsMarker(member);
            possible += standsForMany ? int.MaxValue : 1;
            certain += standsForMany || IsUnknown(member.Value) ? 0 : 1;
        }

        if (possible < schema.MinProperties)
        {
            return Fail(schema, "minProperties", value);
        }

        return certain > schema.MaxProperties ? Fail(schema, "maxProperties", value) : Verdict.Valid;
    }

    private Verdict CheckDependencies(Schema schema, JsonElement value, EvaluatedSet? evaluated)
    {
        var verdict = Verdict.Valid;
        for (var i = 0; i < schema.Dependencies.Count && !IsSettled(verdict); i++)
        {
            var dependency = schema.Dependencies[i];
            var isPresent = JsonText.TryGetMember(value, dependency.Name, out var trigger);
            var isInDoubt = isPresent ? IsUnknown(trigger) : options.HasUnknowns && Unknowns.IsOpen(value);
            if (isInDoubt)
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
