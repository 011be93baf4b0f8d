using System.Net;

namespace SpecMock.Hosting;

/// <summary>Reads the <c>Request</c> of a WireMock.Net mapping into the route of an ordinary stub.</summary>
internal sealed class NetRequest
{
    private static readonly string[] Fields =
    [
        "Path",
        "Url",
        "ClientIP",
        "Methods",
        "MethodsRejectOnMatch",
        "MethodsMatchOperator",
        "Headers",
        "Cookies",
        "Params",
        "Body",
        "EarlyMatcherType",
    ];

    private readonly Node request;
    private readonly List<Condition> conditions = [];

    public NetRequest(Node request)
    {
        this.request = request.Knowing([.. Fields, .. request.RefuseAll(new() { ["HttpVersion"] = "matching by HTTP version" })]);
        var method = ReadMethods();
        AddText(request.Get("Path"), PathOf);
        AddText(request.Get("Path") is null ? request.Get("Url") : null, UrlOf);
        AddText(request.Get("ClientIP"), AsSent.ClientIp);
        conditions.AddRange(FieldsIn("Headers").Select(OnHeader));
        conditions.AddRange(FieldsIn("Cookies").Select(OnCookie));
        conditions.AddRange(FieldsIn("Params").Select(OnParameter));
        AddBody(request.Get("Body"));
        Route = new RouteSpec(method, default) { Conditions = [.. conditions] };
    }

    public RouteSpec Route { get; }

    public int TestCount => conditions.Count + (Route.Method is null ? 0 : 1);

    public static string PathOf(MockRequest sent) => WebUtility.UrlDecode(sent.SentPath());

    public static string UrlOf(MockRequest sent) =>
        new Uri(sent.SentOrigin().GetLeftPart(UriPartial.Authority) + sent.SentUrl()).ToString();

    /// <summary>WireMock.Net ends a parameter at a semicolon too, and splits its value at commas.</summary>
    public static IEnumerable<KeyValuePair<string, string>> QueryOf(MockRequest sent) =>
        from pair in sent.SentQuery().TrimStart('?').Split(['&', ';'], StringSplitOptions.RemoveEmptyEntries)
        let parameter = Contracts.Fields.Split(pair)
        from value in parameter.Value.Split(',', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("")
        select KeyValuePair.Create(WebUtility.UrlDecode(parameter.Name), WebUtility.UrlDecode(value));

    public IEnumerable<MappingTarget> Targets()
    {
        var path = request.Get("Path");
        if (path is null || NetMatchers.OnlyText(path) is not ['/', ..] text)
        {
            return [];
        }

        var ignoresCase = path.Get("Matchers").List().Any(matcher => matcher.Is("IgnoreCase"));
        var methods = request.Get("Methods").List().Select(MethodName);
        return methods.Select(method => new MappingTarget(path, method, text) { MustBeOperation = !ignoresCase });
    }

    private static string MethodName(Node method) =>
        method.Convert(text => new HttpMethod(text).Method.ToUpperInvariant(), "as an HTTP method");

    private static List<Func<string, bool>> MatchersOf(Node owner) => [.. owner.Get("Matchers").List().Select(NetMatchers.ReadForText)];

    private static string[] ValuesOf(IEnumerable<KeyValuePair<string, string>> fields, string name, bool ignoresCase)
    {
        var comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return [.. fields.Where(field => field.Key.Equals(name, comparison)).Select(field => field.Value)];
    }

    // The header's own RejectOnMatch decides only what its absence means; each matcher has one of its own.
    private static MappingCondition OnHeader(Node header)
    {
        var name = header.Need("Name").String();
        var mayBeAbsent = header.Is("RejectOnMatch");
        var matches = header.Combine(
            MatchersOf(header).Select(matcher => new Func<IReadOnlyList<string>, bool>(values => values.All(matcher)))
        );
        return MappingCondition.OnField(
            "header",
            name,
            header,
            sent => RequestPattern.HeaderValues(sent.SentHeaders(), name),
            values => values.Count == 0 ? mayBeAbsent : matches(values)
        );
    }

    private static MappingCondition OnCookie(Node cookie)
    {
        var name = cookie.Need("Name").String();
        var ignoresCase = cookie.Is("IgnoreCase");
        var mayBeAbsent = cookie.Is("RejectOnMatch");
        var matchers = MatchersOf(cookie);
        return MappingCondition.OnField(
            "cookie",
            name,
            cookie,
            sent => ValuesOf(sent.Cookies, name, ignoresCase),
            values => values.Count == 0 ? mayBeAbsent : matchers.Exists(matcher => matcher(values[^1]))
        );
    }

    private static MappingCondition OnParameter(Node parameter)
    {
        if (parameter.Is("RejectOnMatch"))
        {
            parameter.Warn("A parameter's own 'RejectOnMatch' is ignored, as in WireMock.Net. Set it on the matcher.");
        }

        var name = parameter.Need("Name").String();
        var ignoresCase = parameter.Is("IgnoreCase");
        var matchers = MatchersOf(parameter);
        return MappingCondition.OnField("query parameter", name, parameter, sent => ValuesOf(QueryOf(sent), name, ignoresCase), Matches);

        bool Matches(IReadOnlyList<string> values)
        {
            var isEachValueWanted = matchers.Count == 0 || values.All(value => matchers.Exists(matcher => matcher(value)));
            return values.Count > 0 && isEachValueWanted && matchers.TrueForAll(values.Any);
        }
    }

    private IEnumerable<Node> FieldsIn(string key)
    {
        foreach (var field in request.Get(key).List())
        {
            if (field.Knowing("Name", "Matchers", "IgnoreCase", "RejectOnMatch", "MatchOperator").Get("Matchers") is null)
            {
                field.Warn($"An item of '{key}' with no 'Matchers' is ignored, as in WireMock.Net.");
                continue;
            }

            yield return field;
        }
    }

    private string? ReadMethods()
    {
        if (request.Get("Methods") is not { } methods)
        {
            return null;
        }

        var names = methods.List().Select(MethodName).ToList();
        if (request.Is("MethodsRejectOnMatch"))
        {
            methods.Warn("'MethodsRejectOnMatch' is ignored, as in WireMock.Net. List the methods that are wanted.");
        }

        if (names.Count == 1)
        {
            return names[0];
        }

        conditions.Add(MappingCondition.OnMethods(methods, isWanted: true));
        return null;
    }

    private void AddText(Node? node, Func<MockRequest, string> read)
    {
        if (node is null)
        {
            return;
        }

        if (!node.IsObject)
        {
            conditions.Add(MappingCondition.OnUrl(node, read, NetMatchers.Wildcard(node.String(), ignoresCase: false)));
        }
        else if (node.Knowing("Matchers", "MatchOperator").Get("Matchers") is not null)
        {
            conditions.Add(MappingCondition.OnUrl(node, read, node.Combine(MatchersOf(node))));
        }
    }

    private void AddBody(Node? body)
    {
        if (
            body?.Knowing("Matcher", "Matchers", "MatchOperator", "MatcherName").Get("MatcherName") is
            { Text: "MultiPartMatcher" } multipart
        )
        {
            multipart.RefuseAs("matching of parts in WireMock.Net's format");
        }

        if ((body.Get("Matcher") ?? body.Get("Matchers")) is { } matchers)
        {
            var matches = body!.Combine(matchers.OneOrMany().Select(NetMatchers.ReadForBody));
            conditions.Add(MappingCondition.OnBody(matchers, matches));
        }
    }
}
