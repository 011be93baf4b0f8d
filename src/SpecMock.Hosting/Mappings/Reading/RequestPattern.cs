using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Reads a mapping's <c>request</c> into the route of an ordinary stub.</summary>
internal static class RequestPattern
{
    /// <summary>In the order in which WireMock prefers them.</summary>
    public static readonly string[] UrlFields = ["url", "urlPattern", "urlPath", "urlPathPattern", "urlPathTemplate"];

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
        conditions.AddRange(OnFields(request["queryParameters"], "query parameter", QueryValues));
        conditions.AddRange(OnFields(request["headers"], "header", (sent, name) => HeaderValues(sent.SentHeaders(), name)));
        conditions.AddRange(request["cookies"].Entries().Select(OnCookie));
        conditions.AddRange(OnFields(request["formParameters"], "form field", (sent, name) => sent.Body.Form.All(name)));
        if (request.OneOf("basicAuth", "basicAuthCredentials") is { } user)
        {
            conditions.Add(OnBasicCredentials(user.Only("username", "password")));
        }

        conditions.AddRange(request["bodyPatterns"].List().Select(node => MappingCondition.OnBody(node, BodyTest(node))));
        conditions.AddRange(request["multipartPatterns"].List().Select(node => MappingCondition.OnBody(node, MultipartPattern.Read(node))));
        return new RouteSpec(method, default) { Pattern = pattern, Conditions = [.. conditions] };
    }

    /// <summary>A plus in a query is a space, but WireMock keeps the one before the offset of a time.</summary>
    public static string KeepingOffset(string value, MockRequest request)
    {
        var withPlus = value.Replace(' ', '+');
        var isTime = Regex.IsMatch(withPlus, @"\A\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?\+\d\d(:\d\d)?\z");
        return isTime && request.SentQuery().Contains(withPlus, StringComparison.Ordinal) ? withPlus : value;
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

    private static string[] QueryValues(MockRequest request, string name) =>
        [.. request.Query.All(name).Select(value => KeepingOffset(value, request))];

    private static MappingCondition OnCookie(Node cookie) =>
        MappingCondition.OnField(
            "cookie",
            cookie.Key,
            cookie,
            sent => [.. ((IRequestData)sent).CookieFields.ValuesOf(cookie.Key)],
            ValueMatchers.ReadForCookie(cookie)
        );

    private static IEnumerable<Condition> OnFields(Node? fields, string kind, Func<MockRequest, string, IReadOnlyList<string>> read) =>
        fields
            .Entries()
            .Select(field =>
                MappingCondition.OnField(kind, field.Key, field, sent => read(sent, field.Key), ValueMatchers.ReadForMany(field))
            );

    private static MappingCondition OnBasicCredentials(Node user)
    {
        const string Scheme = "Basic ";
        var pair = $"{user.Required("username").String()}:{user.Required("password").String()}";
        var expected = Convert.ToBase64String(Encoding.UTF8.GetBytes(pair));
        return MappingCondition.OnField(
            "header",
            "Authorization",
            user,
            sent => HeaderValues(sent.SentHeaders(), "Authorization"),
            values => values.Any(IsExpected)
        );

        bool IsExpected(string value) => value.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) && value[Scheme.Length..] == expected;
    }

    private static string? ReadMethod(Node? method, List<Condition> conditions)
    {
        if (method is not { IsObject: true })
        {
            var name = method?.Convert(text => new HttpMethod(text).Method.ToUpperInvariant(), "as an HTTP method");
            return name == "ANY" ? null : name;
        }

        var list = method.Only("oneOf", "noneOf").OneOf("oneOf", "noneOf") ?? method.Required("oneOf");
        conditions.Add(MappingCondition.OnMethods(list, isWanted: list.Key == "oneOf"));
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
                conditions.AddRange(
                    OnFields(request["pathParameters"], "path parameter", (sent, name) => template.ValuesOf(name, sent.SentPath()))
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
        var path = text.Split('?')[0];
        var includesQuery = url.Key == "url";
        if (!includesQuery && path != text)
        {
            throw url.Error("'urlPath' cannot hold a query. Use 'url' or 'queryParameters'.");
        }

        var router = engine.Site.Router;
        var baseLength = method is not null || router.BasePaths.Count == 1 ? router.Resolve(method, path).BaseLength : -1;
        var isBelowBase = baseLength >= 0 && baseLength < path.Length;
        var isPlain = Regex.IsMatch(path, @"\A(/[\w~@,=-][\w~@,=.-]*)*/?\z", RegexOptions.ECMAScript);
        if (!isBelowBase || !isPlain)
        {
            conditions.Add(MappingCondition.OnUrl(url, includesQuery ? AsSent.SentUrl : AsSent.SentPath, text.Equals));
            return null;
        }

        if (includesQuery)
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
}
