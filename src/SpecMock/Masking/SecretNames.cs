using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>The names under which credentials usually travel.</summary>
internal static partial class SecretNames
{
    private static readonly string[] Parts =
    [
        "authorization",
        "password",
        "passwd",
        "passphrase",
        "secret",
        "apikey",
        "authkey",
        "accesskey",
        "privatekey",
        "subscriptionkey",
        "credential",
        "session",
        "signature",
        "aspnetcore",
        "accesstokens",
        "refreshtokens",
        "apitokens",
        "authtokens",
    ];
    private static readonly string[] WholeNames =
    [
        "cookie",
        "setcookie",
        "sig",
        "sid",
        "pwd",
        "auth",
        "jwt",
        "tokens",
        "assertion",
        "clientassertion",
    ];
    private static readonly string[] PagingParts = ["page", "next", "continuation", "sync"];

    // "session_status" and "authorization_url" say something about a credential, and are none.
    private static readonly string[] DescribingLastWords =
    [
        "status",
        "state",
        "type",
        "types",
        "url",
        "uri",
        "endpoint",
        "name",
        "mode",
        "method",
        "count",
        "time",
        "date",
        "at",
        "expires",
        "expiration",
        "required",
        "enabled",
        "scopes",
        "authenticate",
    ];
    private static readonly string[] DescribingFirstWords = ["has", "is"];
    private static readonly string[] ProtocolParts = ["accesscontrol", "ratelimit", "idempotency", "partitionkey", "cachekey"];

    /// <summary>For a member, an element or a field. There "key" and "total_tokens" are ordinary names.</summary>
    public static bool IsUsual(string name)
    {
        var plain = Plain(name);
        var isToken = plain.EndsWith("token", StringComparison.Ordinal) && !HasAny(plain, PagingParts);
        var isQuotedHeader = name.StartsWith("x-", StringComparison.OrdinalIgnoreCase) && IsUsualForHeader(name);
        return HasAny(plain, Parts) || WholeNames.Contains(plain) || isToken || isQuotedHeader;
    }

    /// <summary>True if a header's name speaks of auth, a token or a key, other than one for paging.</summary>
    public static bool IsUsualForHeader(string name)
    {
        var speaksOfAuth = Auth().IsMatch(name);
        var speaksOfKey = TokenOrKey().IsMatch(name) && !Array.Exists(WordsOf(name), PagingParts.Contains);
        return speaksOfAuth || speaksOfKey;
    }

    /// <summary>True for a name that looks like a credential's, but whose value is none, and may be needed by a client.</summary>
    public static bool OnlyDescribes(string name)
    {
        var words = WordsOf(name);
        var describes = words.Length > 1 && (DescribingLastWords.Contains(words[^1]) || DescribingFirstWords.Contains(words[0]));
        return describes || HasAny(Plain(name), ProtocolParts);
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static bool HasAny(string plain, string[] parts) => Array.Exists(parts, part => plain.Contains(part, StringComparison.Ordinal));

    private static string[] WordsOf(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex("[A-Z]+(?![a-z])|[A-Z]?[a-z]+")]
    private static partial Regex Word();

    [GeneratedRegex("auth(?!or)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Auth();

    [GeneratedRegex("token|key(?!word)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TokenOrKey();
}
