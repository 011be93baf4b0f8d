namespace SpecMock;

/// <summary>Where a mock answers: any origin under the document's base paths, or one pinned address.</summary>
internal sealed class MockSite
{
    private const string DefaultOrigin = "http://localhost";

    public MockSite(Contract contract)
    {
        Router = new Router(contract);
        BaseAddress = new Uri(OriginOf(contract.Servers[0]) + Router.MainBasePath.Text + "/");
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

    public static Uri ParseAddress(string baseAddress)
    {
        if (!Uri.TryCreate(baseAddress, UriKind.Absolute, out var url) || !CanBeBaseAddress(url))
        {
            throw new ArgumentException(
                $"The base address must be an http or https URL with no query, such as https://api.example.com/v1, but is '{baseAddress}'.",
                nameof(baseAddress)
            );
        }

        return url.AbsolutePath.EndsWith('/') ? url : new Uri(url.AbsoluteUri + "/");
    }

    public MockSite PinnedTo(Uri address) => new(new Router(Router, [new BasePath(address.AbsoluteUri)]), address, isPinned: true);

    public bool Covers(Uri url) => !IsPinned || OriginPattern.Same(BaseAddress, url);

    private static bool CanBeBaseAddress(Uri url) => url.Scheme is "http" or "https" && url.Query.Length == 0 && url.Fragment.Length == 0;

    private static string OriginOf(Server server)
    {
        var text = BasePath.WithScheme(server.DefaultUrl);
        var isHttp = text.StartsWith("http", StringComparison.OrdinalIgnoreCase);
        return isHttp && Uri.TryCreate(text, UriKind.Absolute, out var url) ? url.GetLeftPart(UriPartial.Authority) : DefaultOrigin;
    }
}
