using System.Text.Json.Nodes;

namespace SpecMock.Contracts.Tests;

public sealed class CorpusExampleTests
{
    private static readonly Lazy<List<(string Name, string Path, Contract Contract)>> Documents = new(() =>
        [
            .. Directory
                .GetFiles(Repository.Corpus("real"))
                .Append(Repository.Corpus("real/ethereum-beacon/beacon-node-oapi.yaml"))
                .Append(Repository.Corpus("real/oai-petstore-separate/spec/swagger.yaml"))
                .Order(StringComparer.Ordinal)
                .AsParallel()
                .AsOrdered()
                .Select(path => (Path.GetFileNameWithoutExtension(path), path, TestSchemas.ReadDocument(path))),
        ]
    );

    [CorpusFact]
    public void Example_replies_are_valid_for_us_and_for_JsonSchema_Net()
    {
        var replies = Documents
            .Value.AsParallel()
            .AsOrdered()
            .SelectMany(document => JudgeReplies(document.Name, document.Path, document.Contract))
            .ToList();
        var rejected = replies.Where(reply => !reply.IsValid).Select(reply => reply.Name).ToList();

        Assert.Equal(30, Documents.Value.Count);
        Assert.Empty(rejected);
        Assert.Equal(2537, replies.Count);
    }

    [CorpusFact]
    public void The_example_of_every_component_is_a_valid_response()
    {
        var components = Documents
            .Value.SelectMany(document =>
                document.Contract.Components.Select(schema => (Name: $"{document.Name} {schema.Name}", Schema: schema))
            )
            .ToList();

        var rejected = components
            .AsParallel()
            .AsOrdered()
            .Where(component => !IsValidResponse(component.Schema, ExampleFactory.For(component.Schema, Direction.Either)))
            .Select(component => component.Name);

        Assert.Empty(rejected);
        Assert.InRange(components.Count, 5000, int.MaxValue);
    }

    private static IEnumerable<(string Name, bool IsValid)> JudgeReplies(string document, string path, Contract contract)
    {
        var operations = contract.Operations.Where(operation => operation.Details.MainResponse is { Content.Count: > 0 }).ToList();
        var peer = new PeerValidator(new WrittenDocument(path).SchemaOfReplies(operations), assertFormats: true);
        foreach (var operation in operations)
        {
            var media = operation.Details.MainResponse.Content[0];
            var example = ExampleFactory.For(media, Direction.Response);
            var named = JsonText.Parse(new JsonObject { [operation.ToString()] = example }.ToJsonString());
            yield return ($"{document} {operation}", IsValidResponse(media.Schema, example) && peer.Accepts(named));
        }
    }

    private static bool IsValidResponse(Schema schema, JsonNode example) =>
        SchemaValidator.IsValid(schema, JsonText.Parse(example?.ToJsonString() ?? "null"), Direction.Response);
}
