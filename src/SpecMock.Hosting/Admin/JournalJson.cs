using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>Shows the mock's history as WireMock's request journal.</summary>
internal static class JournalJson
{
    // Made on first sight, so that a request which nobody looks at costs no UUID.
    private static readonly ConditionalWeakTable<MockCall, StrongBox<Guid>> Ids = [];

    public static Guid IdOf(MockCall call) => Ids.GetValue(call, _ => new(Guid.NewGuid())).Value;

    public static JsonObject ServeEvent(MockCall call, HostedEngine engine)
    {
        var mapping = MappingStub.OriginOf(call.Stub)?.ToJson();
        var reply = call.Reply ?? (call.Exception is { } error ? Problems.For(error, engine.IsDisposed) : null);
        var json = new JsonObject
        {
            ["id"] = IdOf(call).ToString(),
            ["request"] = Request(call),
            ["responseDefinition"] = mapping?["response"]!.DeepClone()
                ?? new JsonObject { ["status"] = reply?.Status, ["fromConfiguredStub"] = call.IsMatched },
            ["wasMatched"] = call.IsMatched,
        };
        if (reply is not null)
        {
            json["response"] = WithBody(
                new JsonObject { ["status"] = reply.Status, ["headers"] = RecordedReply.HeadersToJson(reply.AllHeaders()) },
                reply.Body
            );
        }

        if (call.Stub is { } stub)
        {
            json["stubMapping"] = mapping ?? Describe(stub);
        }

        return json;
    }

    /// <summary>A stub that was written in C# has no mapping, so it is shown by its description.</summary>
    public static JsonObject Describe(Stub stub) => MappingStub.OriginOf(stub)?.ToJson() ?? new JsonObject { ["name"] = stub.ToString() };

    public static JsonObject Request(MockCall call)
    {
        var request = call.Request;
        var origin = request.SentOrigin();
        var body = request.Body;
        var json = new JsonObject
        {
            ["id"] = IdOf(call).ToString(),
            ["url"] = request.SentUrl(),
            ["absoluteUrl"] = origin.GetLeftPart(UriPartial.Authority) + request.SentUrl(),
            ["method"] = request.Method.Method,
            ["scheme"] = origin.Scheme,
            ["host"] = origin.Host,
            ["port"] = origin.Port,
            ["clientIp"] = request.ClientIp(),
            ["headers"] = RecordedReply.HeadersToJson(request.SentHeaders()),
            ["cookies"] = RecordedReply.HeadersToJson(((IRequestData)request).CookieFields),
            ["queryParams"] = Parameters(request.Query),
            ["formParams"] = Parameters(body.Form),
            ["browserProxyRequest"] = false,
            ["loggedDate"] = call.Time.ToUnixTimeMilliseconds(),
            ["loggedDateString"] = call.Time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
        };
        return WithBody(json, body);
    }

    private static JsonObject WithBody(JsonObject json, MockBody body)
    {
        json["body"] = body.Text;
        json["bodyAsBase64"] = Convert.ToBase64String(body.Bytes.Span);
        return json;
    }

    private static JsonObject Parameters(FieldCollection fields)
    {
        var json = new JsonObject();
        foreach (var values in fields.GroupBy(field => field.Key, field => (JsonNode)field.Value))
        {
            json[values.Key] = new JsonObject { ["key"] = values.Key, ["values"] = new JsonArray([.. values]) };
        }

        return json;
    }
}
