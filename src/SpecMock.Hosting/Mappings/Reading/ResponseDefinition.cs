namespace SpecMock.Hosting;

/// <summary>Reads a mapping's <c>response</c>: a reply that is fixed or a template, a fault or a proxy, and its delay.</summary>
internal sealed class ResponseDefinition
{
    private const string TemplateTransformer = "response-template";

    // In the order in which WireMock prefers them.
    private static readonly string[] BodyFields = ["body", "jsonBody", "base64Body", "bodyFileName"];

    private static readonly string[] OtherFields =
    [
        "status",
        "statusMessage",
        "headers",
        "fault",
        "fixedDelayMilliseconds",
        "delayDistribution",
        "chunkedDribbleDelay",
        "fromConfiguredStub",
        "proxyBaseUrl",
        "proxyUrlPrefixToRemove",
        "additionalProxyRequestHeaders",
        "removeProxyRequestHeaders",
        "transformers",
        "transformerParameters",
    ];

    private static readonly Dictionary<string, NetworkFault> Faults = new()
    {
        ["CONNECTION_RESET_BY_PEER"] = NetworkFault.ConnectionReset,
        ["EMPTY_RESPONSE"] = NetworkFault.Aborted,
        ["MALFORMED_RESPONSE_CHUNK"] = NetworkFault.InvalidBody,
        ["RANDOM_DATA_THEN_CLOSE"] = NetworkFault.InvalidResponse,
    };

    private readonly Node response;
    private readonly MappingStore store;
    private readonly TemplateReader texts;

    public ResponseDefinition(Node response, MappingStore store, bool isAlwaysTemplate)
    {
        this.response = response.Only([.. BodyFields, .. OtherFields]);
        this.store = store;
        var transformers = response["transformers"]?.OneOrMany() ?? [];
        if (transformers.FirstOrDefault(name => name.String() != TemplateTransformer) is { } other)
        {
            throw other.Error($"'transformers' ({other.Text}) is not supported: SpecMock has {TemplateTransformer}, and no extensions.");
        }

        var dialect = isAlwaysTemplate || transformers.Count > 0 ? TemplateDialect.WireMock : null;
        texts = new TemplateReader(dialect, Escaping.None, $"\"transformers\": [\"{TemplateTransformer}\"]");
    }

    /// <summary><paramref name="pathTemplate"/> names the segments of a request's path.</summary>
    public MappingReply Read(UrlTemplate? pathTemplate) =>
        ReadAnswer(pathTemplate) with
        {
            Delay = Delay.Read(response["fixedDelayMilliseconds"], response["delayDistribution"]),
            Places = (response["status"], response["headers"], response.OneOf(BodyFields)),
        };

    private MappingReply ReadAnswer(UrlTemplate? pathTemplate)
    {
        if (response["fault"] is { } fault)
        {
            return new MappingReply { Fixed = MockReply.Fail(Faults[fault.Choice([.. Faults.Keys])]) };
        }

        if (response["proxyBaseUrl"] is { } target)
        {
            return new MappingReply { Compute = ReadProxy(target).FetchAsync };
        }

        var status = (response["status"]?.Integer(100, 999) ?? 200).ToString(CultureInfo.InvariantCulture);
        var reason = response["statusMessage"]?.Convert(text => HeaderText.CheckValue("reason phrase", text), "in a status line");
        var dribble = ReadDribble();
        var parts = new ReplyParts(texts.Read(response, status), ReplyParts.ReadHeaders(response["headers"], texts.Read), ReadBody())
        {
            Finish = reply => dribble(reason is null ? reply : reply.WithReasonPhrase(reason)),
        };
        var parameters = response["transformerParameters"] is { } given ? TemplateValues.FromJson(given.EmbeddedJson()) : null;
        return parts.ToReply(store.Engine, TemplateDialect.WireMock, request => new TemplateMap
        {
            ["request"] = RequestModel.Of(request, pathTemplate),
            ["parameters"] = parameters,
        });
    }

    private Func<MockReply, MockReply> ReadDribble() =>
        response["chunkedDribbleDelay"] is { } dribble ? new Dribble(dribble, store.Engine.Options.TimeProvider).Apply : reply => reply;

    private Proxy ReadProxy(Node target)
    {
        ReadProxyText(target);
        var headers = ReadProxyHeaders(response["headers"]);
        var dribble = ReadDribble();
        return new Proxy(store.Engine, target.Convert(MockSite.ParseAddress, "as a base URL"))
        {
            PrefixToRemove = response["proxyUrlPrefixToRemove"]?.String() ?? "",
            AddedHeaders = ReadProxyHeaders(response["additionalProxyRequestHeaders"]),
            RemovedHeaders = [.. response["removeProxyRequestHeaders"].List().Select(MappingNodes.String)],
            Finish = reply => dribble(Replacing(headers, reply)),
        };
    }

    private static MockReply Replacing(Field[] headers, MockReply reply)
    {
        var without = headers.Aggregate(reply, (left, header) => left.WithoutHeader(header.Name));
        return headers.Aggregate(without, (left, header) => left.WithHeader(header.Name, header.Value));
    }

    private Field[] ReadProxyHeaders(Node? headers) =>
        [.. ReplyParts.ReadHeaders(headers, ReadProxyText).Select(header => new Field(header.Name, header.Value.Source))];

    private Template ReadProxyText(Node text) =>
        texts.Read(text) is { IsFixed: true } plain
            ? plain
            : throw text.Error("A template in a proxy is not supported: a request must not choose where it is sent.");

    private ReplyBody ReadBody()
    {
        var body = response.OneOf(BodyFields);
        return body?.Key switch
        {
            null => ReplyBody.Of([]),
            "body" => ReplyBody.Of(texts.Read(body), Encoding.UTF8),
            "jsonBody" => ReplyBody.Of(texts.Read(body, WireJson.ToText(body.ToJson()), Escaping.JsonString), Encoding.UTF8) with
            {
                IsJson = true,
            },
            "base64Body" => ReplyBody.Of(body.Base64()),
            _ => ReadFile(body),
        };
    }

    private ReplyBody ReadFile(Node name)
    {
        var folder = store.Folder ?? throw name.Error("'bodyFileName' needs a mappings folder, and this server has none.");
        var isPlain = (response["transformerParameters"]?["disableBodyFileTemplating"]).Flag();
        var file = new BodyFile(name, Locate, text => isPlain ? new Template(name, text, dialect: null) : texts.Read(name, text));
        return file.Read(texts.Read(name));

        string Locate(string relative)
        {
            if (!folder.TryLocateBody(relative, out var path))
            {
                throw new FileNotFoundException($"The body file '{relative}' lies outside the folder __files.");
            }

            var hint = Template.HasTags(relative) ? $" If its name is a template, add \"transformers\": [\"{TemplateTransformer}\"]." : "";
            return File.Exists(path)
                ? path
                : throw new FileNotFoundException($"The body file '{relative}' is not in {folder.Bodies}.{hint}");
        }
    }
}
