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

    /// <summary>For an unlisted member of a class that JSON is read into: null unless it is like an unread name.</summary>
    public static Violation? NearMiss(ValuePath path, IEnumerable<string> unread, SchemaScope scope, Leniency leniency)
    {
        var nearest = IsAllowed(path, scope, leniency) ? null : NearestName.Find(path.MemberName!, unread);
        return nearest is null ? null : At(path, nearest, scope);
    }

    /// <summary>What the example has counts as listed, since documents often show more than they declare.</summary>
    public IReadOnlyList<Violation> In(JsonNode? given, JsonNode? example, Schema schema)
    {
        Visit(given, example, new SchemaScope(schema));

        // One mistake shows in every item of a list.
        return [.. found.GroupBy(violation => violation.WaiverPointer, (_, same) => same.First())];
    }

    private static bool IsAllowed(ValuePath path, SchemaScope scope, Leniency leniency) =>
        scope.TakesAnyName
        || leniency.Waives(Rule, MessagePart.Body, path)
        || leniency.Waives("unevaluatedProperties", MessagePart.Body, path);

    private static Violation At(ValuePath path, string? nearest, SchemaScope scope)
    {
        var hint = nearest is null ? "" : $"; did you mean '{nearest}'?";
        return new Violation(path.Pointer, Rule, "is not a declared property" + hint, scope.Position)
        {
            Part = MessagePart.Body,
            Member = path.MemberName,
            WaiverPointer = path.PointerInEachItem,
        };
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
        if (IsAllowed(path, scope, leniency))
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
