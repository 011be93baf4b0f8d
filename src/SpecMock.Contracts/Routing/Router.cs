namespace SpecMock.Contracts;

/// <summary>Where a request's path led.</summary>
internal struct RouteMatch
{
    /// <summary>How many characters of the path are the base path; -1 when it lies under none.</summary>
    public int BaseLength;

    /// <summary>Indexes into the contract's operations, or null. See <see cref="PathSearch.Find"/>.</summary>
    public int[]? Operations;

    public string[] PathValues;

    /// <summary>How far the path had to stray to reach them.</summary>
    public PathLatitude Latitude;
}

/// <summary>Resolves a method and a path to an operation, under the base paths of a contract's servers.</summary>
internal sealed class Router
{
    private readonly List<BasePath> basePaths;
    private readonly PathLatitude habitual;

    // Only when operations have servers of their own: which operations lie under each base path.
    private readonly Predicate<int>[]? filters;

    public Router(Contract contract)
    {
        Tree = new PathTree(contract.Operations);
        basePaths = BasePath.Of(contract.Servers);
        MainBasePath = basePaths[0];
        habitual = LatitudeOf(contract.Profile.Habits);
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

    /// <summary>Serves every operation of another router under the given base paths, in place of the document's.</summary>
    public Router(Router other, List<BasePath> basePaths)
    {
        Tree = other.Tree;
        habitual = other.habitual;
        MainBasePath = basePaths[0];
        this.basePaths = basePaths;
        basePaths.Sort(BasePath.LongestFirst);
    }

    public BasePath MainBasePath { get; }

    public IReadOnlyList<BasePath> BasePaths => basePaths;

    private PathTree Tree { get; }

    public static PathLatitude LatitudeOf(Habits habits) => habits.Has(Habits.PathsIgnoreCase) ? PathLatitude.AnyCase : PathLatitude.None;

    /// <summary>As the service would. A null method stands for any.</summary>
    public RouteMatch Resolve(string? method, string path) => Resolve(method, path, PathLatitude.None, accepts: null);

    /// <summary>With further latitude, which only the operations that <paramref name="accepts"/> picks get.</summary>
    public RouteMatch Resolve(string? method, string path, PathLatitude latitude, Predicate<int>? accepts)
    {
        var match = new RouteMatch
        {
            BaseLength = -1,
            PathValues = [],
            Latitude = latitude | habitual,
        };
        var comparison = (match.Latitude & PathLatitude.AnyCase) != 0 ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        for (var i = 0; i < basePaths.Count; i++)
        {
            var length = basePaths[i].Match(path, comparison);
            if (length < 0)
            {
                continue;
            }

            var search = new PathSearch(method, match.Latitude, Both(accepts, filters?[i]));
            match.Operations = search.Find(Tree, length == path.Length ? "/".AsSpan() : path.AsSpan(length));
            if (match.Operations is not null)
            {
                match.BaseLength = length;
                match.PathValues = search.Values;
                break;
            }

            match.BaseLength = Math.Max(match.BaseLength, length);
        }

        return match;
    }

    private static Predicate<int>? Both(Predicate<int>? first, Predicate<int>? second) =>
        first is null || second is null ? first ?? second : And(first, second);

    private static Predicate<int> And(Predicate<int> first, Predicate<int> second) => index => first(index) && second(index);

    private Predicate<int>[] AddOwnServers(Contract contract)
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
        return [.. basePaths.ConvertAll<Predicate<int>>(path => operation => path.IsAmong(byOperation[operation]))];
    }
}
