using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Collects violations at the place where the evaluation is.</summary>
internal sealed class ViolationReport(ValuePath path, MessagePart part)
{
    public const int Limit = 20;

    // Repeats are dropped, so they need a limit of their own to bound the work.
    private const int MaxAttempts = 10 * Limit;

    private readonly List<Violation> violations = [];

    public IReadOnlyList<Violation> Violations => violations;

    /// <summary>How many violations were offered, kept or not.</summary>
    public int Attempts { get; private set; }

    public bool IsFull => violations.Count >= Limit || Attempts >= MaxAttempts;

    public void Add(Schema schema, string rule, JsonElement value, string? message = null) =>
        Add(schema, rule, value, message ?? Expectations.Of(schema, rule, value), missing: null);

    public void AddAtMember(Schema schema, string rule, string name, JsonElement value, string message)
    {
        path.Enter(name);
        Add(schema, rule, value, message);
        path.Leave();
    }

    public void AddMissing(Schema schema, string name, JsonElement owner) =>
        Add(schema, RuleNames.Required, owner, $"must have the property '{name}'", missing: name);

    public void AddUndeclared(Schema schema, string rule, JsonProperty member)
    {
        // additionalProperties does not see what other schemas declare, so their names would be no help.
        var name = JsonText.NameOf(member);
        var owners = rule == "additionalProperties" ? [schema] : SchemaParts.Of(schema);
        var nearest = NearestName.Find(name, owners.SelectMany(owner => owner.Properties).Select(property => property.Name));
        var suggestion = nearest is null ? "" : $"; did you mean '{nearest}'?";
        AddAtMember(schema, rule, name, member.Value, "is not a declared property" + suggestion);
    }

    public void AddUnknownTag(Schema schema, string property, JsonElement owner, IReadOnlyList<JsonElement> known)
    {
        var expected = Expectations.OfValues(known);
        if (JsonText.TryGetMember(owner, property, out var tag))
        {
            AddAtMember(schema, RuleNames.Discriminator, property, tag, expected);
        }
        else
        {
            Add(schema, RuleNames.Discriminator, owner, $"must have the property '{property}', which {expected}", missing: property);
        }
    }

    private void Add(Schema schema, string rule, JsonElement value, string message, string? missing)
    {
        var pointer = path.Pointer;
        var isRepeat = violations.Exists(known => known.Pointer == pointer && known.Message == message);
        if (!IsFull && !isRepeat)
        {
            violations.Add(
                new Violation(pointer, rule, message, schema.Position)
                {
                    Part = part,
                    WaiverPointer = missing is null ? path.PointerInEachItem : JsonPointer.Append(path.PointerInEachItem, missing),
                    Value = JsonPreview.Of(value),
                    Member = missing ?? path.MemberName,
                    Schema = schema,
                }
            );
        }

        Attempts++;
    }
}
