namespace SpecMock.Hosting;

/// <summary>A <c>BodyAsJson</c>. Each of its strings is a template of its own, whose result may take another type.</summary>
internal sealed class NetJsonBody(Node response, TemplateReader texts)
{
    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        Encoder = WireJson.WriterOptions.Encoder,
        MaxDepth = WireJson.WriterOptions.MaxDepth,
    };

    private readonly bool convertsText = response.Get("TransformerReplaceNodeOptions")?.Text != "Evaluate";
    private bool isFixed = true;

    public static string Indent(JsonNode? json) => json?.ToJsonString(Indented) ?? "null";

    public ReplyBody Read(Node body)
    {
        var build = Compile(body);
        Func<JsonNode?, string> write = response.Is("BodyAsJsonIndented") ? Indent : WireJson.ToText;
        return new ReplyBody(run => Encoding.UTF8.GetBytes(write(build(run))), isFixed) { IsJson = true };
    }

    private Func<TemplateRun?, JsonNode?> Compile(Node node)
    {
        if (node.IsObject)
        {
            var members = node.Members.Select(member => (member.Key, Build: Compile(member))).ToList();
            return run => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, member.Build(run))));
        }

        if (node.IsArray)
        {
            var items = node.Items.Select(Compile).ToList();
            return run => new JsonArray([.. items.Select(build => build(run))]);
        }

        if (node.Kind != NodeKind.String || texts.Read(node) is not { IsFixed: false } template)
        {
            return _ => node.ToJson();
        }

        isFixed = false;
        return run => ToJson(template.Evaluate(run!));
    }

    private JsonNode? ToJson(object? value)
    {
        if (value is not string text)
        {
            return TemplateValues.ToJson(value);
        }

        if (convertsText && bool.TryParse(text, out var flag))
        {
            return flag;
        }

        if (convertsText && TemplateValues.TryNumber(text) is { } number)
        {
            return number;
        }

        var isObject = NetMatchers.ParseContainer(text)?.ValueKind == JsonValueKind.Object;
        return isObject ? TemplateValues.ToJson(TemplateValues.FromJson(NetMatchers.ParseContainer(text)!.Value)) : text;
    }
}
