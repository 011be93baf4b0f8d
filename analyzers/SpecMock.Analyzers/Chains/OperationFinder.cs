namespace SpecMock.Analyzers;

/// <summary>Finds the operations of one contract that a string route can answer.</summary>
internal sealed class OperationFinder(StoredContract stored)
{
    private readonly PathTree tree = new(stored.Contract.Operations);
    private readonly Lazy<SegmentTemplate[][]> templates = new(() =>
        [.. stored.Contract.Operations.Select(operation => UrlShape.Segments(operation.Path))]
    );

    public StoredContract Stored => stored;

    public List<BasePath> BasePaths => field ??= BasePath.Of(stored.Contract.Servers);

    /// <summary>The part of a full URL's path below the base path; null for a URL that is not on one of the document's servers.</summary>
    public string? BelowServer(string origin, string path)
    {
        var contract = stored.Contract;
        var serverUrls = contract
            .Servers.Select(server => BasePath.WithScheme(server.DefaultUrl))
            .Where(url => (url + "/").StartsWith(origin + "/", StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (serverUrls.Count != 1)
        {
            return null;
        }

        var baseLength = new BasePath(serverUrls[0]).Match(path, PathOverlap.ComparisonOf(contract.Profile.Habits));
        if (baseLength < 0)
        {
            return null;
        }

        var operationsHaveOwnServers = contract.Operations.Any(operation => operation.Servers.Count > 0);
        return operationsHaveOwnServers ? null : path.Substring(baseLength);
    }

    /// <param name="method">Null for any.</param>
    /// <param name="path">Below the base path, with parameters as <c>{name}</c>.</param>
    /// <param name="isOpenEnded">Whether anything may follow the path.</param>
    /// <param name="leniency">What is waived for the route.</param>
    public List<Operation> Find(string? method, string path, bool isOpenEnded, Leniency leniency)
    {
        var operations = stored.Contract.Operations;
        var habits = stored.Contract.Profile.Habits | leniency.Habits;
        var isLiteral = !isOpenEnded && path.IndexOf('{') < 0;
        if (isLiteral && !leniency.WaivesAnywhere(RuleNames.Segment))
        {
            var rooted = path.Length == 0 ? "/" : path;
            var indexes = new PathSearch(method, Router.LatitudeOf(habits), accepts: null).Find(tree, rooted.AsSpan()) ?? [];
            return [.. indexes.Select(index => operations[index])];
        }

        // As in a request, an exact match goes first.
        var pattern = UrlShape.Segments(path);
        var exact = Overlapping(new PathOverlap(pattern, isOpenEnded, Habits.None, spanning: null));
        return exact.Count > 0 ? exact : Overlapping(new PathOverlap(pattern, isOpenEnded, habits, leniency));

        List<Operation> Overlapping(PathOverlap overlap) =>
            [.. operations.Where((operation, index) => HasMethod(operation) && overlap.With(operation, templates.Value[index]))];

        bool HasMethod(Operation operation) => method is null || method == operation.Method;
    }
}
