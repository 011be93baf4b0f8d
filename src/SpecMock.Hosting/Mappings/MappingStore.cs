namespace SpecMock.Hosting;

/// <summary>The stubs of a mock that came from mappings, and the folder that keeps them. Stubs written in C# are left alone.</summary>
internal sealed class MappingStore(HostedEngine engine, MappingFolder? folder, MappingSettings settings)
{
    // Several stores may serve one mock, and each must see the mappings that the others have added.
    private static readonly object Adding = new();

    public HostedEngine Engine => engine;

    public MappingFolder? Folder => folder;

    public MappingSettings Settings => settings;

    /// <summary>Oldest first.</summary>
    public IEnumerable<Mapping> All => engine.Stubs().Select(MappingStub.OriginOf).OfType<Mapping>();

    public Mapping? Find(Guid id) => All.FirstOrDefault(mapping => mapping.Id == id);

    /// <summary>
    /// Adds the folder's mappings, in place of those that <paramref name="replaces"/> picks. On an error nothing changes.
    /// </summary>
    public IReadOnlyList<Stub> Load(Predicate<Mapping>? replaces = null)
    {
        var prepared = folder is null ? [] : new FolderReader(this, folder).Read();

        // The newer stub wins a tie, so those that must win are added last.
        var added = Add([.. prepared.OrderBy(stub => stub.Mapping.Precedence)], replaces);
        var byMapping = added.ToDictionary(stub => MappingStub.OriginOf(stub)!);
        return prepared.ConvertAll(stub => byMapping[stub.Mapping]);
    }

    public MappingStub Prepare(Mapping mapping)
    {
        try
        {
            return new MappingStub(mapping, this);
        }
        finally
        {
            MappingWarnings.Take(mapping.Source.File).ForEach(Warn);
        }
    }

    public void Warn(MappingProblem warning)
    {
        if (settings.Warn is { } warn)
        {
            warn(warning);
        }
        else
        {
            engine.Options.Log?.Invoke(warning.ToString());
        }
    }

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
}
