namespace SpecMock.OpenApi;

internal sealed class ReadOptions
{
    /// <summary>
    /// Which paths to read, as comma-separated globs: <c>*</c> stays within a segment and <c>**</c> crosses them.
    /// Null or empty keeps every path.
    /// </summary>
    public string? Include { get; set; }

    public string? Exclude { get; set; }

    /// <summary>One of <see cref="Profiles.ProfileChoice.Names"/>, in any letter case; null to let the document decide.</summary>
    public string? Profile { get; set; }

    /// <summary>The full paths of the OpenAPI Overlay files to apply, in order.</summary>
    public IReadOnlyList<string> Overlays { get; set; } = [];
}
