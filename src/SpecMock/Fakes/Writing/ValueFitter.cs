namespace SpecMock;

/// <summary>
/// Carries a value from one schema to another, as from a request's to the item's. It keeps what has a valid place there,
/// under the name and in the type that is declared, and adds what is required.
/// </summary>
internal sealed class ValueFitter(Leniency ofMock)
{
    private const int WrongTagPenalty = 1000;
    private const int MaxKindsTried = 3;

    // Parts of a value are judged apart from their place, so each waiver counts everywhere. The reply's own check is exact.
    private readonly Leniency leniency = ofMock.Waivers.Aggregate(Leniency.None, (all, waiver) => all.With(Waiver.Of(waiver.Rule)));

    /// <summary>The kinds of object that a value could become, the likeliest first.</summary>
    public IEnumerable<ObjectShape> KindsFor(JsonObject value, ValueShape shape) =>
        shape.Objects.Count == 1 ? shape.Objects : shape.Objects.OrderByDescending(kind => Likeness(value, kind));

    public bool TryFit(JsonNode? value, ValueShape shape, out JsonNode? fitted)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        foreach (var candidate in Candidates(value, shape))
        {
            if (shape.Accepts(candidate, leniency))
            {
                fitted = candidate;
                return true;
            }
        }

        fitted = null;
        return false;
    }

    /// <summary>Where the members break a rule together, the example stands in, with each of them that keeps it valid.</summary>
    public JsonObject Fit(JsonObject value, ValueShape shape)
    {
        if (TryFit(value, shape, out var fitted))
        {
            return fitted!.AsObject();
        }

        var result = WireJson.ToNode(shape.Example) as JsonObject ?? [];
        var wasValid = shape.Accepts(result, leniency);
        foreach (var (name, member) in KindsFor(value, shape).Take(1).SelectMany(kind => FitMembers(value, kind)))
        {
            var trial = result.DeepClone().AsObject();
            trial[name] = member?.DeepClone();
            result = !wasValid || shape.Accepts(trial, leniency) ? trial : result;
        }

        return result;
    }

    /// <summary>Only the members that fit. The result may lack required ones.</summary>
    public JsonObject FitMembers(JsonObject value, ObjectShape kind)
    {
        var result = new JsonObject();
        foreach (var (name, given) in value)
        {
            var member = kind.PlaceFor(name);
            var isShadowed = member is not null && member.Name != name && value.ContainsKey(member.Name);
            if (member is { IsWriteOnly: false } && !isShadowed && TryFit(given, member, out var fitted))
            {
                result[member.Name] = fitted;
            }
        }

        return result;
    }

    /// <summary>Moves the members into an object that has all that is required, in the document's order.</summary>
    public static JsonObject Complete(JsonObject value, ObjectShape kind)
    {
        var given = value.ToList();
        value.Clear();
        var result = new JsonObject();
        foreach (var member in kind.Members)
        {
            var index = given.FindIndex(entry => entry.Key == member.Name);
            if (index >= 0)
            {
                result.Add(given[index]);
            }
            else if (kind.Requires(member))
            {
                result[member.Name] = Blank(member, kind);
            }
        }

        given.ForEach(entry => result.TryAdd(entry.Key, entry.Value));
        return result;
    }

    /// <summary>The least that a member can say: its default, null, an empty list or map, or else its example.</summary>
    private static JsonNode? Blank(ValueShape member, ObjectShape kind)
    {
        if (member.Default is { } value && member.Tags.Count == 0 && member.Accepts(WireJson.ToNode(value)))
        {
            return WireJson.ToNode(value);
        }

        return member.Types != JsonTypes.Any && member.Accepts(null) ? null : EmptyOrExample(member, kind);
    }

    public static JsonNode? EmptyOrExample(ValueShape member, ObjectShape kind)
    {
        JsonNode empty = member.IsList ? new JsonArray() : new JsonObject();
        return member.Members.Count == 0 && member.Tags.Count == 0 && member.Accepts(empty) ? empty : kind.ExampleOf(member);
    }

    /// <summary>A scalar as it is, and then as the other types that its text can be.</summary>
    private static IEnumerable<JsonNode?> Readings(JsonNode? value, ValueShape shape)
    {
        if (value is null)
        {
            return [null];
        }

        var text = WireJson.ToPlainText(value);
        var typed = TextValues.Read(text, shape.Schemas);

        // Where a number may be quoted, services still send it bare.
        var isNumeral = shape.Schemas.SelectMany(schema => schema.Parts()).Any(TextValues.IsNumeral);
        return isNumeral ? [typed, value.DeepClone()] : [value.DeepClone(), typed, text];
    }

    private IEnumerable<JsonNode?> Candidates(JsonNode? value, ValueShape shape) =>
        value switch
        {
            _ when shape.Schemas.All(schema => schema == Schema.Any) => [value?.DeepClone()],
            JsonObject members => ObjectsFrom(members, shape),
            JsonArray items => FitItems(items, shape.Element) is { } list ? [list] : [],
            _ => Readings(value, shape),
        };

    private IEnumerable<JsonNode> ObjectsFrom(JsonObject value, ValueShape shape)
    {
        foreach (var kind in KindsFor(value, shape).Take(MaxKindsTried))
        {
            yield return Complete(FitMembers(value, kind), kind);
        }

        yield return value.DeepClone();
    }

    private JsonArray? FitItems(JsonArray items, ValueShape element)
    {
        var list = new JsonArray();
        foreach (var item in items)
        {
            if (!TryFit(item, element, out var fitted))
            {
                return null;
            }

            list.Add(fitted);
        }

        return list;
    }

    private int Likeness(JsonObject value, ObjectShape kind) => value.Sum(entry => Likeness(entry.Value, kind.PlaceFor(entry.Key)));

    private int Likeness(JsonNode? value, ValueShape? member)
    {
        if (member is null)
        {
            return 0;
        }

        if (member.Tags.Count > 0)
        {
            return member.Tags.Contains(WireJson.ToPlainText(value)) ? 1 : -WrongTagPenalty;
        }

        if (value is not JsonValue || member.Accepts(value, leniency))
        {
            return 1;
        }

        return member.IsConstant ? -WrongTagPenalty : -1;
    }
}
