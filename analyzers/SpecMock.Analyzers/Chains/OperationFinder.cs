namespace SpecMock.Analyzers;

/// <summary>Finds the operations of one contract that a string route can answer.</summary>
internal sealed class OperationFinder(StoredContract stored)
{
    private readonly PathLatitude latitude = Router.LatitudeOf(stored.Contract.Profile.Habits);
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

        var baseLength = new BasePath(serverUrls[0]).Match(path);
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
    public List<Operation> Find(string? method, string path, bool isOpenEnded)
    {
        var operations = stored.Contract.Operations;
        var isLiteral = !isOpenEnded && path.IndexOf('{') < 0;
        if (isLiteral)
        {
            var rooted = path.Length == 0 ? "/" : path;
            var indexes = new PathSearch(method, latitude, accepts: null).Find(tree, rooted.AsSpan()) ?? [];
            return [.. indexes.Select(index => operations[index])];
        }

        var pattern = UrlShape.Segments(path);
        return [.. operations.Where((operation, index) => HasMethod(operation) && Overlap(pattern, templates.Value[index], isOpenEnded))];

        bool HasMethod(Operation operation) => method is null || method == operation.Method;
    }

    private static bool Overlap(SegmentTemplate[] pattern, SegmentTemplate[] template, bool isOpenEnded)
    {
        if (pattern.Length < template.Length && !isOpenEnded)
        {
            return false;
        }

        if (pattern.Length > template.Length && !template[template.Length - 1].TakesRest)
        {
            return false;
        }

        return pattern.Zip(template, Overlap).All(overlaps => overlaps);
    }

    private static bool Overlap(SegmentTemplate first, SegmentTemplate second) =>
        (first.Names.Length, second.Names.Length) switch
        {
            (0, 0) => first.Literals[0] == second.Literals[0],
            (0, var count) => second.Match(first.Literals[0].AsSpan(), new string[count], 0, StringComparison.Ordinal),
            (_, 0) => Overlap(second, first),
            _ => true,
        };
}
