namespace SpecMock;

/// <summary>Where a mock answers: any origin under the document's base paths, or one pinned address.</summary>
internal sealed class MockSite
{
    private const string DefaultOrigin = "http://localhost";

    public MockSite(Contract contract)
    {
        Router = new Router(contract);
        var url = BasePath.WithScheme(contract.Servers[0].DefaultUrl);
        var origin =
            url.StartsWith("http", StringComparison.OrdinalIgnoreCase) && Uri.TryCreate(url, UriKind.Absolute, out var server)
                ? server.GetLeftPart(UriPartial.Authority)
                : DefaultOrigin;
        BaseAddress = new Uri(origin + Router.MainBasePath.Text + "/");
    }

    public MockSite(Router router, Uri baseAddress, bool isPinned)
    {
        Router = router;
        BaseAddress = baseAddress;
        IsPinned = isPinned;
    }

    public Router Router { get; }

    /// <summary>Ends in a slash, without which HttpClient would drop the last segment.</summary>
    public Uri BaseAddress { get; }

    public bool IsPinned { get; }

    private string Origin => field ??= BaseAddress.GetLeftPart(UriPartial.Authority);

    public static Uri ParseAddress(string baseAddress) =>
        Uri.TryCreate(baseAddress, UriKind.Absolute, out var url)
        && url.Scheme is "http" or "https"
        && url.Query.Length + url.Fragment.Length == 0
            ? (url.AbsolutePath.EndsWith('/') ? url : new Uri(url.AbsoluteUri + "/"))
            : throw new ArgumentException(
                $"The base address must be an http or https URL with no query, such as https://api.example.com/v1, but is '{baseAddress}'.",
                nameof(baseAddress)
            );

    public MockSite PinnedTo(Uri address) => new(new Router(Router.Tree, [new BasePath(address.AbsoluteUri)]), address, isPinned: true);

    public bool Covers(Uri url) => !IsPinned || UrlParts.StartsWithOrigin(url, Origin) || OriginPattern.Same(BaseAddress, url);
}
