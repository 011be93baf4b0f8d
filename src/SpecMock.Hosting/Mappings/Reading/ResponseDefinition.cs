using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>A mapping's <c>response</c>: a fixed reply, a fault or a proxy, and its delay.</summary>
internal sealed class ResponseDefinition
{
    public static readonly string[] BodyFields = ["body", "jsonBody", "base64Body", "bodyFileName"];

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

    public ResponseDefinition(Node response, MappingFolder? folder, HostedEngine engine)
    {
        response.Only([.. BodyFields, .. OtherFields]);
        response.Refuse("transformers", "response templating or extensions");
        response.Refuse("transformerParameters", "response templating or extensions");
        Delay = Delay.Read(response["fixedDelayMilliseconds"], response["delayDistribution"]);
        if (response["fault"] is { } fault)
        {
            Reply = MockReply.Fail(Faults[fault.Choice([.. Faults.Keys])]);
            return;
        }

        var headers = ReadHeaders(response["headers"]);
        var dribble = ReadDribble(response["chunkedDribbleDelay"], engine.Options.TimeProvider);
        if (response["proxyBaseUrl"] is { } target)
        {
            Proxy = new Proxy(engine, target.Convert(MockSite.ParseAddress, "as a base URL"))
            {
                PrefixToRemove = response["proxyUrlPrefixToRemove"]?.String() ?? "",
                AddedHeaders = ReadHeaders(response["additionalProxyRequestHeaders"]),
                RemovedHeaders = [.. response["removeProxyRequestHeaders"].List().Select(MappingNodes.String)],
                Finish = reply => dribble(With(headers, headers.Aggregate(reply, (left, header) => left.WithoutHeader(header.Name)))),
            };
            return;
        }

        var reply = With(headers, ReadBody(response, folder, hasDocument: engine.Document != MockDocument.None));
        Reply = dribble(response["statusMessage"]?.Convert(reply.WithReasonPhrase, "in a status line") ?? reply);
    }

    /// <summary>Null for a proxy.</summary>
    public MockReply? Reply { get; }

    public Proxy? Proxy { get; }

    public Delay? Delay { get; }

    private static MockReply With(Field[] headers, MockReply reply) =>
        headers.Aggregate(reply, (left, header) => left.WithHeader(header.Name, header.Value));

    private static Field[] ReadHeaders(Node? headers) =>
        [
            .. from header in headers.Entries()
            from value in header.IsArray ? header.Items : [header]
            select value.Convert(
                text => new Field(HeaderText.CheckName(header.Key), HeaderText.CheckValue(header.Key, text)),
                "as a header"
            ),
        ];

    // WireMock sends no content type unless the mapping has one. A document knows better, so then the type is left open.
    private static MockReply ReadBody(Node response, MappingFolder? folder, bool hasDocument)
    {
        var status = response["status"]?.Integer(100, 999) ?? 200;
        var body = response.OneOf(BodyFields);
        var bytes = body?.Key switch
        {
            null => [],
            "body" => Encoding.UTF8.GetBytes(body.String()),
            "jsonBody" => WireJson.ToUtf8(body.ToJson()),
            "base64Body" => body.Base64(),
            _ => ReadFile(body, folder),
        };
        return !hasDocument || bytes.Length == 0 ? new MockReply(status, bytes)
            : body!.Key == "jsonBody" ? MockReply.Json(status, Encoding.UTF8.GetString(bytes))
            : MockReply.Bytes(status, bytes);
    }

    private static byte[] ReadFile(Node name, MappingFolder? folder) =>
        folder is null ? throw name.Error("'bodyFileName' needs a mappings folder, and this server has none.")
        : !folder.TryLocateBody(name.String(), out var file)
            ? throw name.Error($"The body file '{name.Text}' lies outside the folder __files.")
        : File.Exists(file) ? File.ReadAllBytes(file)
        : throw name.Error(
            $"The body file '{name.Text}' is not in {folder.Bodies}."
                + (name.Text!.Contains("{{", StringComparison.Ordinal) ? " Response templating is not supported." : "")
        );

    private static Func<MockReply, MockReply> ReadDribble(Node? dribble, TimeProvider clock)
    {
        if (dribble?.Only("numberOfChunks", "totalDuration") is null)
        {
            return reply => reply;
        }

        var (count, total) = (
            dribble.Required("numberOfChunks").Integer(least: 1),
            TimeSpan.FromMilliseconds(dribble.Required("totalDuration").Integer())
        );
        return reply =>
            reply.Content.Length == 0
                ? reply
                : reply.WithChunks(
                    cancellation => DribbleAsync(reply.Content, Math.Min(count, reply.Content.Length), total, clock, cancellation),
                    areItems: false
                );
    }

    private static async IAsyncEnumerable<byte[]> DribbleAsync(
        byte[] body,
        int count,
        TimeSpan total,
        TimeProvider clock,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var size = body.Length / count;
        for (var i = 0; i < count; i++)
        {
            await Task.Delay(total / count, clock, cancellation).ConfigureAwait(false);
            yield return body[(i * size)..(i == count - 1 ? body.Length : (i + 1) * size)];
        }
    }
}
