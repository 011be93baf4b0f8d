namespace SpecMock.Cli;

/// <summary>Makes the mock that the tool serves or checks against.</summary>
internal static class ToolMock
{
    public static Func<SourcePosition, string> Pinpoint(LoadedDocument? loaded) =>
        position => loaded?.OneLineFiles.Pinpoint(position) ?? "";

    public static HttpMock Create(LoadedDocument? loaded, ContractSettings settings, MockOptions options, MockCorsPolicy? cors = null)
    {
        var mock = HostedEngine.CreateMock(loaded?.Document ?? MockDocument.None, options, AdviceFor(loaded));
        foreach (var waiver in settings.Waivers)
        {
            mock.Waive(waiver.Rule, waiver.Place);
        }

        if (cors is not null)
        {
            mock.AllowCors(cors);
        }

        if (loaded is not null)
        {
            // Front ends differ on whether their setting for the API's address holds the base path, so both are served.
            var engine = new HostedEngine(mock);
            var router = engine.Site.Router;
            List<BasePath> basePaths =
            [
                .. router.BasePaths.Prepend(router.MainBasePath).Append(new BasePath("/")).DistinctBy(path => path.Text),
            ];
            engine.Site = new MockSite(new Router(router, basePaths), engine.Site.BaseAddress, isPinned: false);
        }

        return mock;
    }

    /// <summary>Makes logs and messages show the server's own address, and not the document's.</summary>
    public static void MoveTo(HostedEngine engine, Uri server) =>
        engine.Site = new MockSite(engine.Site.Router, new Uri(server, engine.Site.BaseAddress.AbsolutePath), isPinned: false);

    private static Advice AdviceFor(LoadedDocument? loaded) =>
        new(
            OnPreflight: " Start the tool with --cors.",
            OnUnstubbedOperation: "",
            WayPast: violation => Pinpoint(loaded)(violation.Position) + violation.WayPastInTool(),
            ToWaive: waiver => waiver.AsFlag(),
            ToSetProfile: name => "--profile " + name
        )
        {
            OnNoStubs = loaded is null ? "\nNo mapping is loaded." : "",
        };
}
