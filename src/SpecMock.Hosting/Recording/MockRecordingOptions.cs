namespace SpecMock;

/// <summary>The settings of <see cref="MockHostingExtensions.StartRecording"/>.</summary>
public sealed record MockRecordingOptions
{
    /// <summary>The real service, to which each request's whole path is appended. By default a request goes to its own URL.</summary>
    public Uri? Target
    {
        get;
        init => field = value is null ? null : MockSite.ParseAddress(value.OriginalString);
    }

    /// <summary>Request headers that playback must match too, such as Accept. By default it matches the method, URL and body.</summary>
    public IReadOnlyCollection<string> MatchHeaders
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    /// <summary>
    /// Whether credentials are saved as they are. Off by default; <see cref="MockOptions.SecretNames"/> adds names to remove.
    /// </summary>
    public bool KeepCredentials { get; init; }
}
