namespace SpecMock;

/// <summary>Marks requests for a mock.</summary>
public static class MockRequestMessageExtensions
{
    private static readonly HttpRequestOptionsKey<bool> Bypass = new("SpecMock.Bypass");
    private static readonly HttpRequestOptionsKey<bool> LetThrough = new("SpecMock.LetThrough");

    /// <summary>Sends this one request to the real network. No stub sees it, and the history does not hold it.</summary>
    public static HttpRequestMessage BypassMock(this HttpRequestMessage request)
    {
        ArgumentNullException.ThrowIfNull(request);
        request.Options.Set(Bypass, true);
        return request;
    }

    internal static bool IsBypassing(this HttpRequestMessage request) => request.Options.TryGetValue(Bypass, out var isSet) && isSet;

    /// <summary>
    /// True once a mock has passed the request on. If its network is another mock, that one must answer, and not be bypassed too.
    /// </summary>
    internal static bool IsLetThrough(this HttpRequestMessage request) => request.Options.TryGetValue(LetThrough, out var isSet) && isSet;

    internal static void SetLetThrough(this HttpRequestMessage request, bool value) => request.Options.Set(LetThrough, value);
}
