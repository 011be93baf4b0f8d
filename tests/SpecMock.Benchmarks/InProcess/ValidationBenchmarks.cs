using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Json.Schema;
using SpecMock.Contracts;

namespace SpecMock.Benchmarks;

/// <summary>Parsing and validating a 10 KB request, with formats, by the schema in specs/catalog.json.</summary>
public class ValidationBenchmarks
{
    private readonly byte[] body = Products(10_000);
    private readonly EvaluationOptions options = new() { RequireFormatValidation = true };
    private readonly Schema ours = MockDocument.Of(typeof(CatalogMock)).Contract.Operations[0].Details.Body!.Content[0].Schema;

    private readonly JsonSchema peer = JsonSchema.FromText(
        System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf("specs/catalog.json")))!["paths"]!["/products"]!["put"]![
            "requestBody"
        ]!["content"]!["application/json"]!["schema"]!.ToJsonString()
    );

    [Benchmark]
    public void Ours()
    {
        using var json = JsonDocument.Parse(body);
        Assert.Empty(SchemaValidator.Validate(ours, json.RootElement, Direction.Request));
    }

    [Benchmark]
    public void Peer()
    {
        using var json = JsonDocument.Parse(body);
        Assert.True(peer.Evaluate(json.RootElement, options).IsValid);
    }

    internal static byte[] Products(int bytes) =>
        JsonSerializer.SerializeToUtf8Bytes(
            Enumerable
                .Range(0, bytes / 200)
                .Select(i => new
                {
                    id = new Guid(i, 1, 2, new byte[8]),
                    sku = $"ABC-{i % 10_000:0000}",
                    name = $"Product {i:00000}",
                    price = 19.99m,
                    state = "live",
                    changed = "2031-05-06T07:08:09Z",
                    tags = new[] { "new", "sale" },
                    size = new { w = 10, h = 20 },
                })
        );

    internal static Task RunAsync(Report report)
    {
        var measured = Measured.Run<ValidationBenchmarks>();
        report.AtMost(
            0.2,
            "Validating a 10 KB request",
            "µs",
            measured.Microseconds(nameof(Ours)),
            "JsonSchema.Net",
            measured.Microseconds(nameof(Peer))
        );
        return Task.CompletedTask;
    }
}
