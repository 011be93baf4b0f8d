using System.Text.Json;
using System.Text.RegularExpressions;
using Depot;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace SpecMock.AspNetCore.Tests;

[Collection(nameof(DepotService))]
public sealed partial class ExampleTests(DepotService service)
{
    private static readonly Dictionary<(string Document, Type Type), Difference> Differences = new()
    {
        [("microsoft", typeof(Dictionary<Stage, decimal>))] = Difference.DictionaryKeys,
        [("swashbuckle", typeof(Payment))] = Difference.Subtypes,
        [("swashbuckle", typeof(Payment[]))] = Difference.Subtypes,
        [("swashbuckle", typeof(char))] = Difference.UnstatedRule,
        [("nswag", typeof(char))] = Difference.UnstatedRule,
    };

    [Theory]
    [MemberData(nameof(ReplyTests.Documents), MemberType = typeof(ReplyTests))]
    public async Task Every_example_reply_deserialises_into_the_services_own_class(string document)
    {
        var faults = new List<string>();
        var count = 0;
        foreach (var endpoint in service.Endpoints)
        {
            foreach (var response in endpoint.SupportedResponseTypes.Where(IsSerialized))
            {
                count++;
                var body = await GetExampleAsync(document, endpoint, response.IsDefaultResponse ? 500 : response.StatusCode);
                var error = Record.Exception(() => JsonSerializer.Deserialize(body, response.Type!, JsonSerializerOptions.Web));
                if (error is null == Differences.ContainsKey((document, response.Type!)))
                {
                    faults.Add($"{endpoint.HttpMethod} {endpoint.RelativePath}: {error?.Message ?? "a difference is listed"} {body}");
                }
            }
        }

        Assert.True(count >= 20, $"Only {count} responses were tried.");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static bool IsSerialized(ApiResponseType response) =>
        response.Type is { } type && type != typeof(void) && type != typeof(string) && !type.IsAssignableTo(typeof(IActionResult));

    private static async Task<string> GetExampleAsync(string document, ApiDescription endpoint, int status)
    {
        var path = "/" + Constraints().Replace(endpoint.RelativePath!, "").TrimEnd('/');
        using var mock = Mocks.Create(document);
        using var http = mock.CreateClient();
        var operation = mock.Operations().Single(operation => operation.Method == endpoint.HttpMethod && operation.Path == path);
        Mocks.Route(mock, operation).OffSpec().ReplyExample(status);
        var url = Placeholder().Replace(path.Replace("{key}", Stock.Shipment.Key.ToString(), StringComparison.Ordinal), "1");
        using var response = await http.SendAsync(new HttpRequestMessage(new HttpMethod(operation.Method), url));
        return await response.Content.ReadAsStringAsync();
    }

    [GeneratedRegex(":[^}]*")]
    private static partial Regex Constraints();

    [GeneratedRegex("{[^}]*}")]
    private static partial Regex Placeholder();
}
