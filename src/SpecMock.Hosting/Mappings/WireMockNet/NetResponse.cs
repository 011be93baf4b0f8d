namespace SpecMock.Hosting;

/// <summary>Reads the <c>Response</c> of a WireMock.Net mapping.</summary>
internal sealed class NetResponse
{
    private static readonly string[] Fields =
    [
        "StatusCode",
        "Headers",
        "Body",
        "BodyAsJson",
        "BodyAsJsonIndented",
        "BodyAsBytes",
        "BodyAsFile",
        "BodyAsFileIsCached",
        "BodyDestination",
        "BodyEncoding",
        "Delay",
        "MinimumRandomDelay",
        "MaximumRandomDelay",
        "UseTransformer",
        "UseTransformerForBodyAsFile",
        "TransformerType",
        "TransformerReplaceNodeOptions",
        "ProxyUrl",
        "Fault",
    ];

    private static readonly Dictionary<string, string> Unsupported = new()
    {
        ["HeadersRaw"] = "headers as one text; use 'Headers'",
        ["TrailingHeaders"] = "trailers",
        ["ProtoDefinition"] = "gRPC",
        ["ProtoDefinitions"] = "gRPC",
        ["ProtoBufMessageType"] = "gRPC",
        ["WebProxy"] = "proxy settings in mappings",
        ["ProxyUrlReplaceSettings"] = "proxy settings in mappings",
        ["X509Certificate2ThumbprintOrSubjectName"] = "client certificates",
    };

    private readonly Node response;
    private readonly MappingStore store;
    private readonly TemplateReader texts;

    public NetResponse(Node response, MappingStore store)
    {
        this.response = response.Knowing([.. Fields, .. response.RefuseAll(Unsupported)]);
        this.store = store;
        if (response.Get("Fault").Get("Type") is { Text: not "NONE" } fault)
        {
            throw fault.Error($"'Fault' ({fault.Text}) is not supported. Use a mapping in WireMock's format, with its 'fault'.");
        }

        if (response.Is("UseTransformer") && response.Get("TransformerType") is { Text: not "Handlebars" } engine)
        {
            engine.RefuseAs("templates but those of Handlebars");
        }

        var dialect = store.Settings.GlobalTemplating || response.Is("UseTransformer") ? TemplateDialect.WireMockNet : null;
        texts = new TemplateReader(dialect, Escaping.Html, "\"UseTransformer\": true");
    }

    // In the order in which WireMock.Net prefers them.
    private Node? Body => response.Get("BodyAsBytes") ?? response.Get("Body") ?? response.Get("BodyAsJson") ?? response.Get("BodyAsFile");

    /// <summary>Templates see <paramref name="data"/> under that name.</summary>
    public MappingReply Read(Node? data) =>
        ReadAnswer(data) with
        {
            Delay = ReadDelay(),
            Places = (response.Get("StatusCode"), response.Get("Headers"), Body),
        };

    private static bool IsFraming(string header) =>
        header.Equals("Content-Length", StringComparison.OrdinalIgnoreCase)
        || header.Equals("Transfer-Encoding", StringComparison.OrdinalIgnoreCase);

    private MappingReply ReadAnswer(Node? data)
    {
        if (response.Get("ProxyUrl") is { Text.Length: > 0 } target)
        {
            return new MappingReply
            {
                Compute = new Proxy(store.Engine, target.Convert(MockSite.ParseAddress, "as a base URL")).FetchAsync,
            };
        }

        // A recorded mapping has the framing of the reply that was recorded, whose body was laid out otherwise.
        var headers = ReplyParts
            .ReadHeaders(response.Get("Headers"), texts.Read)
            .FindAll(header => Body is null || !IsFraming(header.Name));
        var values = data is null ? null : TemplateValues.FromJson(WireJson.ToElement(data.ToJson()), ignoresCase: true);
        var parts = new ReplyParts(ReadStatus(), headers, ReadBody());
        return parts.ToReply(store.Engine, TemplateDialect.WireMockNet, request => new TemplateMap(ignoresCase: true)
        {
            ["request"] = NetRequestModel.Of(request),
            ["data"] = values,
        });
    }

    private Template ReadStatus()
    {
        if (response.Get("StatusCode") is not { } status)
        {
            return texts.Read(response, "200");
        }

        var template = texts.Read(status);
        if (template.IsFixed)
        {
            status.Integer(100, 999);
        }

        return template;
    }

    private Delay? ReadDelay()
    {
        if (response.Get("Delay") is { } delay && delay.Integer() > 0)
        {
            return new Delay(delay.Integer(), Random: null);
        }

        if (response.Get("MinimumRandomDelay") is null && response.Get("MaximumRandomDelay") is null)
        {
            return null;
        }

        var shortest = response.Get("MinimumRandomDelay")?.Integer() ?? 0;
        var longest = response.Get("MaximumRandomDelay")?.Integer(least: shortest) ?? Math.Max(shortest, 60_000);
        return new Delay(shortest, engine => (longest - shortest) * engine.NextRandom());
    }

    private ReplyBody ReadBody() =>
        Body?.Key.ToUpperInvariant() switch
        {
            null => ReplyBody.Of([]),
            "BODYASBYTES" => ReplyBody.Of(Body.Base64()),
            "BODY" => ReplyBody.Of(texts.Read(Body), ReadEncoding()),
            "BODYASJSON" => new NetJsonBody(response, texts).Read(Body),
            _ => ReadFile(Body),
        };

    private Encoding ReadEncoding()
    {
        if (response.Get("BodyEncoding").Get("CodePage") is not { } page)
        {
            return Encoding.UTF8;
        }

        var builtIn = Array.Find(Encoding.GetEncodings(), encoding => encoding.CodePage == page.Integer())?.GetEncoding();
        return builtIn ?? CodePagesEncodingProvider.Instance.GetEncoding(page.Integer()) ?? throw page.MustBe("a known code page");
    }

    private ReplyBody ReadFile(Node place)
    {
        var name = texts.Read(place, place.String(), Escaping.None);
        var isTemplate = response.Is("UseTransformerForBodyAsFile");
        var file = new BodyFile(
            place,
            relative => Locate(relative, name, place),
            text => isTemplate ? texts.Read(place, text) : new Template(place, text, dialect: null)
        );
        return file.Read(name);
    }

    // WireMock.Net looks in its mappings folder and then in the working directory, for which the named folder stands.
    private string Locate(string relative, Template name, Node place)
    {
        var folder = store.Folder!;
        var mappings = place.File.Path.StartsWith(folder.NetMappings, StringComparison.Ordinal) ? folder.NetMappings : folder.Mappings;
        foreach (var start in new[] { mappings, folder.Root, folder.Bodies })
        {
            var bounds = name.IsFixed ? folder.Root : BoundsOfTemplate(start, name.Source);
            if (bounds is not null && MappingFolder.TryLocate(start, relative, bounds, out var file) && File.Exists(file))
            {
                return file;
            }
        }

        throw new FileNotFoundException($"The body file '{relative}' is not in {mappings} or {folder.Root}, and may not lie outside them.");
    }

    // A request may choose a file only in the folder that the mapping itself names, and never in the whole of the named folder.
    private string? BoundsOfTemplate(string start, string source)
    {
        var fixedPart = source[..source.IndexOf("{{", StringComparison.Ordinal)].Replace('\\', '/');
        var named = fixedPart[..(fixedPart.LastIndexOf('/') + 1)];
        var root = store.Folder!.Root;
        var bounds = MappingFolder.TryLocate(start, named + ".", root, out var inside) ? inside : null;
        return bounds == root ? null : bounds;
    }
}
