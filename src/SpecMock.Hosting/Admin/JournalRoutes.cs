namespace SpecMock.Hosting;

/// <summary>The routes under <c>/__admin/requests</c>. The journal is the mock's own history.</summary>
internal static class JournalRoutes
{
    public static AdminRoute[] All =>
        [
            new("GET", "/requests", List),
            new("DELETE", "/requests", Clear),
            new("POST", "/requests/reset", Clear),
            new("GET", "/requests/unmatched", call => Requests(Unmatched(call))),
            new("GET", "/requests/*", Show),
            new("DELETE", "/requests/*", call => call.Engine.RemoveCalls(ById(call).ToHashSet().Contains)),
            new("POST", "/requests/count", call =>
                AdminReplies.Json(new JsonObject { ["count"] = Matching(call).Count(), ["requestJournalDisabled"] = false })
            ),
            new("POST", "/requests/find", call => Requests(Matching(call))),
            new("POST", "/requests/remove", call => Remove(call, Matching(call))),
            new("POST", "/requests/remove-by-metadata", RemoveByMetadata),
        ];

    public static void Clear(AdminCall call) => call.Engine.ClearCalls();

    public static IEnumerable<MockCall> Unmatched(AdminCall call) => call.Engine.Calls().Where(IsMiss);

    private static bool IsMiss(MockCall served) => !served.IsMatched && served.Exception is not null;

    private static IEnumerable<MockCall> ById(AdminCall call) => call.Engine.Calls().Where(served => JournalJson.IdOf(served) == call.Id);

    private static IEnumerable<MockCall> Matching(AdminCall call)
    {
        var pattern = RequestPattern.Read(call.Body, call.Engine);
        return call.Engine.Calls().Where(served => pattern.Matches(served.Request));
    }

    private static MockReply Requests(IEnumerable<MockCall> calls) => AdminReplies.List("requests", calls.Select(JournalJson.Request));

    private static MockReply Show(AdminCall call)
    {
        var served = ById(call).FirstOrDefault() ?? throw new AdminException(404, $"There is no request with the id {call.Id}.");
        return AdminReplies.Json(JournalJson.ServeEvent(served, call.Engine));
    }

    private static MockReply List(AdminCall call)
    {
        var since = call.Query("since") is { } text ? ParseTime(text) : DateTimeOffset.MinValue;
        var all = call.Engine.Calls().ToList();
        if (call.Query("unmatched") == "true")
        {
            all = all.FindAll(IsMiss);
        }

        if (call.Query("matchingStub") is { } id)
        {
            all = all.FindAll(served => id.Equals(MappingStub.OriginOf(served.Stub)?.Id.ToString(), StringComparison.OrdinalIgnoreCase));
        }

        var shown = Enumerable.Reverse(all).Where(served => served.Time > since).Take(call.Count("limit") ?? all.Count);
        return AdminReplies.List("requests", shown.Select(served => JournalJson.ServeEvent(served, call.Engine)), all.Count);
    }

    // The plus of an offset that the client did not escape arrives as a space.
    private static DateTimeOffset ParseTime(string text) =>
        DateTimeOffset.TryParse(text.Replace(' ', '+'), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : throw new AdminException(400, $"'since' must be an ISO 8601 time, but is '{text}'.");

    private static MockReply RemoveByMetadata(AdminCall call)
    {
        var matches = MappingRoutes.ByMetadata(call.Body);
        return Remove(call, call.Engine.Calls().Where(served => matches(MappingStub.OriginOf(served.Stub))));
    }

    private static MockReply Remove(AdminCall call, IEnumerable<MockCall> calls)
    {
        var removed = calls.ToHashSet();
        call.Engine.RemoveCalls(removed.Contains);
        return AdminReplies.List("serveEvents", removed.Select(served => JournalJson.ServeEvent(served, call.Engine)));
    }
}
