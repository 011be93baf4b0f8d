namespace SpecMock.Contracts;

/// <summary>Where a request's path led.</summary>
internal struct RouteMatch
{
    /// <summary>How many characters of the path are the base path; -1 when it lies under none.</summary>
    public int BaseLength;

    /// <summary>Indexes into the contract's operations, or null. See <see cref="PathTree.Find"/>.</summary>
    public int[]? Operations;

    public string[] PathValues;
}

/// <summary>Resolves a method and a path to an operation, under the base paths of a contract's servers.</summary>
internal sealed class Router
{
    private readonly List<BasePath> basePaths;

    // Only when operations have servers of their own: which operations lie under each base path.
    private readonly bool[][]? filters;

    public Router(Contract contract)
    {
        Tree = new PathTree(contract.Operations);
        basePaths = BasePath.Of(contract.Servers);
        MainBasePath = basePaths[0];
        var hasOwnServers = false;
        foreach (var operation in contract.Operations)
        {
            hasOwnServers |= operation.Servers.Count > 0;
        }

        if (hasOwnServers)
        {
            filters = AddOwnServers(contract);
        }
        else
        {
            basePaths.Sort(BasePath.LongestFirst);
        }
    }

    /// <summary>Serves every operation under the given base paths, in place of the document's.</summary>
    public Router(PathTree tree, List<BasePath> basePaths)
    {
        Tree = tree;
        MainBasePath = basePaths[0];
        this.basePaths = basePaths;
        basePaths.Sort(BasePath.LongestFirst);
    }

    public PathTree Tree { get; }

    public BasePath MainBasePath { get; }

    public IReadOnlyList<BasePath> BasePaths => basePaths;

    public RouteMatch Resolve(string? method, string path)
    {
        var match = new RouteMatch { BaseLength = -1, PathValues = [] };
        for (var i = 0; i < basePaths.Count; i++)
        {
            if (basePaths[i].Match(path) is >= 0 and var length)
            {
                match.Operations = Tree.Find(
                    length == path.Length ? "/".AsSpan() : path.AsSpan(length),
                    method,
                    filters?[i],
                    ref match.PathValues
                );
                match.BaseLength = match.Operations is not null || match.BaseLength < 0 ? length : match.BaseLength;
                if (match.Operations is not null)
                {
                    break;
                }
            }
        }

        return match;
    }

    private bool[][] AddOwnServers(Contract contract)
    {
        var shared = new List<BasePath>(basePaths);
        var byOperation = new List<List<BasePath>>();
        foreach (var operation in contract.Operations)
        {
            var own = operation.Servers.Count == 0 ? shared : BasePath.Of(operation.Servers);
            byOperation.Add(own);
            basePaths.AddRange(own == shared ? [] : own.FindAll(path => !path.IsAmong(basePaths)));
        }

        basePaths.Sort(BasePath.LongestFirst);
        var liesUnder = new bool[basePaths.Count][];
        for (var i = 0; i < liesUnder.Length; i++)
        {
            liesUnder[i] = new bool[byOperation.Count];
            for (var operation = 0; operation < byOperation.Count; operation++)
            {
                liesUnder[i][operation] = basePaths[i].IsAmong(byOperation[operation]);
            }
        }

        return liesUnder;
    }
}
