using System.Net;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace SpecMock.Hosting;

/// <summary>Decides who may use the admin API, which can read the journal, write files and make the server call other hosts.</summary>
internal sealed class AdminGuard
{
    private readonly byte[]? token;

    public AdminGuard(MockServerOptions options)
    {
        token = string.IsNullOrWhiteSpace(options.AdminToken) ? null : Encoding.UTF8.GetBytes(options.AdminToken.Trim());
        if (token is null && !IPAddress.IsLoopback(options.Address))
        {
            throw new ArgumentException(
                $"The admin API needs an AdminToken when the server listens on {options.Address}, which other machines can reach.",
                nameof(options)
            );
        }
    }

    /// <summary>Null for a request that may pass.</summary>
    public MockReply? Refusal(HttpRequest request)
    {
        if (IsFromOtherOrigin(request))
        {
            return AdminReplies.Error(403, "A web page from another origin cannot use the admin API.");
        }

        if (token is not null)
        {
            const string Message = "The admin API needs the header 'Authorization: Bearer <token>'.";
            return HasToken(request) ? null : AdminReplies.Error(401, Message).WithHeader("WWW-Authenticate", "Bearer");
        }

        // A page can point its own name at 127.0.0.1, and is then the same origin to the browser. Its Host gives it away.
        return IsLoopback(request.Host.Host)
            ? null
            : AdminReplies.Error(403, "Without a token, the admin API answers only at localhost or a loopback address.");
    }

    // Browsers leave Origin out of some GET requests, but always say in Sec-Fetch-Site who asks.
    private static bool IsFromOtherOrigin(HttpRequest request)
    {
        var origin = request.Headers.Origin;
        var namesOther =
            origin.Count > 0 && !string.Equals(origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
        return namesOther || request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private bool HasToken(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var offered]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered), token);
}
