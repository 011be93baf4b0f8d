namespace SpecMock.Contracts;

internal sealed partial class Synthesizer
{
    private const int MaxOptionalProperties = 200;
    private const int MaxInventedProperties = 1000;

    private static readonly string[] Spoilers = ["null", "false", "\"none\""];

    /// <summary>The objects being built, outermost first.</summary>
    private readonly List<Shape> building = [];

    private bool IsRecursive(Shape shape) =>
        shape.PropertyNames.Any()
        && building.Exists(outer => shape.Parts.TrueForAll(part => part.Properties.Count == 0 || outer.Parts.Contains(part)));

    /// <summary>The object with its optional properties, then with fewer, for rules such as <c>not</c> and <c>oneOf</c> that forbid some.</summary>
    private IEnumerable<string> ProposeObjects(Shape shape, Slot slot)
    {
        var wantsOptional = slot.Depth < reach && !IsRecursive(shape);
        var members = new Members(this, shape, slot);
        var required = members.Required;
        if (!required.TrueForAll(name => members[name].Grade > Grade.Invalid))
        {
            yield return members.Write(required);
            yield break;
        }

        leftSomethingOut |= slot.Depth >= reach && members.Optional.Count > 0;
        var room = shape.Most(part => part.MaxProperties) - required.Count;
        var lacking = shape.Least(part => part.MinProperties) - required.Count;
        var usable = members.Optional.Where(name => members[name].Grade >= Grade.OneWay);
        var count = Math.Min(room, Math.Max(lacking, wantsOptional ? MaxOptionalProperties : 0));
        List<string> chosen = [.. required, .. usable.Take(count)];

        var isMap =
            !shape.PropertyNames.Any()
            && shape.Parts.Exists(part => part.AdditionalProperties is not null || part.PatternProperties.Count > 0);
        leftSomethingOut |= isMap && slot.Depth >= reach;
        var toInvent = Math.Max(lacking - (chosen.Count - required.Count), isMap && chosen.Count == 0 && count > 0 ? 1 : 0);
        chosen.AddRange(
            InventNames(shape, slot, toInvent).Except(chosen).Where(name => members[name].Grade >= Grade.OneWay).Take(toInvent).ToList()
        );
        yield return members.Write(chosen);

        var wantedByRivals = shape.Rivals.SelectMany(SchemaParts.Of).SelectMany(rival => rival.Required).Except(required);
        yield return members.Write(chosen.Except(wantedByRivals));
        yield return members.Write(required);
        foreach (var name in usable)
        {
            yield return members.Write([.. required, name]);
        }

        yield return members.Write([.. required, .. usable]);
        foreach (var name in required.Concat(usable))
        {
            if (members.Another(name) is { Grade: > Grade.Invalid } another)
            {
                yield return members.Write(chosen, (name, another.Json));
            }
        }

        foreach (var name in InventNames(shape, slot, 1).Except(chosen).Take(1))
        {
            yield return members.Write([.. chosen, name]);
        }
    }

    /// <summary>Where open branches require nothing that tells them apart, only a member that the others reject does.</summary>
    private IEnumerable<string> ProposeSpoiledObjects(Shape shape, Slot slot)
    {
        var members = new Members(this, shape, slot);
        List<string> names =
        [
            .. members.Required,
            .. members.Optional.Where(name => slot.Depth < reach && members[name].Grade >= Grade.OneWay),
        ];
        var plain = JsonText.Parse(members.Write(names));
        var foreign = shape
            .Rivals.Where(rival => SchemaValidator.IsValid(rival, plain, direction))
            .Select(rival =>
                Shape
                    .Of([rival])
                    .Resolve()
                    .Take(MaxShapes)
                    .SelectMany(other => other.PropertyNames)
                    .Except(shape.PropertyNames)
                    .FirstOrDefault()
            )
            .OfType<string>()
            .Distinct()
            .ToList();
        return Spoilers.Select(json => members.Write(names, [.. foreign.Select(name => (name, json))]));
    }

    /// <summary>Names for the members of a map.</summary>
    private IEnumerable<string> InventNames(Shape shape, Slot slot, int wanted)
    {
        var rules = shape
            .Parts.Select(part => part.PropertyNames)
            .OfType<Schema>()
            .Append(new Schema { Types = JsonTypes.String })
            .ToList();
        var patterns = shape
            .Parts.SelectMany(part => part.PatternProperties)
            .Select(entry => new Schema { Pattern = entry.Name })
            .Append(Schema.Any);
        foreach (var pattern in patterns)
        {
            var taken = JsonEquality.SetOf([]);
            for (var i = 0; i < Math.Min(wanted + 2, MaxInventedProperties); i++)
            {
                if (
                    Fill(new Slot([.. rules, pattern], "key") { Variant = slot.Variant + i, Taken = taken })
                    is not { Grade: Grade.Valid } name
                )
                {
                    break;
                }

                var text = JsonText.Parse(name.Json);
                taken.Add(text);
                yield return JsonText.Of(text);
            }
        }
    }

    /// <summary>The members that one object may have. Each value is made when it is first wanted, and then kept.</summary>
    private sealed class Members
    {
        private readonly Dictionary<string, Candidate> values = [];
        private readonly Synthesizer synthesizer;
        private readonly Shape shape;
        private readonly Slot slot;
        private readonly List<string> declared;

        public Members(Synthesizer synthesizer, Shape shape, Slot slot)
        {
            (this.synthesizer, this.shape, this.slot) = (synthesizer, shape, slot);
            declared = [.. shape.PropertyNames];
            Required = [.. shape.Required.Where(Travels)];
            Optional = [.. declared.Except(Required).Where(name => Travels(name) && !PlausibleValues.LeadsToNextPage(name))];
        }

        public List<string> Required { get; }

        public List<string> Optional { get; }

        public Candidate this[string name] => values.TryGetValue(name, out var value) ? value : values[name] = Fill(SlotOf(name));

        public Candidate Another(string name) =>
            Fill(SlotOf(name) with { Variant = slot.Variant + 1, Taken = JsonEquality.SetOf([JsonText.Parse(this[name].Json)]) });

        /// <summary>In the document's order, whatever the order of the names.</summary>
        public string Write(IEnumerable<string> names, params (string Name, string Json)[] overrides)
        {
            var all = names.Union(overrides.Select(member => member.Name)).ToList();
            var members = declared
                .Intersect(all)
                .Union(all)
                .Select(name =>
                    JsonText.Quote(name) + ":" + (Array.Find(overrides, member => member.Name == name).Json ?? this[name].Json)
                );
            return "{" + string.Join(",", members) + "}";
        }

        private Slot SlotOf(string name) => shape.SlotOfMember(name) with { Depth = slot.Depth + 1, Variant = slot.Variant };

        private bool Travels(string name) =>
            !shape.Parts.Exists(part =>
                PreparedSchema.Of(part).Properties.SchemaOf(name) is { } property
                && PreparedSchema
                    .Of(property)
                    .IsLeftOutOf(synthesizer.direction == Direction.Request ? Direction.Request : Direction.Response)
            );

        private Candidate Fill(Slot member)
        {
            synthesizer.building.Add(shape);
            var value = synthesizer.Fill(member);
            synthesizer.building.RemoveAt(synthesizer.building.Count - 1);
            return value;
        }
    }
}
