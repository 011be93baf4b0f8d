using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>
/// Finds given members that no schema lists. Most schemas allow them, so the validator is silent; but a misspelt member
/// would leave the example's value in its place, and nobody would know.
/// </summary>
/// <param name="leniency">A waiver of <c>additionalProperties</c> allows a member.</param>
/// <param name="isTrusted">True for a value that needs no such check, as a model does not.</param>
internal sealed class UnlistedMembers(Leniency leniency, Func<JsonNode, bool> isTrusted)
{
    private const string Rule = "additionalProperties";

    private readonly ValuePath path = new();
    private readonly List<Violation> found = [];

    public static string Describe(string? nearest) =>
        "is not a declared property" + (nearest is null ? "" : $"; did you mean '{nearest}'?");

    public static bool IsWaived(Leniency leniency, ValuePath path) =>
        leniency.Waives(Rule, MessagePart.Body, path) || leniency.Waives("unevaluatedProperties", MessagePart.Body, path);

    public static Violation At(ValuePath path, string? nearest, SchemaScope scope) =>
        new(path.Pointer, Rule, Describe(nearest), scope.Position)
        {
            Part = MessagePart.Body,
            Member = path.MemberName,
            WaiverPointer = path.PointerInEachItem,
        };

    /// <summary>What the example has counts as listed, since documents often show more than they declare.</summary>
    public IReadOnlyList<Violation> In(JsonNode? given, JsonNode? example, Schema schema)
    {
        Visit(given, example, new SchemaScope(schema));

        // One mistake shows in every item of a list.
        return [.. found.GroupBy(violation => violation.WaiverPointer, (_, same) => same.First())];
    }

    private void Visit(JsonNode? given, JsonNode? example, SchemaScope scope)
    {
        if (given is JsonObject members && !isTrusted(members))
        {
            VisitMembers(members, example as JsonObject ?? [], scope);
        }
        else if (given is JsonArray items)
        {
            for (var i = 0; i < items.Count; i++)
            {
                path.Enter(name: null, i);
                Visit(items[i], (example as JsonArray)?.FirstOrDefault(), scope.Items);
                path.Leave();
            }
        }
    }

    private void VisitMembers(JsonObject given, JsonObject example, SchemaScope scope)
    {
        foreach (var member in given)
        {
            path.Enter(member.Key);
            if (!scope.Names.Contains(member.Key) && !example.ContainsKey(member.Key))
            {
                CheckUnlisted(member.Key, given, scope);
            }

            Visit(member.Value, example[member.Key], scope.Member(member.Key));
            path.Leave();
        }
    }

    private void CheckUnlisted(string name, JsonObject owner, SchemaScope scope)
    {
        if (scope.TakesAnyName || IsWaived(leniency, path))
        {
            return;
        }

        var nearest = NearestName.Find(name, scope.Names.Where(listed => !owner.ContainsKey(listed)));
        if (nearest is not null || !scope.InvitesOtherNames)
        {
            found.Add(At(path, nearest, scope));
        }
    }
}
