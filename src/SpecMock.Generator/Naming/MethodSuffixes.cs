namespace SpecMock.Generator;

/// <summary>The endings that tell apart operations which would otherwise be the same overload of the same method.</summary>
internal static class MethodSuffixes
{
    /// <summary>One suffix for each route, in their order.</summary>
    public static string[] For(List<NamedRoute> tied)
    {
        if (tied.Count == 1)
        {
            return [""];
        }

        var sharedNames = tied.Select(route => route.PathParameterNames).Aggregate((a, b) => a.Intersect(b)).ToList();
        var byOwnNames = tied.ConvertAll(route => By(route.PathParameterNames.Where(name => !sharedNames.Contains(name))));
        var suffixes = new string[tied.Count];
        for (var i = 0; i < tied.Count; i++)
        {
            var suffix = byOwnNames[i];
            var isUnique = byOwnNames.Count(other => other == suffix) == 1;
            suffixes[i] = isUnique ? suffix : suffix + Extras(tied[i].Operation.Path);
        }

        return suffixes;
    }

    /// <summary>For example <c>ByOwnerAndRepo</c>; empty for no names.</summary>
    public static string By(IEnumerable<string> parameterNames)
    {
        var names = string.Join("And", parameterNames.Select(Identifiers.Continuation));
        return names.Length > 0 ? "By" + names : "";
    }

    // What is left to tell two paths apart: text beside parameters, a query or fragment, a trailing slash.
    private static string Extras(string path)
    {
        var besideParameters = PathTemplate
            .Split(path)
            .Select(segment => new SegmentTemplate(segment))
            .Where(segment => segment.Names.Length > 0)
            .SelectMany(segment => segment.Literals);
        var end = PathTemplate.EndOfPath(path);
        var queryOrFragment = path.Substring(end);
        var words = Identifiers.Suffix(string.Join(" ", besideParameters) + " " + queryOrFragment);
        var hasTrailingSlash = end > 1 && path[end - 1] == '/';
        return hasTrailingSlash ? words + "WithSlash" : words;
    }
}
