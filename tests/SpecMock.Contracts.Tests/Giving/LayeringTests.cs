using System.Text.Json.Nodes;
using SpecMock.OpenApi;

namespace SpecMock.Contracts.Tests;

public sealed class LayeringTests
{
    private const string Document = """
        openapi: 3.1.0
        components:
          schemas:
            Cat:
              required: [kind, lives]
              properties: {kind: {type: string}, name: {type: string}, lives: {type: integer, example: 9}}
            Dog:
              required: [kind]
              properties: {kind: {type: string}, name: {type: string}, bark: {type: string, example: woof}}
            Home:
              type: object
              required: [object, owner]
              properties:
                object: {const: home}
                owner:
                  type: object
                  required: [id]
                  properties: {id: {type: integer}, name: {type: string}, note: {type: [string, 'null']}}
                rooms:
                  type: array
                  items:
                    required: [unit, size]
                    properties: {unit: {enum: [m2]}, size: {type: integer, example: 20}, floor: {type: integer, example: 1}}
                pet:
                  oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
                  discriminator: {propertyName: kind}
                heating:
                  oneOf:
                    - {required: [gas], properties: {gas: {type: boolean}}}
                    - {required: [watts, phases], properties: {watts: {type: integer}, phases: {type: integer, example: 3}}}
                labels: {type: object, additionalProperties: {type: string}}
        """;

    private static readonly Schema Home = DocumentReader
        .Read("/homes.yaml", _ => Document, new ReadOptions(), CancellationToken.None)
        .Contract.Components.Single(schema => schema.Name == "Home");

    [Theory]
    [InlineData("owner", "{'id':1,'name':'Ada'}", "{'name':'Lin'}", "{'id':1,'name':'Lin'}")]
    [InlineData("owner", "{'id':1,'name':'Ada','note':'x'}", "{'name':null,'note':null}", "{'id':1,'note':null}")]
    [InlineData("owner", "{'id':1}", "{'id':null}", "{'id':null}")]
    [InlineData("rooms", "[{'unit':'m2','size':5}]", "[{},{'size':7}]", "[{'unit':'m2','size':5},{'unit':'m2','size':7}]")]
    [InlineData("rooms", "[{'unit':'m2','size':5}]", "[]", "[]")]
    [InlineData("rooms", "[]", "[{'floor':2}]", "[{'unit':'m2','size':20,'floor':2}]")]
    [InlineData("pet", "{'kind':'Cat','lives':2}", "{'name':'Tom'}", "{'kind':'Cat','lives':2,'name':'Tom'}")]
    [InlineData("pet", "{'kind':'Cat','lives':2}", "{'kind':'Dog','name':'Rex'}", "{'kind':'Dog','name':'Rex','bark':'woof'}")]
    [InlineData("pet", "{'kind':'Cat','lives':2}", "{'bark':'yap','name':'Rex'}", "{'kind':'Dog','name':'Rex','bark':'yap'}")]
    [InlineData("heating", "{'gas':true}", "{'watts':5}", "{'watts':5,'phases':3}")]
    [InlineData("labels", "null", "{'a':'b'}", "{'a':'b'}")]
    public void A_member_is_laid_over_the_example_that_fits_it(string name, string example, string given, string expected)
    {
        var laid = Layering.OverExample(Json($"{{'{name}':{given}}}"), Json($"{{'{name}':{example}}}"), Home, Leniency.None);

        Assert.Equal(Json(expected).ToJsonString(), laid[name].ToJsonString());
    }

    [Fact]
    public void Without_an_example_only_the_fixed_members_are_added()
    {
        var laid = Layering.OverFixedMembers(Json("{'rooms':[{'floor':2}]}"), Home);

        Assert.Equal(Json("{'object':'home','rooms':[{'unit':'m2','floor':2}]}").ToJsonString(), laid.ToJsonString());
    }

    [Fact]
    public void Any_subset_of_a_valid_value_is_kept() => AssertSubsetsAreKept(Enumerable.Repeat(Home, 200));

    [CorpusFact]
    public void Any_subset_of_a_valid_reply_of_a_real_document_is_kept() =>
        Parallel.ForEach(Directory.GetFiles(Repository.Corpus("real")), path =>
            AssertSubsetsAreKept(
                TestSchemas
                    .ReadDocument(path)
                    .Operations.Select(operation => operation.Details.MainResponse?.Content is [var media, ..] ? media.Schema : null)
                    .OfType<Schema>()
                    .Take(40)
            )
        );

    private static void AssertSubsetsAreKept(IEnumerable<Schema> schemas)
    {
        var random = new Random(13);
        foreach (var schema in schemas)
        {
            var other = Synthesizer.Create(new ValueSlot([schema], "") { Variant = random.Next(1, 9) }, [], Direction.Response);
            var given = SubsetOf(WireJson.ParseNode(other), random);
            var example = ExampleFactory.For(schema, Direction.Response);

            var laid = Layering.OverExample(given, example, schema, Leniency.None);

            var shown = $"{schema.Position}: {WireJson.ToText(given)} gave {WireJson.ToText(laid)}";
            Assert.True(Holds(laid, given), shown);
            var violations = SchemaValidator.Validate(schema, WireJson.ToElement(laid), Direction.Response);
            Assert.True(violations.Count == 0, $"{(violations is [var first, ..] ? first.Describe() : "")} {shown}");
        }
    }

    private static JsonNode Json(string text) => JsonNode.Parse(text.Replace('\'', '"'));

    private static JsonNode SubsetOf(JsonNode value, Random random) =>
        value switch
        {
            JsonObject members => new JsonObject(
                members.Where(_ => random.Next(2) == 0).Select(member => KeyValuePair.Create(member.Key, SubsetOf(member.Value, random)))
            ),
            JsonArray items => new JsonArray([.. items.Select(item => SubsetOf(item, random))]),
            _ => value?.DeepClone(),
        };

    private static bool Holds(JsonNode whole, JsonNode part) =>
        (whole, part) switch
        {
            (JsonObject all, JsonObject some) => some.All(member => all.ContainsKey(member.Key) && Holds(all[member.Key], member.Value)),
            (JsonArray all, JsonArray some) => all.Count == some.Count && all.Zip(some).All(pair => Holds(pair.First, pair.Second)),
            _ => JsonNode.DeepEquals(whole, part),
        };
}
