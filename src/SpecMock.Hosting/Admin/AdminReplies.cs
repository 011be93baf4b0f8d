namespace SpecMock.Hosting;

/// <summary>Replies in the shapes of WireMock's admin API.</summary>
internal static class AdminReplies
{
    private const int ValidationCode = 10;

    public static MockReply Json(JsonNode json, int status = 200) => new(status, WireJson.ToUtf8(json), MediaTypes.Json);

    public static MockReply List(string name, IEnumerable<JsonNode> items, int? total = null)
    {
        var json = new JsonObject { [name] = new JsonArray([.. items]) };
        if (total is not null)
        {
            json["meta"] = new JsonObject { ["total"] = total };
        }

        return Json(json);
    }

    public static MockReply Mappings(IReadOnlyCollection<Mapping> mappings) =>
        List("mappings", mappings.Select(mapping => mapping.ToJson()), mappings.Count);

    public static MockReply Error(int status, string message) =>
        Errors(
            status,
            [
                new JsonObject
                {
                    ["code"] = ValidationCode,
                    ["title"] = message,
                    ["detail"] = message,
                },
            ]
        );

    // With no "source", which WireMock's document calls text and its clients read as an object.
    public static MockReply Error(MockMappingException error) =>
        Errors(
            422,
            error.Problems.Select(problem => new JsonObject
            {
                ["code"] = ValidationCode,
                ["title"] = problem.Message,
                ["detail"] = problem.ToString(),
            })
        );

    private static MockReply Errors(int status, IEnumerable<JsonNode> errors) => List("errors", errors).WithStatus(status);
}
