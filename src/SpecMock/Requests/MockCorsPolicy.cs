using System.Globalization;

namespace SpecMock;

/// <summary>What <see cref="HttpMock.AllowCors"/> lets pages of other origins do. By default, everything.</summary>
public sealed record MockCorsPolicy
{
    /// <summary>The origins that are allowed, such as <c>https://app.example.com</c>; null for any.</summary>
    public IReadOnlyCollection<string>? Origins { get; init; }

    /// <summary>The methods that are allowed besides GET, HEAD and POST; null for any.</summary>
    public IReadOnlyCollection<string>? Methods { get; init; }

    /// <summary>The request headers that are allowed besides the simple ones; null for any.</summary>
    public IReadOnlyCollection<string>? Headers { get; init; }

    /// <summary>The reply headers that a page may read besides the simple ones; null for all.</summary>
    public IReadOnlyCollection<string>? ExposedHeaders { get; init; }

    /// <summary>Whether a page may read the reply to a request that included credentials. On by default.</summary>
    public bool AllowCredentials { get; init; } = true;

    /// <summary>How long a browser may cache a preflight; null leaves it at the standard's five seconds.</summary>
    public TimeSpan? MaxAge { get; init; }

    internal static bool IsPreflight(MockRequest request) =>
        request.Method == HttpMethod.Options
        && request.Header("Origin") is not null
        && request.Header("Access-Control-Request-Method") is not null;

    // Documents hardly ever describe preflights, so the reply is not held against an OPTIONS operation.
    internal MockReply AnswerPreflight(MockRequest request)
    {
        var methods = Methods ?? HeaderText.Items(request.Header("Access-Control-Request-Method"));
        var headers = Headers ?? HeaderText.Items(request.Header("Access-Control-Request-Headers"));
        var reply = new MockReply(204).Unchecked();
        reply = WithList(reply, "Access-Control-Allow-Methods", methods);
        reply = WithList(reply, "Access-Control-Allow-Headers", headers);
        if (MaxAge is not { } age)
        {
            return reply;
        }

        return reply.WithHeader("Access-Control-Max-Age", ((long)age.TotalSeconds).ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>A reply that has CORS headers of its own keeps them.</summary>
    internal MockReply Apply(MockReply reply, MockRequest request)
    {
        var hasOwnHeaders = reply.HeaderFields.Header("Access-Control-Allow-Origin") is not null;
        if (reply.HasNoMessage || hasOwnHeaders)
        {
            return reply;
        }

        var origin = request.Header("Origin");
        if (origin is null || !Allows(origin))
        {
            return reply;
        }

        if (!IsPreflight(request))
        {
            var exposed = ExposedHeaders ?? [.. reply.HeaderFields.Select(header => header.Name).Distinct()];
            reply = WithList(reply, "Access-Control-Expose-Headers", exposed);
        }

        reply = reply.WithHeader("Access-Control-Allow-Origin", origin).WithHeader("Vary", "Origin");
        return AllowCredentials ? reply.WithHeader("Access-Control-Allow-Credentials", "true") : reply;
    }

    private bool Allows(string origin) =>
        Origins is null
        || Origins.Any(allowed => allowed == "*" || allowed.TrimEnd('/').Equals(origin, StringComparison.OrdinalIgnoreCase));

    private static MockReply WithList(MockReply reply, string name, IReadOnlyCollection<string> items) =>
        items.Count == 0 ? reply : reply.WithHeader(name, string.Join(", ", items));
}
