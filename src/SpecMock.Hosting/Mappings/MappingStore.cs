namespace SpecMock.Hosting;

/// <summary>The stubs of a mock that came from mappings, and the folder that keeps them. Stubs written in C# are left alone.</summary>
internal sealed class MappingStore(HostedEngine engine, MappingFolder? folder)
{
    // Several stores may serve one mock, and each must see the mappings that the others have added.
    private static readonly object Adding = new();

    public HostedEngine Engine => engine;

    public MappingFolder? Folder => folder;

    /// <summary>Oldest first.</summary>
    public IEnumerable<Mapping> All => engine.Stubs().Select(MappingStub.OriginOf).OfType<Mapping>();

    public Mapping? Find(Guid id) => All.FirstOrDefault(mapping => mapping.Id == id);

    /// <summary>
    /// Adds the folder's mappings, in place of those that <paramref name="replaces"/> picks. On an error nothing changes.
    /// </summary>
    public IReadOnlyList<Stub> Load(Predicate<Mapping>? replaces = null)
    {
        var problems = new List<MappingProblem>();
        var prepared = new List<MappingStub>();
        var byId = new Dictionary<Guid, Mapping>();
        foreach (var file in folder?.MappingFiles() ?? [])
        {
            Collect(problems, () =>
            {
                foreach (var node in Mapping.ListIn(MappingNodes.Parse(file, File.ReadAllBytes(file))))
                {
                    Collect(problems, () => prepared.Add(Prepare(Unique(new Mapping(node, file)))));
                }
            });
        }

        return problems.Count == 0 ? Add(prepared, replaces) : throw new MockMappingException(problems);

        Mapping Unique(Mapping mapping) =>
            byId.TryAdd(mapping.Id, mapping)
                ? mapping
                : throw mapping.Source.Error(
                    $"The id {mapping.Id} is also that of the mapping at {byId[mapping.Id].Source.Position}. Remove or change one of them."
                );
    }

    public MappingStub Prepare(Mapping mapping) => new(mapping, engine, folder);

    /// <summary>Adds the stubs in one step. One with the id of an earlier mapping takes its place in the order, and its file.</summary>
    public IReadOnlyList<Stub> Add(IReadOnlyList<MappingStub> prepared, Predicate<Mapping>? replaces = null)
    {
        lock (Adding)
        {
            var byId = new Dictionary<Guid, Stub>();
            foreach (var stub in engine.Stubs().Where(stub => !HasMapping(stub, replaces)))
            {
                if (MappingStub.OriginOf(stub) is { } mapping)
                {
                    byId[mapping.Id] = stub;
                }
            }

            var drafts = new List<(Stub Draft, Stub? Predecessor)>();
            foreach (var next in prepared)
            {
                var predecessor = byId.GetValueOrDefault(next.Mapping.Id);
                if (MappingStub.OriginOf(predecessor) is { } replaced)
                {
                    next.Mapping.File ??= replaced.File;
                    next.Mapping.Stored ??= replaced.Stored;
                }

                var draft = next.Draft();
                byId[next.Mapping.Id] = draft;
                drafts.Add((draft, predecessor));
            }

            engine.ExchangeStubs(stub => HasMapping(stub, replaces), drafts);
            return drafts.ConvertAll(entry => entry.Draft);
        }
    }

    public void Remove(Predicate<Mapping> matches) => engine.RemoveStubs(stub => HasMapping(stub, matches));

    private static bool HasMapping(Stub stub, Predicate<Mapping>? matches) =>
        MappingStub.OriginOf(stub) is { } mapping && matches?.Invoke(mapping) == true;

    private static void Collect(List<MappingProblem> problems, Action read)
    {
        try
        {
            read();
        }
        catch (MockMappingException error)
        {
            problems.AddRange(error.Problems);
        }
    }
}
