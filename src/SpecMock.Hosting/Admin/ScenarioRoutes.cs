namespace SpecMock.Hosting;

/// <summary>The routes under <c>/__admin/scenarios</c>. They see the scenarios of stubs written in C# too.</summary>
internal static class ScenarioRoutes
{
    public static AdminRoute[] All =>
        [
            new("GET", "/scenarios", call =>
                AdminReplies.List("scenarios", StubsByScenario(call).Select(stubs => ToJson(call.Engine.Scenario(stubs.Key), stubs)))
            ),
            new("POST", "/scenarios/reset", Reset),
            new("PUT", "/scenarios/*/state", SetState),
        ];

    public static void Reset(AdminCall call) => call.Engine.RestartScenarios();

    private static ILookup<string, Stub> StubsByScenario(AdminCall call) =>
        (
            from stub in call.Engine.Stubs()
            let name = MappingStub.OriginOf(stub)?.ScenarioName ?? stub.Spec.Scenario?.Name
            where name is not null
            select (name, stub)
        ).ToLookup(pair => pair.name, pair => pair.stub);

    private static IEnumerable<string> StatesOf(IEnumerable<Stub> stubs) =>
        stubs
            .SelectMany(stub => stub.LastStep.Moves.Select(move => move.State).Prepend(stub.Spec.State))
            .OfType<string>()
            .Prepend(MockScenario.Started)
            .Distinct();

    private static JsonObject ToJson(MockScenario scenario, IEnumerable<Stub> stubs) =>
        new()
        {
            ["id"] = scenario.Name,
            ["name"] = scenario.Name,
            ["state"] = scenario.State,
            ["possibleStates"] = new JsonArray([.. StatesOf(stubs).Select(state => (JsonNode)state)]),
            ["mappings"] = new JsonArray([.. stubs.Select(JournalJson.Describe)]),
        };

    private static void SetState(AdminCall call)
    {
        var stubs = StubsByScenario(call)[call.Argument].ToList();
        if (stubs.Count == 0)
        {
            throw new AdminException(404, $"There is no scenario '{call.Argument}'.");
        }

        var state = call.OptionalBody.Only("state")["state"];
        call.Engine.Scenario(call.Argument).State = state?.Choice([.. StatesOf(stubs)]) ?? MockScenario.Started;
    }
}
