namespace SpecMock;

/// <summary>The resources of a document, with the user's corrections. Nothing changes it, so mocks and threads share it.</summary>
internal sealed class ResourceMap
{
    private const int LeastResourcesOfTenant = 8;
    private const int SuggestedPaths = 5;

    private static readonly ConditionalWeakTable<Contract, ResourceMap> Uncorrected = [];

    private readonly Dictionary<Operation, FakeOperation> operations;

    private ResourceMap(List<FakeResource> resources)
    {
        Resources = resources;
        operations = resources.SelectMany(resource => resource.Operations).ToDictionary(operation => operation.Operation);
        resources.ForEach(LinkToAncestors);
        resources.ForEach(resource => resource.IsTenant = IsTenant(resource));
    }

    /// <summary>Ordered by path, so a parent comes before its children.</summary>
    public IReadOnlyList<FakeResource> Resources { get; }

    /// <exception cref="ArgumentException">A correction names a path or a member that there is not.</exception>
    public static ResourceMap Of(Contract contract, IDictionary<string, string> idMembers, IReadOnlyCollection<string> excluded)
    {
        if (idMembers.Count == 0 && excluded.Count == 0)
        {
            return Uncorrected.GetValue(contract, static contract => new(new ResourceFinder(contract, (_, _) => null).FindAll()));
        }

        var all = new ResourceFinder(contract, (path, item) => CorrectedId(idMembers, path, item)).FindAll();
        foreach (var path in idMembers.Keys)
        {
            Resolve(all, path);
        }

        return new ResourceMap([.. all.Except(excluded.Select(path => Resolve(all, path).Resource))]);
    }

    public FakeOperation? Find(Operation operation) => operations.GetValueOrDefault(operation);

    /// <summary>The resource at a collection's path, and the parents that the path names. One left in braces is null.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public (FakeResource Resource, string?[] Parents) Resolve(string path) => Resolve(Resources, path);

    private static (FakeResource Resource, string?[] Parents) Resolve(IReadOnlyList<FakeResource> resources, string path)
    {
        // A literal segment goes before a parameter, as in routing.
        var matching = resources.Where(resource => resource.Path.Match(path) is not null).MinBy(resource => resource.Path.Parameters.Count);
        if (matching is not null)
        {
            return (matching, matching.Path.Match(path)!);
        }

        var words = Spelling.Words(path);
        var nearest = resources
            .Select(resource => resource.Path.ToString())
            .OrderByDescending(known => Spelling.Words(known).Intersect(words).Count())
            .ThenBy(known => known.Length)
            .Take(SuggestedPaths);
        var advice = resources.Count == 0 ? "It has none at all." : $"Name a collection, such as {string.Join(", ", nearest)}.";
        throw new ArgumentException($"The fake has no resource at '{path}'. {advice}");
    }

    private static MemberPath? CorrectedId(IDictionary<string, string> idMembers, CollectionPath path, ValueShape item)
    {
        var name = idMembers.FirstOrDefault(entry => CollectionPath.Of("/" + entry.Key.TrimStart('/')).Key == path.Key).Value;
        if (name is null)
        {
            return null;
        }

        var members = string.Join(", ", item.Members.Select(member => member.Name));
        return IdMembers.Named(item, name)
            ?? throw new ArgumentException($"An item of {path} has no text or number '{name}' to be its id. Its members are {members}.");
    }

    /// <summary>False where a child's path names its parent by another member than the parent's own path does.</summary>
    private static bool NamesParentById(FakeResource child, FakeResource parent)
    {
        var parameter = ValueShape.Of(child.Operations[0].Operation.Details.Parameters[parent.Path.Parameters.Count]);
        var meant = IdMembers.Find(parent.Item, parent.Path.Name, parameter);
        var byOwnPath = IdMembers.Find(parent.Item, parent.Path.Name, parent.IdParameter);
        return meant?.ToString() == byOwnPath?.ToString() || meant?.ToString() == parent.Id?.ToString();
    }

    private void LinkToAncestors(FakeResource child)
    {
        var above = Resources.Where(other => other.IdParameter is not null && child.Path.IsBeneath(other.Path.ItemKey));
        foreach (var parent in above.Where(parent => NamesParentById(child, parent)))
        {
            child.Ancestors.Add(parent);
            parent.Descendants.Add(child);
        }
    }

    private bool IsTenant(FakeResource resource)
    {
        var beneath = resource.Descendants.Count(child => child.CanBeCreated);
        return beneath >= LeastResourcesOfTenant && beneath * 3 > Resources.Count(other => other.CanBeCreated) * 2;
    }
}
