namespace SpecMock;

/// <summary>The headers of a request that came through a server, which the mock sees at the origin of its own base address.</summary>
internal interface ISentToServer
{
    string Scheme { get; }

    /// <summary>The host and port that the client asked for.</summary>
    string Host { get; }
}

/// <summary>Writes URLs at the origin that a request's client used, so that following one leads back to the mock.</summary>
internal static class ClientUrls
{
    public static Uri Of(Uri url, MockRequest request)
    {
        if (request.SentFields is not ISentToServer sent)
        {
            return url;
        }

        return Uri.TryCreate($"{sent.Scheme}://{sent.Host}{url.PathAndQuery}", UriKind.Absolute, out var asSent) ? asSent : url;
    }
}
