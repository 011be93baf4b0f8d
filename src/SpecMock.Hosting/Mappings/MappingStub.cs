using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>A mapping that has been read in full and checked, so that adding it to its mock cannot fail.</summary>
internal sealed class MappingStub
{
    // A stub carries its mapping and nothing else does, so Reset, Remove and scopes need no help from here.
    private static readonly ConditionalWeakTable<Stub, Mapping> Origins = [];

    private readonly HostedEngine engine;
    private readonly RouteSpec spec;
    private readonly MappingReply reply;

    public MappingStub(Mapping mapping, MappingStore store)
    {
        Mapping = mapping;
        engine = store.Engine;
        var route = mapping.ReadRoute(engine);
        reply = mapping.ReadReply(store);
        spec = route with
        {
            Site = new CallSite(mapping.Source.File.Path, mapping.Source.Position.Line),
            IsOffSpec = mapping.IsOffSpec,
            Leniency = mapping.Leniency,
            State = mapping.RequiredState,

            // These statuses are how a service refuses a request that breaks its document.
            TakesInvalidRequests = reply.Status is 400 or 401 or 415 or 422,
        };
        if (!mapping.IsOffSpec && new MappingCheck(mapping, spec, reply, store).Run() is { Count: > 0 } problems)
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
        var stub = reply.Compute is { } compute ? engine.DraftStub(route, compute) : engine.DraftStub(route, reply.Fixed!);
        stub.WithPriority(Mapping.Priority);
        if (Mapping.Name is not null)
        {
            stub.Named(Mapping.Name);
        }

        if (Mapping.NewState is { } state)
        {
            stub.MovesTo(scenario!, state);
        }

        if (reply.Delay is { } delay)
        {
            stub.AddWait(cancellation => delay.WaitAsync(engine, cancellation));
        }

        Origins.Add(stub, Mapping);
        return stub;
    }
}
