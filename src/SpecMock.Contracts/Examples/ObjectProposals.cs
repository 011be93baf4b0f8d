namespace SpecMock.Contracts;

/// <summary>Objects that are likely to meet a shape, as JSON text. They are made one at a time, since each costs effort.</summary>
internal sealed class ObjectProposals(Synthesizer synthesizer, Shape shape, ValueSlot slot)
{
    private const int MaxOptionalProperties = 200;
    private const int MaxInventedProperties = 1000;
    private const int SpareNames = 2;

    private static readonly string[] Spoilers = ["null", "false", "\"none\""];

    private readonly ObjectMembers members = new(synthesizer, shape, slot);

    private bool IsWithinReach => slot.Depth < synthesizer.Reach;

    private bool IsMap =>
        !shape.PropertyNames.Any() && shape.Parts.Exists(part => part.AdditionalProperties is not null || part.PatternProperties.Count > 0);

    private IEnumerable<string> UsableOptional => members.Optional.Where(IsUsable);

    /// <summary>The object with its optional properties, then others, for rules such as <c>not</c> that forbid some.</summary>
    public IEnumerable<string> Ordinary()
    {
        var required = members.Required;
        if (required.Exists(name => members.ValueOf(name).Grade == Grade.Invalid))
        {
            yield return members.Write(required);
            yield break;
        }

        var chosen = ChooseNames();
        yield return members.Write(chosen);

        // With other sets of members.
        var wantedByRivals = shape.Rivals.SelectMany(SchemaParts.Of).SelectMany(rival => rival.Required).Except(required);
        yield return members.Write(chosen.Except(wantedByRivals));
        yield return members.Write(required);
        foreach (var name in UsableOptional)
        {
            yield return members.Write([.. required, name]);
        }

        yield return members.Write([.. required, .. UsableOptional]);

        // With another value for one member.
        foreach (var name in required.Concat(UsableOptional))
        {
            var another = members.AnotherValueOf(name);
            if (another.Grade > Grade.Invalid)
            {
                yield return members.Write(chosen, (name, another.Json));
            }
        }

        // With a member that is not declared.
        if (InventNames(1).Except(chosen).FirstOrDefault() is { } invented)
        {
            yield return members.Write([.. chosen, invented]);
        }
    }

    /// <summary>Where open branches require nothing that tells them apart, only a member that the others reject does.</summary>
    public IEnumerable<string> Spoiled()
    {
        List<string> names = IsWithinReach ? [.. members.Required, .. UsableOptional] : members.Required;
        var unspoiled = JsonText.Parse(members.Write(names));
        var foreignNames = shape
            .Rivals.Where(rival => SchemaValidator.IsValid(rival, unspoiled, synthesizer.Direction))
            .Select(FirstPropertyOnlyIn)
            .OfType<string>()
            .Distinct()
            .ToList();

        foreach (var spoiler in Spoilers)
        {
            yield return members.Write(names, [.. foreignNames.Select(name => (name, spoiler))]);
        }
    }

    private string? FirstPropertyOnlyIn(Schema rival) =>
        Shape.Of([rival]).Resolve().SelectMany(branch => branch.PropertyNames).Except(shape.PropertyNames).FirstOrDefault();

    private bool IsUsable(string name) => members.ValueOf(name).Grade >= Grade.OneWay;

    /// <summary>The required names, the optional ones that there is room for, and invented ones where those are too few.</summary>
    private List<string> ChooseNames()
    {
        var isMap = IsMap;
        var couldHoldMore = members.Optional.Count > 0 || isMap;
        if (couldHoldMore && !IsWithinReach)
        {
            synthesizer.NoteOutOfReach();
        }

        var wantsOptional = IsWithinReach && !synthesizer.IsRecursive(shape);
        var minProperties = shape.Least(part => part.MinProperties);
        var lacking = minProperties - members.Required.Count;
        var room = shape.Most(part => part.MaxProperties) - members.Required.Count;
        var wanted = Math.Max(lacking, wantsOptional ? MaxOptionalProperties : 0);
        var optionalCount = Math.Min(wanted, room);
        List<string> chosen = [.. members.Required, .. UsableOptional.Take(optionalCount)];

        var needsSampleEntry = isMap && chosen.Count == 0 && optionalCount > 0;
        var inventedCount = Math.Max(minProperties - chosen.Count, needsSampleEntry ? 1 : 0);
        var invented = InventNames(inventedCount).Except(chosen).Where(IsUsable).Take(inventedCount).ToList();
        chosen.AddRange(invented);
        return chosen;
    }

    /// <summary>Names for the members of a map: some for each of its patterns, then some that follow none.</summary>
    private IEnumerable<string> InventNames(int wanted)
    {
        var count = Math.Min(wanted + SpareNames, MaxInventedProperties);
        List<Schema> rules =
        [
            .. shape.Parts.Select(part => part.PropertyNames ?? part.KeySchema).OfType<Schema>(),
            new Schema { Types = JsonTypes.String },
        ];
        var patterns = shape.Parts.SelectMany(part => part.PatternProperties).Select(entry => new Schema { Pattern = entry.Name });
        return patterns.Append(Schema.Any).SelectMany(pattern => NamesThatMeet([.. rules, pattern], count));
    }

    private IEnumerable<string> NamesThatMeet(List<Schema> rules, int count)
    {
        var taken = JsonEquality.SetOf([]);
        for (var i = 0; i < count; i++)
        {
            var candidate = synthesizer.Fill(new ValueSlot(rules, "key") { Variant = slot.Variant + i, Taken = taken });
            if (candidate.Grade != Grade.Valid)
            {
                yield break;
            }

            var name = JsonText.Parse(candidate.Json);
            taken.Add(name);
            yield return JsonText.Of(name);
        }
    }
}
