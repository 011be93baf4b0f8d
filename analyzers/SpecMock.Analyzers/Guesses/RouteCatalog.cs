using System.Text.RegularExpressions;

namespace SpecMock.Analyzers;

/// <summary>A typed route: the properties that lead to its method, such as <c>Users</c>, and that method.</summary>
internal sealed record RouteEntry(string[] Trail, IMethodSymbol Method, Operation Operation)
{
    public IEnumerable<IParameterSymbol> PathParameters => Method.Parameters.Take(Method.FirstNamedParameter() - 1);

    public string Call(string root, IEnumerable<string> arguments) =>
        $"{string.Join(".", [root, .. Trail, Method.Name])}({string.Join(", ", arguments)})";
}

/// <summary>The typed routes below a mock or a path, to be found by the names that other clients give them.</summary>
internal sealed class RouteCatalog(ITypeSymbol root, GeneratedTypes types)
{
    private static readonly Regex Word = new(@"\p{Lu}?[\p{Ll}\d]+|\p{Lu}+(?!\p{Ll})", RegexOptions.CultureInvariant);
    private static readonly Regex Filler = new(@"^(v\d+|api|async|all)$", RegexOptions.CultureInvariant);

    public List<RouteEntry> Entries { get; } = [.. Below(root, [], types)];

    /// <param name="names">The names in the chain, of which the last stands for the method.</param>
    /// <param name="argumentCount">How many arguments the chain has in all.</param>
    public RouteEntry? Find(IReadOnlyList<string> names, int argumentCount)
    {
        var last = names[names.Count - 1];
        var id = string.Concat(WordsOf(last));

        // A bare verb is no operation's id, though many documents use it as one.
        var mayBeId = MethodsOf(id).Length == 0;
        var byId = Entries.Where(entry => mayBeId && entry.Operation.Details.Id is not null).ToLookup(entry => IdOf(entry.Operation));
        if ((Best(byId[id]) ?? Best(ByPath(names))) is { } found)
        {
            return found;
        }

        var nearest = NearestName.Find(id, byId.Select(same => same.Key));
        return nearest is null ? null : Best(byId[nearest]);

        RouteEntry? Best(IEnumerable<RouteEntry> entries) =>
            entries
                .OrderBy(entry => Math.Abs(entry.PathParameters.Count() - argumentCount))
                .ThenBy(entry => entry.Trail.Length)
                .FirstOrDefault();
    }

    private static IEnumerable<RouteEntry> Below(ITypeSymbol owner, string[] trail, GeneratedTypes types) =>
        FailedLink
            .MembersOf(owner)
            .SelectMany(member =>
                member switch
                {
                    IMethodSymbol method when method.StartsRoute() && types.OperationOf(method.ReturnType) is { } operation =>
                    [
                        new RouteEntry(trail, method, operation),
                    ],
                    IPropertySymbol path when path.Type.IsRouteGroup() => Below(path.Type, [.. trail, path.Name], types),
                    _ => [],
                }
            );

    private static string IdOf(Operation operation) => string.Concat(WordsOf(operation.Details.Id!));

    private static List<string> WordsOf(string name) =>
        [.. Word.Matches(name).Cast<Match>().Select(word => word.Value.ToLowerInvariant()).Where(word => !Filler.IsMatch(word))];

    private static string[] MethodsOf(string verb) =>
        verb switch
        {
            "get" or "list" or "find" or "fetch" or "read" => ["GET"],
            "post" or "create" or "add" => ["POST"],
            "update" => ["PUT", "PATCH"],
            "put" or "replace" => ["PUT"],
            "delete" or "remove" => ["DELETE"],
            "patch" or "head" or "options" => [verb.ToUpperInvariant()],
            _ => [],
        };

    /// <summary>The words that name a resource: those after a verb and before "by", in the singular.</summary>
    private static string ResourceOf(IEnumerable<string> names) =>
        string.Concat(
            names
                .SelectMany(name => WordsOf(name).SkipWhile(word => MethodsOf(word).Length > 0).TakeWhile(word => word != "by"))
                .Select(word => word.TrimEnd('s'))
        );

    private IEnumerable<RouteEntry> ByPath(IReadOnlyList<string> names)
    {
        var methods = MethodsOf(WordsOf(names[names.Count - 1]).FirstOrDefault() ?? "");
        var byResource = Entries.Where(entry => methods.Contains(entry.Operation.Method)).ToLookup(entry => ResourceOf(entry.Trail));
        var resource = NearestName.Find(ResourceOf(names), byResource.Select(same => same.Key));
        return resource is null ? [] : byResource[resource];
    }
}
