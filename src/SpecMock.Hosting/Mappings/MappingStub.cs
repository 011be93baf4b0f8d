using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>A mapping that has been read in full and checked, so that adding it to its mock cannot fail.</summary>
internal sealed class MappingStub
{
    // A stub carries its mapping and nothing else does, so Reset, Remove and scopes need no help from here.
    private static readonly ConditionalWeakTable<Stub, Mapping> Origins = [];

    private readonly HostedEngine engine;
    private readonly RouteSpec spec;
    private readonly ResponseDefinition response;
    private readonly int priority;

    public MappingStub(Mapping mapping, HostedEngine engine, MappingFolder? folder)
    {
        Mapping = mapping;
        this.engine = engine;
        spec = RequestPattern.Read(mapping.Request, engine) with
        {
            Site = new CallSite(mapping.Source.File.Path, mapping.Source.Position.Line),
            IsOffSpec = mapping.IsOffSpec,
            State = mapping.RequiredState,
        };
        response = new ResponseDefinition(mapping.Response, folder, engine);
        priority = mapping.Source["priority"]?.Integer(least: 1) ?? Mapping.DefaultPriority;
        _ = (mapping.Name, mapping.NewState);
        if (!mapping.IsOffSpec && MappingCheck.Run(mapping, spec, response.Reply, engine) is { Count: > 0 } problems)
        {
            throw new MockMappingException(problems);
        }
    }

    public Mapping Mapping { get; }

    public static Mapping? OriginOf(Stub? stub) => stub is not null && Origins.TryGetValue(stub, out var mapping) ? mapping : null;

    /// <summary>The stub, complete but not yet on its mock.</summary>
    public Stub Draft()
    {
        var scenario = Mapping.ScenarioName is { } name ? engine.Scenario(name) : null;
        var route = spec with { Scenario = spec.State is null ? null : scenario };
        var stub = response.Proxy is { } proxy ? engine.DraftStub(route, proxy.FetchAsync) : engine.DraftStub(route, response.Reply!);

        // In WireMock the lower number wins. Its default ranks with a stub written in C#.
        stub.WithPriority(Mapping.DefaultPriority - priority);
        if (Mapping.Name is not null)
        {
            stub.Named(Mapping.Name);
        }

        if (Mapping.NewState is { } state)
        {
            stub.MovesTo(scenario!, state);
        }

        if (response.Delay is { } delay)
        {
            stub.AddWait(cancellation => delay.WaitAsync(engine, cancellation));
        }

        Origins.Add(stub, Mapping);
        return stub;
    }
}
