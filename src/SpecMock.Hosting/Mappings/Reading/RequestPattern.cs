using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Reads a mapping's <c>request</c> into the route of an ordinary stub.</summary>
internal static class RequestPattern
{
    public static readonly string[] UrlFields = ["url", "urlPath", "urlPattern", "urlPathPattern", "urlPathTemplate"];

    private static readonly string[] OtherFields =
    [
        "method",
        "scheme",
        "host",
        "port",
        "clientIp",
        "pathParameters",
        "queryParameters",
        "formParameters",
        "headers",
        "cookies",
        "basicAuth",
        "basicAuthCredentials",
        "bodyPatterns",
        "multipartPatterns",
        "customMatcher",
    ];

    public static RouteSpec Read(Node request, HostedEngine engine, params string[] callersFields)
    {
        request.Only([.. UrlFields, .. OtherFields, .. callersFields]).Refuse("customMatcher", "extensions");
        var conditions = new List<Condition>();
        var method = ReadMethod(request["method"], conditions);
        var pattern = ReadUrl(request, method, engine, conditions);
        AddOrigin(request, conditions);
        AddFields(request["queryParameters"], "query parameter", (sent, name) => sent.Query.All(name), conditions);
        AddFields(request["headers"], "header", (sent, name) => HeaderValues(sent.SentHeaders(), name), conditions);
        AddFields(request["cookies"], "cookie", (sent, name) => [.. ((IRequestData)sent).CookieFields.ValuesOf(name)], conditions);
        AddFields(request["formParameters"], "form field", (sent, name) => sent.Body.Form.All(name), conditions);
        if (request.OneOf("basicAuth", "basicAuthCredentials")?.Only("username", "password") is { } user)
        {
            var expected =
                "Basic "
                + Convert.ToBase64String(
                    Encoding.UTF8.GetBytes($"{user.Required("username").String()}:{user.Required("password").String()}")
                );
            conditions.Add(
                new MappingCondition(
                    "header 'Authorization'",
                    user,
                    sent => sent.Header("Authorization") == expected,
                    (sent, _) => sent.Header("Authorization"),
                    "Authorization"
                )
            );
        }

        conditions.AddRange(request["bodyPatterns"].List().Select(node => MappingCondition.OnBody(node, BodyTest(node))));
        conditions.AddRange(request["multipartPatterns"].List().Select(node => MappingCondition.OnBody(node, MultipartPattern.Read(node))));
        return new RouteSpec(method, default) { Pattern = pattern, Conditions = [.. conditions] };
    }

    /// <summary>Tests a request that has been answered already, leaving it as it is.</summary>
    public static bool Matches(this RouteSpec pattern, MockRequest request) =>
        pattern.MatchesTarget(request) && pattern.CountUnmet(request) == 0;

    /// <summary>The conditions that are read here never wait.</summary>
    public static int CountUnmet(this RouteSpec pattern, MockRequest request) =>
        pattern.Conditions.Count(condition => !condition.MatchesAsync(request).AsTask().Result);

    public static string[] HeaderValues(IEnumerable<Field> headers, string name) =>
        [.. headers.ToList().ValuesOf(name, StringComparison.OrdinalIgnoreCase)];

    private static Func<MockBody, bool> BodyTest(Node node)
    {
        var matcher = ValueMatchers.Read(node);
        return body => matcher(Content.Of(body));
    }

    private static string? ReadMethod(Node? method, List<Condition> conditions)
    {
        if (method is not { IsObject: true })
        {
            return method?.Convert(text => new HttpMethod(text).Method.ToUpperInvariant(), "as an HTTP method") is { } name and not "ANY"
                ? name
                : null;
        }

        var list = method.Only("oneOf", "noneOf").OneOf("oneOf", "noneOf") ?? method.Required("oneOf");
        var (names, isWanted) = (list.List().Select(MappingNodes.String).ToHashSet(StringComparer.OrdinalIgnoreCase), list.Key == "oneOf");
        conditions.Add(
            new MappingCondition("method", method, sent => names.Contains(sent.Method.Method) == isWanted, (sent, _) => sent.Method.Method)
        );
        return null;
    }

