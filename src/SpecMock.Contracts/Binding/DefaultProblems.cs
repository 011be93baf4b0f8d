using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>The problem details (RFC 9457) that go with a bare error status under <see cref="Habits.SendsProblems"/>.</summary>
internal static class DefaultProblems
{
    // The same for every reply, so that tests repeat.
    private const string TraceId = "00-5b1f7c528d3e4a699c042e7a61d0b3f8-8d3e4a699c042e7a-00";

    private static readonly Dictionary<int, (string Title, string Section)> Known = new()
    {
        [400] = ("Bad Request", "rfc9110#section-15.5.1"),
        [401] = ("Unauthorized", "rfc9110#section-15.5.2"),
        [403] = ("Forbidden", "rfc9110#section-15.5.4"),
        [404] = ("Not Found", "rfc9110#section-15.5.5"),
        [405] = ("Method Not Allowed", "rfc9110#section-15.5.6"),
        [406] = ("Not Acceptable", "rfc9110#section-15.5.7"),
        [407] = ("Proxy Authentication Required", "rfc9110#section-15.5.8"),
        [408] = ("Request Timeout", "rfc9110#section-15.5.9"),
        [409] = ("Conflict", "rfc9110#section-15.5.10"),
        [410] = ("Gone", "rfc9110#section-15.5.11"),
        [411] = ("Length Required", "rfc9110#section-15.5.12"),
        [412] = ("Precondition Failed", "rfc9110#section-15.5.13"),
        [413] = ("Content Too Large", "rfc9110#section-15.5.14"),
        [414] = ("URI Too Long", "rfc9110#section-15.5.15"),
        [415] = ("Unsupported Media Type", "rfc9110#section-15.5.16"),
        [416] = ("Range Not Satisfiable", "rfc9110#section-15.5.17"),
        [417] = ("Expectation Failed", "rfc9110#section-15.5.18"),
        [421] = ("Misdirected Request", "rfc9110#section-15.5.20"),
        [422] = ("Unprocessable Entity", "rfc4918#section-11.2"),
        [426] = ("Upgrade Required", "rfc9110#section-15.5.22"),
        [500] = ("An error occurred while processing your request.", "rfc9110#section-15.6.1"),
        [501] = ("Not Implemented", "rfc9110#section-15.6.2"),
        [502] = ("Bad Gateway", "rfc9110#section-15.6.3"),
        [503] = ("Service Unavailable", "rfc9110#section-15.6.4"),
        [504] = ("Gateway Timeout", "rfc9110#section-15.6.5"),
        [505] = ("HTTP Version Not Supported", "rfc9110#section-15.6.6"),
    };

    public static JsonObject For(int status, Schema declared)
    {
        var problem = new JsonObject();
        if (Known.TryGetValue(status, out var known))
        {
            problem["type"] = "https://tools.ietf.org/html/" + known.Section;
            problem["title"] = known.Title;
        }

        problem["status"] = status;
        if (!declared.Parts().Exists(part => part.AdditionalProperties is { Types: JsonTypes.None }))
        {
            problem["traceId"] = TraceId;
        }

        return problem;
    }
}
