using System.Text.Json;
using System.Text.Json.Nodes;
using Depot;

namespace SpecMock.AspNetCore.Tests;

/// <summary>Given the handler's result, a mock puts on the wire what the service does.</summary>
[Collection(nameof(DepotService))]
public sealed class ReplyTests(DepotService service)
{
    private static readonly string[] Accepts =
    [
        "",
        "*/*",
        "application/json",
        "text/plain",
        "text/*",
        "application/*",
        "application/xml",
        "application/problem+json",
        "application/json, text/plain, */*",
        "text/plain, application/json",
        "application/json, text/plain",
        "text/plain;q=0.5, application/json",
        "text/html, application/xml;q=0.9, */*;q=0.8",
    ];

    private static readonly Dictionary<string, MockReply> Results = new()
    {
        ["api/Shipments/1"] = MockReply.Of(200, Stock.Shipment),
        ["api/Shipments/404"] = MockReply.Of(404),
        ["api/Shipments/count"] = MockReply.Of(200, 7),
        ["api/Shipments/1/label"] = MockReply.Of(200, "Fragile"),
        ["api/Shipments/1/code"] = MockReply.Of(200, "A1"),
        ["api/Shipments/1/stage"] = MockReply.Of(200, Stage.Booked),
        ["api/products/1"] = MockReply.Of(200, Stock.Product),
        ["api/products/404"] = MockReply.Of(404),
        ["api/products/1/name"] = MockReply.Of(200, "Bolt"),
        ["api/products/1/stock"] = MockReply.Of(200, new { count = 3 }),
        ["api/products/bolt"] = MockReply.Of(200, "bolt"),
    };

    /// <summary>NSwag describes strings alike, whether they go as text or as JSON, and omits a controller's text/json.</summary>
    internal static Dictionary<(string Document, string UrlOrAccept), Difference> Differences { get; } =
        new()
        {
            [("nswag", "api/Shipments/1/code")] = Difference.StringResult,
            [("nswag", "api/products/1/name")] = Difference.StringResult,
            [("nswag", "api/products/bolt")] = Difference.StringResult,
            [("nswag", "text/*")] = Difference.ControllerOrMinimal,
        };

    public static TheoryData<string> Documents => [.. Mocks.Documents];

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task A_result_has_the_same_media_type_and_body_whatever_is_accepted(string document)
    {
        var faults = new List<string>();
        foreach (var (url, result) in Results)
        {
            var found = new List<string>();
            foreach (var accept in Accepts.Where(accept => !Differences.ContainsKey((document, accept))))
            {
                found.AddRange(await CompareAsync(document, new Request("GET", url, ["Accept: " + accept], null), result));
            }

            if (Differences.ContainsKey((document, url)))
            {
                Assert.NotEmpty(found);
            }
            else
            {
                faults.AddRange(found);
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task Every_bare_error_status_gets_the_frameworks_problem(string document)
    {
        var faults = new List<string>();
        for (var status = 400; status <= 511; status++)
        {
            faults.AddRange(await CompareAsync(document, Request.Parse($"GET api/Reports/statuses/{status}"), MockReply.Of(status)));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task A_validation_problem_is_sent_as_the_service_sends_it(string document)
    {
        var request = Request.Parse("POST api/Shipments | {}");
        using var real = await service.Client.SendAsync(request.ToMessage());
        var problem = JsonNode.Parse(await real.Content.ReadAsStringAsync());
        using var mock = Mocks.Create(document);
        mock.Waive(MockRule.Required);
        mock.OnPost("/api/Shipments").Reply(MockReply.Of(400, problem));
        using var http = mock.CreateClient();

        using var mocked = await http.SendAsync(request.ToMessage());

        Assert.Equal(await DescribeAsync(real), await DescribeAsync(mocked));
    }

    private static async Task<string> DescribeAsync(HttpResponseMessage response)
    {
        var type = response.Content.Headers.ContentType?.MediaType;
        var body = await response.Content.ReadAsStringAsync();
        if (type == "application/problem+json")
        {
            // Each request has a trace of its own.
            var problem = JsonNode.Parse(body)!.AsObject();
            problem["traceId"] = problem["traceId"]?.GetValueKind() == JsonValueKind.String;
            body = problem.ToJsonString();
        }

        return $"{(int)response.StatusCode} {type} {body}";
    }

    private async Task<string[]> CompareAsync(string document, Request request, MockReply result)
    {
        using var mock = Mocks.Create(document);
        using var http = mock.CreateClient();
        mock.OnAny("/**").Reply(result);
        using var real = await service.Client.SendAsync(request.ToMessage());
        using var mocked = await http.SendAsync(request.ToMessage());
        var expected = await DescribeAsync(real);
        var actual = await DescribeAsync(mocked);
        return expected == actual ? [] : [$"{request}: the service sends {expected}, and the mock {actual}"];
    }
}
