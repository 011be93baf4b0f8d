using Microsoft.AspNetCore.Http;

namespace SpecMock.Hosting;

/// <summary>Tells a client on a socket, as RFC 9457 problem details, what an exception would have told it in process.</summary>
internal static class Problems
{
    public static MockReply Create(int status, string title, string detail, JsonArray? errors = null)
    {
        var problem = new JsonObject
        {
            ["title"] = title,
            ["status"] = status,
            ["detail"] = detail,
        };
        if (errors is not null)
        {
            problem["errors"] = errors;
        }

        return new MockReply(status, WireJson.ToUtf8(problem), "application/problem+json").Unchecked();
    }

    public static MockReply For(Exception error, bool isMockDisposed)
    {
        var detail = error.Message;
        return error switch
        {
            UnmatchedRequestException miss => ForMiss(miss, detail),
            ContractViolationException { IsInRequest: true } broken => Create(
                StatusOf(broken),
                "The request breaks the document",
                detail,
                List(broken)
            ),
            ContractViolationException broken => Create(500, "The reply breaks the document", detail, List(broken)),
            BadHttpRequestException { StatusCode: 413 } => Create(413, "The body is too large", detail),
            BadHttpRequestException bad => Create(bad.StatusCode, "The request is malformed", detail),
            HttpRequestException => Create(502, "The real service did not answer", detail),
            ObjectDisposedException when isMockDisposed => Create(503, "The mock has been disposed", detail),
            _ => Create(500, "The mock failed", $"{error.GetType().Name}: {detail}"),
        };
    }

    private static MockReply ForMiss(UnmatchedRequestException miss, string detail)
    {
        const string Title = "No stub matches the request";
        return miss.OtherMethods.Count > 0
            ? Create(405, Title, detail).WithHeader("Allow", string.Join(", ", miss.OtherMethods))
            : Create(404, Title, detail);
    }

    private static int StatusOf(ContractViolationException error)
    {
        var rules = error.Violations.Select(violation => violation.Rule).ToHashSet();
        if (rules.Contains("security"))
        {
            return StatusCodes.Status401Unauthorized;
        }

        if (rules.Contains("mediaType"))
        {
            return StatusCodes.Status415UnsupportedMediaType;
        }

        return rules.Contains("syntax") ? StatusCodes.Status400BadRequest : StatusCodes.Status422UnprocessableEntity;
    }

    private static JsonArray List(ContractViolationException error) =>
        [
            .. error.Violations.Select(violation => new JsonObject
            {
                ["part"] = violation.Part,
                ["pointer"] = violation.JsonPointer,
                ["rule"] = violation.Rule,
                ["detail"] = violation.ToString(),
            }),
        ];
}
