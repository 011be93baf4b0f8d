using System.Text.RegularExpressions;

namespace SpecMock.Generator;

/// <summary>Leaves out the leading segments that would only lengthen every name.</summary>
internal sealed class PathPrefix
{
    // v1, v2.1, v1beta2, 2.0 or 2024-06-01.
    private static readonly Regex Version = new(
        @"^([vV][0-9]+([._][0-9]+)*((alpha|beta|rc)[0-9]*)?|[0-9]+(\.[0-9]+)+|[0-9]{4}-[0-9]{2}-[0-9]{2})$"
    );

    private readonly string[]? given;
    private readonly string? onlyVersion;

    public PathPrefix(IEnumerable<Operation> operations, string? prefix)
    {
        given = prefix?.Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        var versions = operations
            .Select(operation => WithoutApi(PathTemplate.Split(operation.Path)).FirstOrDefault() ?? "")
            .Distinct()
            .Where(segment => Version.IsMatch(segment))
            .ToList();
        onlyVersion = versions.Count == 1 ? versions[0] : null;
    }

    public IEnumerable<string> NamedSegments(string path)
    {
        var segments = PathTemplate.Split(path);
        if (given is not null)
        {
            var startsWithGiven = segments.Take(given.Length).SequenceEqual(given);
            return startsWithGiven ? segments.Skip(given.Length) : segments;
        }

        var rest = WithoutApi(segments);
        return rest.FirstOrDefault() == onlyVersion ? rest.Skip(1) : rest;
    }

    private static IEnumerable<string> WithoutApi(string[] segments) =>
        segments[0].Equals("api", StringComparison.OrdinalIgnoreCase) ? segments.Skip(1) : segments;
}
