using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Collects violations, and knows where in the value the evaluation is.</summary>
internal sealed class ViolationReport
{
    public const int Limit = 20;

    // Repeats are dropped, so they need a limit of their own to bound the work.
    private const int MaxAttempts = 10 * Limit;

    private readonly List<Violation> violations = [];
    private readonly List<(string? Name, int Position)> path = [];

    public IReadOnlyList<Violation> Violations => violations;

    /// <summary>How many violations were offered, kept or not.</summary>
    public int Attempts { get; private set; }

    public bool IsFull => violations.Count >= Limit || Attempts >= MaxAttempts;

    public void Enter(string? name, int position) => path.Add((name, position));

    public void Leave() => path.RemoveAt(path.Count - 1);

    public void Add(Schema schema, string rule, JsonElement value, string? message = null) =>
        Add(schema, rule, value, message ?? Expectations.Of(schema, rule, value), path.Count > 0 ? path[path.Count - 1].Name : null);

    public void AddAtMember(Schema schema, string rule, string name, JsonElement value, string message)
    {
        Enter(name, 0);
        Add(schema, rule, value, message);
        Leave();
    }

    public void AddMissing(Schema schema, string name, JsonElement owner) =>
        Add(schema, "required", owner, $"must have the property '{name}'", name);

    public void AddUndeclared(Schema schema, string rule, JsonProperty member)
    {
        // additionalProperties does not see what other schemas declare, so their names would be no help.
        var name = JsonText.NameOf(member);
        var owners = rule == "additionalProperties" ? [schema] : SchemaParts.Of(schema);
        var nearest = NearestName.Find(name, owners.SelectMany(owner => owner.Properties).Select(property => property.Name));
        AddAtMember(
            schema,
            rule,
            name,
            member.Value,
            "is not a declared property" + (nearest is null ? "" : $"; did you mean '{nearest}'?")
        );
    }

    public void AddUnknownTag(Schema schema, string property, JsonElement owner, IReadOnlyList<JsonElement> known)
    {
        if (JsonText.TryGetMember(owner, property, out var tag))
        {
            AddAtMember(schema, "discriminator", property, tag, Expectations.OfValues(known));
        }
        else
        {
            Add(schema, "discriminator", owner, $"must have the property '{property}', which {Expectations.OfValues(known)}", property);
        }
    }

    private void Add(Schema schema, string rule, JsonElement value, string message, string? member)
    {
        var pointer = string.Concat(
            path.Select(step => JsonPointer.Append("", step.Name ?? step.Position.ToString(CultureInfo.InvariantCulture)))
        );
        if (!IsFull && !violations.Exists(known => known.Pointer == pointer && known.Message == message))
        {
            violations.Add(
                new Violation(pointer, rule, message, schema.Position)
                {
                    Value = JsonPreview.Of(value),
                    Member = member,
                    Schema = schema,
                }
            );
        }

        Attempts++;
    }
}
