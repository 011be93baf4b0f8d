namespace SpecMock.Contracts;

/// <summary>The members that one object may have. Each value is made when it is first wanted, and then kept.</summary>
internal sealed class ObjectMembers
{
    private readonly Dictionary<string, Candidate> values = [];
    private readonly Synthesizer synthesizer;
    private readonly Shape shape;
    private readonly ValueSlot slot;
    private readonly List<string> declared;

    public ObjectMembers(Synthesizer synthesizer, Shape shape, ValueSlot slot)
    {
        this.synthesizer = synthesizer;
        this.shape = shape;
        this.slot = slot;
        declared = [.. shape.PropertyNames];
        Required = [.. shape.Required.Where(IsSent)];
        Optional = [.. declared.Except(Required).Where(name => IsSent(name) && !PagingNames.MayBePointer(name) && !SpoilsSuccess(name))];
    }

    public List<string> Required { get; }

    public List<string> Optional { get; }

    public Candidate ValueOf(string name)
    {
        if (!values.TryGetValue(name, out var value))
        {
            value = NullInPlaceOfFailure(name) ?? synthesizer.FillMember(shape, SlotOf(name));
            values[name] = value;
        }

        return value;
    }

    public Candidate AnotherValueOf(string name)
    {
        var taken = JsonEquality.SetOf([JsonText.Parse(ValueOf(name).Json)]);
        return synthesizer.FillMember(shape, SlotOf(name) with { Variant = slot.Variant + 1, Taken = taken });
    }

    /// <summary>The object as JSON text, in the document's order whatever the order of the names.</summary>
    public string Write(IEnumerable<string> names, params (string Name, string Json)[] overrides)
    {
        string WriteMember(string name)
        {
            var overridden = Array.Find(overrides, member => member.Name == name).Json;
            return JsonText.Quote(name) + ":" + (overridden ?? ValueOf(name).Json);
        }

        var included = names.Union(overrides.Select(member => member.Name)).ToList();
        var declaredFirst = declared.Intersect(included).Union(included);
        return "{" + string.Join(",", declaredFirst.Select(WriteMember)) + "}";
    }

    private ValueSlot SlotOf(string name) => shape.SlotOfMember(name) with { Depth = slot.Depth + 1, Variant = slot.Variant };

    private bool SpoilsSuccess(string name)
    {
        if (!synthesizer.IsSuccess || !PlausibleValues.TellsOfFailure(name))
        {
            return false;
        }

        // A flag with such a name is false, and so says that all is well.
        return !SlotOf(name).Schemas.Any(schema => (schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.Boolean);
    }

    private Candidate? NullInPlaceOfFailure(string name)
    {
        var none = SpoilsSuccess(name) ? synthesizer.Judge(SlotOf(name), "null") : null;
        return none?.Grade == Grade.Valid ? none : null;
    }

    /// <summary>False for a read-only property in a request, and a write-only one in a response.</summary>
    public bool IsSent(string name)
    {
        var direction = Grader.MainDirection(synthesizer.Direction);
        foreach (var part in shape.Parts)
        {
            var property = PreparedSchema.Of(part).Properties.SchemaOf(name);
            if (property is not null && PreparedSchema.Of(property).IsLeftOutOf(direction))
            {
                return false;
            }
        }

        return true;
    }
}