    private static UrlPattern? ReadUrl(Node request, string? method, HostedEngine engine, List<Condition> conditions)
    {
        var url = request.OneOf(UrlFields);
        if (request["pathParameters"] is { Count: > 0 } parameters && url?.Key != "urlPathTemplate")
        {
            throw parameters.Error("'pathParameters' needs a 'urlPathTemplate'.");
        }

        switch (url?.Key)
        {
            case "url" or "urlPath":
                return ReadExactUrl(url, method, engine, conditions);
            case "urlPattern" or "urlPathPattern":
                var regex = url.Convert(JavaRegex.Whole, "as a regular expression");
                conditions.Add(MappingCondition.OnUrl(url, url.Key == "urlPattern" ? AsSent.SentUrl : AsSent.SentPath, regex.IsMatch));
                return null;
            case "urlPathTemplate":
                var template = new UrlTemplate(url.String());
                conditions.Add(MappingCondition.OnUrl(url, AsSent.SentPath, template.Matches));
                AddFields(
                    request["pathParameters"],
                    "path parameter",
                    (sent, name) => template.ValuesOf(name, sent.SentPath()),
                    conditions
                );
                return null;
            default:
                return null;
        }
    }

    // A plain path becomes a string route, which the engine indexes and explains as it does its own.
    private static UrlPattern? ReadExactUrl(Node url, string? method, HostedEngine engine, List<Condition> conditions)
    {
        var text = url.String().StartsWith('/') ? url.String() : throw url.MustBe("a path that starts with a slash");
        var path =
            url.Key == "url" ? text.Split('?')[0]
            : text.Contains('?', StringComparison.Ordinal)
                ? throw url.Error("'urlPath' cannot hold a query. Use 'url' or 'queryParameters'.")
            : text;
        var router = engine.Site.Router;
        var baseLength = method is not null || router.BasePaths.Count == 1 ? router.Resolve(method, path).BaseLength : -1;
        if (baseLength < 0 || baseLength == path.Length || !Regex.IsMatch(path, @"\A(/[\w~@,=-][\w~@,=.-]*)*/?\z", RegexOptions.ECMAScript))
        {
            conditions.Add(MappingCondition.OnUrl(url, url.Key == "url" ? AsSent.SentUrl : AsSent.SentPath, text.Equals));
            return null;
        }

        if (url.Key == "url")
        {
            conditions.Add(new QueryTextCondition(text[path.Length..]));
        }

        return path[baseLength..];
    }

    private static void AddOrigin(Node request, List<Condition> conditions)
    {
        Add("scheme", sent => sent.SentOrigin().Scheme);
        Add("host", sent => sent.SentOrigin().Host);
        Add("port", sent => sent.SentOrigin().Port.ToString(CultureInfo.InvariantCulture));
        Add("clientIp", AsSent.ClientIp);

        void Add(string key, Func<MockRequest, string> read)
        {
            if (request[key] is { } node)
            {
                var matcher = node.IsObject ? ValueMatchers.Read(node) : ValueMatchers.EqualTo(node.String(), ignoreCase: true);
                conditions.Add(new MappingCondition(key, node, sent => matcher(new Content(read(sent))), (sent, _) => read(sent)));
            }
        }
    }

    private static void AddFields(
        Node? fields,
        string kind,
        Func<MockRequest, string, IReadOnlyList<string>> read,
        List<Condition> conditions
    )
    {
        foreach (var field in fields.Entries())
        {
            var (name, matches) = (field.Key, ValueMatchers.ReadForMany(field));
            conditions.Add(
                new MappingCondition(
                    $"{kind} '{name}'",
                    field,
                    sent => matches(read(sent, name)),
                    (sent, _) => read(sent, name) is { Count: > 0 } values ? string.Join(", ", values) : null,
                    name
                )
            );
        }
    }
}
