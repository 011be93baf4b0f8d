namespace SpecMock.Hosting;

/// <summary>Reads every mapping of a store's folder, in either format, and gathers all that is wrong with them.</summary>
internal sealed class FolderReader(MappingStore store, MappingFolder folder)
{
    private readonly List<MappingProblem> problems = [];
    private readonly List<MappingStub> prepared = [];
    private readonly Dictionary<Guid, Mapping> byId = [];

    /// <summary>In the order of their files' names.</summary>
    public List<MappingStub> Read()
    {
        var roots = new List<Node>();
        foreach (var file in folder.MappingFiles())
        {
            Collect(() => roots.Add(MappingNodes.Parse(file, File.ReadAllBytes(file))));
        }

        // WireMock.Net looks for bodies beside its mappings.
        var mayHoldBodies = roots.Exists(NetMapping.IsItsFormat);
        foreach (var root in roots.Where(root => !mayHoldBodies || IsMapping(root)))
        {
            Collect(() => ReadFile(root));
        }

        if (problems.Count > 0)
        {
            throw new MockMappingException([.. problems.OrderBy(problem => problem.Position.File, StringComparer.Ordinal)]);
        }

        if (prepared.Count == 0)
        {
            const string Message =
                "This folder yields no stub. Mappings are read from the .json files in 'mappings' and '__admin/mappings'.";
            store.Warn(new MappingProblem(new SourcePosition(folder.Root, 0, 0), Message, IsWarning: true));
        }

        return prepared;
    }

    private static bool IsMapping(Node root) =>
        NetMapping.IsItsFormat(root) || root["mappings"] is not null || root["request"] is not null || root["response"] is not null;

    private void ReadFile(Node root)
    {
        var file = root.File.Path;
        var isNet = NetMapping.IsItsFormat(root);
        foreach (var node in isNet ? NetMapping.ListIn(root) : WireMockMapping.ListIn(root))
        {
            Collect(() => Add(isNet ? new NetMapping(node, file) : new WireMockMapping(node, file)));
        }
    }

    private void Add(Mapping mapping)
    {
        if (byId.TryGetValue(mapping.Id, out var earlier))
        {
            var clash = $"The id {mapping.Id} is also that of the mapping at {earlier.Source.Position}.";
            if (mapping is not NetMapping)
            {
                throw mapping.Source.Error($"{clash} Remove or change one of them.");
            }

            mapping.Source.Warn($"{clash} As in WireMock.Net, this one takes its place.");
            prepared.RemoveAll(stub => stub.Mapping == earlier);
        }

        byId[mapping.Id] = mapping;
        prepared.Add(store.Prepare(mapping));
    }

    private void Collect(Action read)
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
