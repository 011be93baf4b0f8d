namespace SpecMock;

/// <summary>Masks the segments of a path that hold a parameter with a credential's name, as in <c>/reset/{token}</c>.</summary>
internal sealed class SecretPaths(Secrets secrets, IReadOnlyList<Operation> operations)
{
    private readonly SegmentTemplate[][] templates =
    [
        .. operations
            .Select(operation => operation.Path)
            .Distinct()
            .Select(path => Array.ConvertAll(PathTemplate.Split(path), segment => new SegmentTemplate(segment)))
            .Where(template => template.Any(segment => segment.Names.Any(secrets.Covers))),
    ];

    /// <summary>Masks a path, or text that holds one.</summary>
    /// <param name="text">What to mask.</param>
    /// <param name="pathValues">The request's path parameters.</param>
    /// <param name="unroutedPath">The request's path if it reached no operation; else null.</param>
    public string Mask(string text, FieldCollection pathValues, string? unroutedPath)
    {
        var values = pathValues
            .Where(parameter => parameter.Value.Length > 0 && secrets.Covers(parameter.Key))
            .Select(parameter => parameter.Value)
            .ToList();
        if (unroutedPath is not null)
        {
            values.AddRange(ByTemplates(unroutedPath.TrimEnd('/').Split('/')));
        }

        return string.Join('/', text.Split('/').Select(MaskSegment));

        string MaskSegment(string segment) => values.Exists(value => Holds(Fields.Decode(segment), value)) ? Secrets.Hidden : segment;
    }

    // A short value may occur by chance inside a literal segment.
    private static bool Holds(string segment, string value) =>
        value.Length < 8 ? segment == value : segment.Contains(value, StringComparison.Ordinal);

    // A request with the wrong method, origin or base path reaches no operation, but still ends like one.
    private IEnumerable<string> ByTemplates(string[] segments) =>
        from template in templates
        where template.Length < segments.Length
        let pairs = template.Zip(segments[^template.Length..], (expected, actual) => (Expected: expected, Actual: actual))
        where
            pairs.All(pair => pair.Expected.Names.Length > 0 || pair.Expected.Shape.Equals(pair.Actual, StringComparison.OrdinalIgnoreCase))
        from pair in pairs
        where pair.Actual.Length > 0 && pair.Expected.Names.Any(secrets.Covers)
        select Fields.Decode(pair.Actual);
}
