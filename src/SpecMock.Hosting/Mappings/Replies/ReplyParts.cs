namespace SpecMock.Hosting;

/// <summary>A reply's body. A fixed one is read with no run.</summary>
internal sealed record ReplyBody(Func<TemplateRun?, byte[]> Read, bool IsFixed)
{
    public bool IsJson { get; init; }

    public static ReplyBody Of(byte[] bytes) => new(_ => bytes, IsFixed: true);

    public static ReplyBody Of(Template text, Encoding encoding) => new(run => encoding.GetBytes(text.Render(run)), text.IsFixed);
}

/// <summary>The status, headers and body of a mapping in either format. Any of them may be a template.</summary>
internal sealed record ReplyParts(Template Status, IReadOnlyList<(string Name, Template Value)> Headers, ReplyBody Body)
{
    public Func<MockReply, MockReply> Finish { get; init; } = reply => reply;

    /// <summary>Reads an object whose members are headers, each with one value or a list of them.</summary>
    public static List<(string Name, Template Value)> ReadHeaders(Node? headers, Func<Node, Template> read)
    {
        var all = new List<(string, Template)>();
        foreach (var header in headers.Entries())
        {
            foreach (var value in header.OneOrMany())
            {
                value.Try(() => HeaderText.CheckValue(HeaderText.CheckName(header.Key), value.String()), "as a header");
                all.Add((header.Key, read(value)));
            }
        }

        return all;
    }

    public MappingReply ToReply(HostedEngine engine, TemplateDialect dialect, Func<MockRequest, TemplateMap> model)
    {
        int? status = Status.IsFixed ? RenderStatus(run: null) : null;
        if (Status.IsFixed && Body.IsFixed && Headers.All(header => header.Value.IsFixed))
        {
            return new MappingReply { Status = status, Fixed = Build(engine, run: null) };
        }

        return new MappingReply
        {
            Status = status,
            Compute = request => Task.FromResult(Build(engine, new TemplateRun(engine, dialect, model(request)))),
        };
    }

    private MockReply Build(HostedEngine engine, TemplateRun? run)
    {
        var reply = WithBody(RenderStatus(run), Body.Read(run), hasDocument: engine.Document != MockDocument.None);
        foreach (var (name, value) in Headers)
        {
            reply = reply.WithHeader(name, value.IsFixed ? value.Source : OnOneLine(value.Render(run)));
        }

        return Finish(reply);
    }

    // A line break from a request must not start another header.
    private static string OnOneLine(string value) => string.Concat(value.Select(character => char.IsControl(character) ? ' ' : character));

    private int RenderStatus(TemplateRun? run) =>
        int.TryParse(Status.Render(run), CultureInfo.InvariantCulture, out var status) && status is >= 100 and <= 999
            ? status
            : throw new InvalidOperationException($"The template {Status.Source} gave no status from 100 to 999.");

    // WireMock sends no content type unless the mapping has one. A document knows better, so then the type is left open.
    private MockReply WithBody(int status, byte[] bytes, bool hasDocument)
    {
        if (!hasDocument || bytes.Length == 0)
        {
            return new MockReply(status, bytes);
        }

        return Body.IsJson ? MockReply.Json(status, Encoding.UTF8.GetString(bytes)) : MockReply.Bytes(status, bytes);
    }
}
