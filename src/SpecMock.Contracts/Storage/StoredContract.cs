using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A contract read back from the entries of <see cref="ContractWriter"/>, by the engine or the analyzer.</summary>
internal sealed class StoredContract
{
    private readonly IReadOnlyList<string> entries;

    public StoredContract(IReadOnlyList<string> entries)
    {
        this.entries = entries;
        var header = StoredJson.Parse(entries[0]);
        var operations = new Operation[header.Number("operations")];
        DocumentFile = header.Text("file")!;
        var profiles = header.List("profile", ReadProfile);
        var profile = profiles.Length > 0 ? profiles[0] : Profile.Standard;
        Schemas = new StoredSchemas(entries, operations.Length + 1, DocumentFile, profile.Habits);
        for (var i = 0; i < operations.Length; i++)
        {
            operations[i] = ReadOperation(entries[i + 1]);
        }

        Contract = new Contract
        {
            Title = header.Text("title")!,
            Profile = profile,
            OtherProfiles = header.List("otherProfiles", ReadProfile),
            Servers = header.List("servers", ReadServer),
            SecuritySchemes = header.List("security", ReadSecurityScheme),
            Operations = operations,
        };
    }

    public string DocumentFile { get; }

    public Contract Contract { get; }

    public StoredSchemas Schemas { get; }

    private static string NextField(string entry, ref int start)
    {
        var end = entry.IndexOf('|', start);
        var field = entry.Substring(start, end - start).Replace("~1", "|").Replace("~0", "~");
        start = end + 1;
        return field;
    }

    private static Profile ReadProfile(JsonElement stored) => new(stored.Text("name")!, (Habits)stored.Number("habits"));

    private static Server ReadServer(JsonElement stored) =>
        new(
            stored.Text("url")!,
            stored.List("variables", static item => new ServerVariable(item.Text("name")!, item.Text("default")!, item.Texts("enum")))
        );

    private static SecurityScheme ReadSecurityScheme(JsonElement stored) =>
        new(stored.Text("id")!, (ParameterLocation)stored.Number("in"), stored.Text("name")!, stored.Text("prefix"));

    private static Example ReadExample(JsonElement stored) => new(stored.Text("name"), stored.GetProperty("value"));

    private static FieldEncoding ReadEncoding(JsonElement stored) =>
        new()
        {
            Name = stored.Text("name")!,
            ContentType = stored.Text("contentType"),
            Style = (ParameterStyle)stored.Number("style"),
            Explode = stored.Flag("explode"),
        };

    private Operation ReadOperation(string entry)
    {
        var start = 0;
        var method = NextField(entry, ref start);
        var path = NextField(entry, ref start);
        var routingText = NextField(entry, ref start);
        if (routingText.Length == 0)
        {
            return new Operation(method, path, [], LoadDetails);
        }

        var routing = StoredJson.Parse(routingText);
        return new Operation(method, path, routing.List("servers", ReadServer), LoadDetails)
        {
            SpanningParameters = routing.List("spanning", static item => item.Number("index")),
        };

        OperationDetails LoadDetails() => ReadDetails(FindDetails(entry.Substring(start)));
    }

    // A route ends in the number of the entry that has its details. In version 1 of the format it ends in the details themselves.
    private JsonElement FindDetails(string endOfRoute)
    {
        var stored = StoredJson.Parse(endOfRoute);
        return stored.ValueKind == JsonValueKind.Number ? StoredJson.Parse(entries[stored.GetInt32()]) : stored;
    }

    private OperationDetails ReadDetails(JsonElement stored) =>
        new()
        {
            Position = Schemas.PositionOf(stored),
            Habits = Contract.Profile.Habits,
            Id = stored.Text("id"),
            Summary = stored.Text("summary"),
            Deprecated = stored.Flag("deprecated"),
            Parameters = stored.List("parameters", ReadParameter),
            Body = stored.TryGetProperty("body", out _) ? ReadBody(stored) : null,
            Responses = stored.List("responses", ReadResponse),
            Security = stored.List("security", ReadRequirement),
        };

    private RequestBody ReadBody(JsonElement details) =>
        new() { Required = details.Flag("bodyRequired"), Content = details.List("body", ReadMediaType) };

    private IReadOnlyList<SecurityScheme> ReadRequirement(JsonElement stored)
    {
        var schemes = new List<SecurityScheme>();
        var ids = stored.Texts("schemes");
        foreach (var scheme in Contract.SecuritySchemes)
        {
            if (Array.IndexOf(ids, scheme.Id) >= 0)
            {
                schemes.Add(scheme);
            }
        }

        return schemes;
    }

    private Response ReadResponse(JsonElement stored) =>
        new()
        {
            Position = Schemas.PositionOf(stored),
            Key = stored.Text("status")!,
            Content = stored.List("content", ReadMediaType),
            Headers = stored.List("headers", ReadParameter),
        };

    private Parameter ReadParameter(JsonElement stored) =>
        new()
        {
            Position = Schemas.PositionOf(stored),
            Name = stored.Text("name")!,
            Location = (ParameterLocation)stored.Number("in"),
            Style = (ParameterStyle)stored.Number("style"),
            Required = stored.Flag("required"),
            Explode = stored.Flag("explode"),
            AllowEmptyValue = stored.Flag("allowEmpty"),
            RefusesEmptyValue = stored.Flag("refusesEmpty"),
            SpansSegments = stored.Flag("spans"),
            ContentType = stored.Text("contentType"),
            Encodings = stored.List("encodings", ReadEncoding),
            Schema = Schemas.Read(stored.GetProperty("schema")),
            Examples = stored.List("examples", ReadExample),
        };

    private MediaType ReadMediaType(JsonElement stored) =>
        new()
        {
            Position = Schemas.PositionOf(stored),
            Name = stored.Text("name")!,
            Kind = (BodyKind)stored.Number("kind"),
            Schema = Schemas.Read(stored.GetProperty("schema")),
            ItemSchema = stored.TryGetProperty("item", out var item) ? Schemas.Read(item) : null,
            ItemIsEventData = stored.Flag("itemIsData"),
            Examples = stored.List("examples", ReadExample),
            Encodings = stored.List("encodings", ReadEncoding),
        };
}
