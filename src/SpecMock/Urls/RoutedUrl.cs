namespace SpecMock;

/// <summary>A request's URL, and where the mock's base path ends in it.</summary>
/// <param name="Uri">The whole URL.</param>
/// <param name="BaseLength">The length of the base path; negative for a URL that lies under none.</param>
internal readonly record struct RoutedUrl(Uri Uri, int BaseLength)
{
    public bool IsUnderBase => BaseLength >= 0;

    /// <summary>What follows the base path, or the whole path if it lies under none.</summary>
    public string ShownPath => ComparablePath(whole: !IsUnderBase).ToString();

    /// <summary>The same URL with its path written anew from an operation's template.</summary>
    public RoutedUrl SpeltAs(string template, string[] values)
    {
        var path = new System.Text.StringBuilder(Uri.AbsolutePath[..BaseLength]);
        var next = 0;
        foreach (var segment in PathTemplate.Split(template).Select(text => new SegmentTemplate(text)))
        {
            path.Append('/').Append(segment.Literals[0]);
            foreach (var literal in segment.Literals.Skip(1))
            {
                path.Append(values[next++]).Append(literal);
            }
        }

        return this with
        {
            Uri = new UriBuilder(Uri) { Path = path.ToString() }.Uri,
        };
    }

    /// <summary>The path as URL patterns see it: whole, or what follows the base path.</summary>
    public ReadOnlySpan<char> ComparablePath(bool whole)
    {
        var path = Uri.AbsolutePath.AsSpan(whole ? 0 : BaseLength);
        if (path.IsEmpty)
        {
            return "/";
        }

        return path.Contains('%') ? PathPattern.Normalize(path.ToString()) : path;
    }
}
