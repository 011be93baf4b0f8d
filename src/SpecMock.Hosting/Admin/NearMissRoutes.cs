namespace SpecMock.Hosting;

/// <summary>The routes that find near misses, with the engine's own ranking and reasons.</summary>
internal static class NearMissRoutes
{
    private const int MaxShown = 3;

    public static AdminRoute[] All =>
        [
            new("GET", "/requests/unmatched/near-misses", call => NearStubsAsync(call.Engine, JournalRoutes.Unmatched(call))),
            new("POST", "/near-misses/request", call => NearStubsAsync(call.Engine, [ReadRequest(call)])),
            new("POST", "/near-misses/request-pattern", NearRequests),
        ];

    private static async ValueTask<MockReply> NearStubsAsync(HostedEngine engine, IEnumerable<MockCall> calls)
    {
        var found = new List<JsonNode>();
        foreach (var call in calls)
        {
            foreach (var near in await engine.NearestStubsAsync(call.Request).ConfigureAwait(false))
            {
                var result = MatchResult(near.Distance);
                result["reasons"] = new JsonArray([.. near.Reasons.Select(reason => (JsonNode)reason)]);
                found.Add(
                    new JsonObject
                    {
                        ["request"] = JournalJson.Request(call),
                        ["stubMapping"] = JournalJson.Describe(near.Stub),
                        ["matchResult"] = result,
                    }
                );
            }
        }

        return AdminReplies.List("nearMisses", found);
    }

    private static MockReply NearRequests(AdminCall call)
    {
        var pattern = RequestPattern.Read(call.Body, call.Engine);
        var path = call.Body.OneOf(RequestPattern.UrlFields)?.String().Split('?')[0];
        var ranked = call
            .Engine.Calls()
            .Select(served => (Call: served, Distance: Distance(served.Request)))
            .OrderBy(near => near.Distance)
            .Take(MaxShown);
        return AdminReplies.List(
            "nearMisses",
            ranked.Select(near => new JsonObject
            {
                ["request"] = JournalJson.Request(near.Call),
                ["requestPattern"] = call.Body.ToJson(),
                ["matchResult"] = MatchResult(near.Distance),
            })
        );

        double Distance(MockRequest request)
        {
            if (pattern.Matches(request))
            {
                return 0;
            }

            var ofTarget = pattern.MatchesTarget(request) ? 0 : 10;
            var ofPath = path is null ? 0 : 20 * PathDistance.Between(path, request.SentPath());
            return pattern.CountUnmet(request) + ofTarget + ofPath;
        }
    }

    // WireMock's distances run from 0 to 1, and the engine's have no upper end.
    private static JsonObject MatchResult(double distance) => new() { ["distance"] = distance / (distance + 10) };

    private static MockCall ReadRequest(AdminCall call)
    {
        var json = call.Body;
        var engine = call.Engine;
        var url = json.Required("url").Convert(text => new Uri(engine.Site.BaseAddress, text), "as a URL");
        var method = json["method"]?.Convert(text => new HttpMethod(text), "as an HTTP method") ?? HttpMethod.Get;
        Field[] headers =
        [
            .. from header in json["headers"].Entries()
            let values = header["values"] ?? header
            from value in values.OneOrMany()
            select new Field(header.Key, value.String()),
        ];
        var body = json["bodyAsBase64"]?.Base64() ?? Encoding.UTF8.GetBytes(json["body"]?.String() ?? "");
        var request = engine.CreateRequest(method, url, headers, body, CancellationToken.None);
        return new MockCall(request, engine.Options.TimeProvider.GetUtcNow());
    }
}
