using System.Text.Json.Nodes;

namespace SpecMock.Cli;

/// <summary>Changes an example one value at a time, and keeps the changes that leave the whole valid.</summary>
internal sealed class VariedExamples(Schema schema, JsonNode? example, Random random)
{
    // Each change is judged on the whole body, so a very large example is varied only in part.
    private const int MaxChanges = 400;
    private const int TriesPerValue = 3;
    private const int MaxItems = 3;

    private readonly ValueProposals proposals = new(random);

    // The body is an item, so that it can be replaced like any value in it.
    private readonly JsonArray holder = new(example);
    private int changes;

    /// <summary>A body that is not JSON stays as it is.</summary>
    public static MockReply Vary(MockReply reply, Operation operation, Random random)
    {
        var content = operation.Details.FindResponse(reply.Status)?.Content ?? [];
        var json = content.Where(media => media.Kind == BodyKind.Json).OrderBy(media => media.ConcreteName != reply.ContentType);
        if (json.FirstOrDefault() is not { } declared)
        {
            return reply;
        }

        return reply.WithJson(body => new VariedExamples(declared.Schema, body?.DeepClone(), random).Run());
    }

    private JsonNode? Run()
    {
        Visit(holder[0], [schema], name: "", value => holder[0] = value);
        return holder[0]?.DeepClone();
    }

    private void Visit(JsonNode? value, List<Schema> schemas, string name, Action<JsonNode?> replace)
    {
        var parts = SchemaQueries.PartsAndBranches(schemas);
        switch (value)
        {
            case JsonObject members:
                foreach (var (key, member) in members.ToList())
                {
                    Visit(member, SchemaQueries.PropertySchemas(parts, key), key, next => members[key] = next);
                }

                break;
            case JsonArray items:
                Resize(items);
                foreach (var index in Enumerable.Range(0, items.Count))
                {
                    Visit(items[index], SchemaQueries.ItemSchemas(parts, index), name, next => items[index] = next);
                }

                break;
            case JsonValue scalar:
                Change(scalar, parts, name, replace);
                break;
        }
    }

    private void Resize(JsonArray items)
    {
        var wanted = random.Next(1, MaxItems + 1);
        while (items.Count > 0 && items.Count < wanted)
        {
            items.Add(items[0]?.DeepClone());
            if (!IsChangeAccepted())
            {
                items.RemoveAt(items.Count - 1);
                return;
            }
        }
    }

    private void Change(JsonValue value, List<Schema> parts, string name, Action<JsonNode?> replace)
    {
        for (var tries = 0; tries < TriesPerValue; tries++)
        {
            if (proposals.For(WireJson.ToElement(value), parts, name) is not { } proposal)
            {
                return;
            }

            replace(proposal);
            if (IsChangeAccepted())
            {
                return;
            }

            replace(value);
        }
    }

    private bool IsChangeAccepted()
    {
        changes++;
        return changes <= MaxChanges && SchemaValidator.IsValid(schema, WireJson.ToElement(holder[0]), Direction.Response);
    }
}
