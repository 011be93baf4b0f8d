namespace SpecMock.Hosting;

/// <summary>The stubs of a mock that came from mappings, and the folder that keeps them. Stubs written in C# are left alone.</summary>
internal sealed class MappingStore(MockEngine engine, MappingFolder? folder)
{
    public MockEngine Engine => engine;

    public MappingFolder? Folder => folder;

    /// <summary>Oldest first.</summary>
    public IEnumerable<Mapping> All => engine.Stubs().Select(MappingStub.OriginOf).OfType<Mapping>();

    public Mapping? Find(Guid id) => All.FirstOrDefault(mapping => mapping.Id == id);

    /// <summary>Adds the folder's mappings, in place of those that <paramref name="replaces"/> picks. On an error nothing changes.</summary>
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
        lock (engine.Lock)
        {
            if (replaces is not null)
            {
                Remove(replaces);
            }

            var byId = new Dictionary<Guid, Stub>();
            foreach (var stub in engine.Stubs())
            {
                if (MappingStub.OriginOf(stub) is { } mapping)
                {
                    byId[mapping.Id] = stub;
                }
            }

            return [.. prepared.Select(next => byId[next.Mapping.Id] = AddInPlaceOf(byId.GetValueOrDefault(next.Mapping.Id), next))];
        }
    }

    public void Remove(Predicate<Mapping> matches) => engine.Remove(stub => MappingStub.OriginOf(stub) is { } mapping && matches(mapping));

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

    private static Stub AddInPlaceOf(Stub? earlier, MappingStub next)
    {
        var stub = next.Add();
        if (earlier is not null)
        {
            earlier.Remove();
            stub.Id = earlier.Id;
            var replaced = MappingStub.OriginOf(earlier)!;
            next.Mapping.File ??= replaced.File;
            next.Mapping.Stored ??= replaced.Stored;
        }

        return stub;
    }
}
