namespace SpecMock;

/// <summary>A request's URL, and where the mock's base path ends in it.</summary>
/// <param name="Uri">The whole URL.</param>
/// <param name="BaseLength">The length of the base path; negative for a URL that lies under none.</param>
internal readonly record struct RoutedUrl(Uri Uri, int BaseLength)
{
    public bool IsUnderBase => BaseLength >= 0;

    /// <summary>What follows the base path, or the whole path if it lies under none.</summary>
    public string ShownPath => ComparablePath(whole: !IsUnderBase).ToString();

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
