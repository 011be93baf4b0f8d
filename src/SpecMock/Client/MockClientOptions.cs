using System.Net;

namespace SpecMock;

/// <summary>
/// What the real handler would do, which a mock replaces. Everything is off by default, so that a test sees the reply
/// as it was set up. The names and the behaviour are those of <see cref="SocketsHttpHandler"/>.
/// </summary>
public sealed record MockClientOptions
{
    /// <summary>Whether redirects are followed. Each hop is a call to the mock.</summary>
    public bool AllowAutoRedirect { get; init; }

    /// <summary>How many redirects are followed before the last one is returned as it is. The default is 50.</summary>
    public int MaxAutomaticRedirections
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxAutomaticRedirections must be positive.");
    } = 50;

    /// <summary>Stores the cookies of replies and sends them with later requests.</summary>
    public CookieContainer? CookieContainer { get; init; }

    /// <summary>The encodings that requests ask for and that replies are decoded from.</summary>
    public DecompressionMethods AutomaticDecompression { get; init; }

    /// <summary>Lets a request's header hold more than ASCII, by giving an encoding for it. The mock sees the value unchanged.</summary>
    public HeaderEncodingSelector<HttpRequestMessage>? RequestHeaderEncodingSelector { get; init; }

    /// <summary>
    /// Sends requests as Blazor WebAssembly does from this page. A browser always follows redirects, keeps cookies
    /// and decompresses, so of the other options only <see cref="CookieContainer"/> counts.
    /// </summary>
    public MockBrowser? Browser { get; init; }
}
