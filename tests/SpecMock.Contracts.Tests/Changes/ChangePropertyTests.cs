using System.Text.Json.Nodes;
using CsCheck;

namespace SpecMock.Contracts.Tests;

public sealed class ChangePropertyTests
{
    private static readonly Gen<string> Scalars = Gen.OneOfConst(
        "{'type':'boolean'}",
        "{'type':['string','null'],'maxLength':4}",
        "{'type':'string','format':'date'}",
        "{'type':'integer','format':'int64','minimum':0}",
        "{'type':'number','exclusiveMinimum':0,'maximum':9}",
        "{'enum':['a','b',null]}"
    );

    private static readonly Gen<string> Schemas = Gen.Recursive<string>(
        (depth, inner) =>
            depth >= 3
                ? Scalars
                : Gen.OneOf(
                    Scalars,
                    inner.Select(item => "{'type':'array','items':" + item + "}"),
                    inner.Select(entry => "{'type':'object','additionalProperties':" + entry + "}"),
                    inner.Select(inner, (first, second) => "{'anyOf':[" + first + "," + second + "]}"),
                    inner.Select(inner, inner, (a, b, c) =>
                        "{'type':'object','required':['a'],'properties':{'a':" + a + ",'b/~':" + b + ",'c':" + c + "}}"
                    )
                )
    );

    [Fact]
    public void Each_change_differs_from_its_original_in_the_one_place_that_it_names()
    {
        var checkedChanges = 0;

        // The seed of Sample fixes its first case alone.
        var random = new PCG(stream: 1, seed: 17);
        for (var i = 0; i < 150; i++)
        {
            var schema = TestSchemas.Read(Schemas.Generate(random, null, out _));
            var example = WireJson.ToUtf8(ExampleFactory.For(schema, Direction.Response));

            // A variation of the example lacks members and has nulls and empty lists, as a test's own reply does.
            var starts = Allowed(schema, example).Select(change => change.ApplyTo(example)).Append(example).ToList();
            var original = starts[(int)random.Next((uint)starts.Count)];
            foreach (var change in BodyChange.AllOf(schema, original, Leniency.None, _ => true))
            {
                AssertOnePlace(change, original);
                checkedChanges++;
            }
        }

        Assert.InRange(checkedChanges, 500, int.MaxValue);
    }

    [CorpusTheory]
    [InlineData("museum.yaml")]
    [InlineData("petstore-v2.json")]
    [InlineData("airflow.yaml")]
    [InlineData("ory-kratos.json")]
    [InlineData("twilio-lookups-v2.yaml")]
    public void JsonSchema_Net_accepts_every_allowed_change_of_the_example_replies(string document)
    {
        var path = Repository.Corpus("real/" + document);
        var operations = TestSchemas
            .ReadDocument(path)
            .Operations.Where(operation => operation.Details.MainResponse?.Content is [{ Kind: BodyKind.Json }, ..])
            .ToList();
        var peer = new PeerValidator(new WrittenDocument(path).SchemaOfReplies(operations), assertFormats: true);
        var rejected = new List<string>();
        var count = 0;

        foreach (var operation in operations)
        {
            var media = operation.Details.MainResponse.Content[0];
            var original = WireJson.ToUtf8(ExampleFactory.For(media, Direction.Response));
            foreach (var change in Allowed(media.Schema, original))
            {
                count++;
                AssertOnePlace(change, original);
                var named = new JsonObject { [operation.ToString()] = JsonNode.Parse(change.ApplyTo(original)) };
                if (!peer.Accepts(WireJson.ToElement(named)))
                {
                    rejected.Add($"{operation}: {change}");
                }
            }
        }

        Assert.True(rejected.Count == 0, $"{rejected.Count} of {count}:\n{string.Join('\n', rejected.Take(10))}");
        Assert.InRange(count, operations.Count, int.MaxValue);
    }

    private static List<BodyChange> Allowed(Schema schema, byte[] body) =>
        BodyChange.AllOf(schema, body, Leniency.None, replacement => !replacement.IsOfFuture);

    private static void AssertOnePlace(BodyChange change, byte[] original)
    {
        var before = JsonNode.Parse(original);
        var after = JsonNode.Parse(change.ApplyTo(original));
        var steps = JsonPointer.Steps((change.Place.MadeUpAt ?? change.Place).Pointer);

        Assert.False(JsonNode.DeepEquals(before, after), $"{change} changes nothing");
        Assert.True(JsonNode.DeepEquals(Without(before, steps), Without(after, steps)), $"{change} changes more");
    }

    private static JsonNode Without(JsonNode root, string[] steps)
    {
        if (steps.Length == 0)
        {
            return null;
        }

        var parent = steps[..^1].Aggregate(root, (node, step) => node is JsonArray ? node[0] : node[step]);
        if (parent is JsonObject members)
        {
            members.Remove(steps[^1]);
        }
        else if (parent.AsArray().Count > 0)
        {
            parent.AsArray().RemoveAt(0);
        }

        return root;
    }
}
