using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>
/// Turns a contract into the entries that generated code carries: a header, the route of each operation, each shared schema,
/// then the details of each operation. <see cref="StoredContract"/> parses an entry only when it is needed.
/// </summary>
/// <remarks>Compiled mocks outlive the version that generated them, so a key never changes its meaning.</remarks>
internal sealed class ContractWriter(Contract contract, string documentFile)
{
    private readonly SchemaTable schemas = new();

    /// <summary>Gives the schema an entry of its own, and returns the number that finds it again.</summary>
    public int IndexOf(Schema schema) => schemas.IndexOf(schema);

    /// <summary>How many entries every mock reads: the header and the routes.</summary>
    public int FrontCount => 1 + contract.Operations.Count;

    public IReadOnlyList<string> Write()
    {
        var details = contract.Operations.Select(operation => Json(json => WriteDetails(json, operation.Details))).ToList();

        // Writing a schema can add more to the table.
        var shared = new List<string>();
        for (var i = 0; i < schemas.Count; i++)
        {
            shared.Add(Json(json => SchemaWriter.WriteKeywords(json, schemas[i])));
        }

        var firstDetails = FrontCount + shared.Count;
        var routes = contract.Operations.Select((operation, i) => Route(operation, firstDetails + i));
        return [Json(WriteHeader), .. routes, .. shared, .. details];
    }

    private static string Escape(string field) => field.Replace("~", "~0").Replace("|", "~1");

    private string Route(Operation operation, int detailsEntry)
    {
        var hasRouting = operation.Servers.Count > 0 || operation.SpanningParameters.Count > 0;
        var routing = hasRouting ? Json(json => WriteRouting(json, operation)) : "";
        return $"{Escape(operation.Method)}|{Escape(operation.Path)}|{Escape(routing)}|{detailsEntry}";
    }

    private string Json(Action<EntryWriter> writeMembers)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer, WireJson.WriterOptions))
        {
            json.WriteStartObject();
            writeMembers(new EntryWriter(json, schemas, documentFile));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    private void WriteHeader(EntryWriter json)
    {
        json.Text("title", contract.Title);
        json.Text("file", Path.GetFileName(documentFile));
        json.Number("operations", contract.Operations.Count);
        json.List("servers", contract.Servers, WriteServer);
        json.List("security", contract.SecuritySchemes, WriteSecurityScheme);
        json.List<Profile>("profile", contract.Profile == Profile.Standard ? [] : [contract.Profile], WriteProfile);
        json.List("otherProfiles", contract.OtherProfiles, WriteProfile);
    }

    private static void WriteProfile(EntryWriter json, Profile profile)
    {
        json.Text("name", profile.Name);
        json.Number("habits", (int)profile.Habits);
    }

    // Apart from the details, which routing must not need to parse.
    private static void WriteRouting(EntryWriter json, Operation operation)
    {
        json.List("servers", operation.Servers, WriteServer);
        json.List("spanning", operation.SpanningParameters, (item, index) => item.Number("index", index));
    }

    private static void WriteServer(EntryWriter json, Server server)
    {
        json.Text("url", server.Url);
        json.List("variables", server.Variables, WriteVariable);
    }

    private static void WriteVariable(EntryWriter json, ServerVariable variable)
    {
        json.Text("name", variable.Name);
        json.Text("default", variable.Default);
        json.Texts("enum", variable.Allowed);
    }

    private static void WriteSecurityScheme(EntryWriter json, SecurityScheme scheme)
    {
        json.Text("id", scheme.Id);
        json.Number("in", (int)scheme.Location);
        json.Text("name", scheme.Name);
        json.Text("prefix", scheme.Prefix);
    }

    private static void WriteDetails(EntryWriter json, OperationDetails details)
    {
        json.Position(details.Position);
        json.Text("id", details.Id);
        json.Text("summary", details.Summary);
        json.Flag("deprecated", details.Deprecated);
        json.List("parameters", details.Parameters, WriteParameter);
        json.Flag("bodyRequired", details.Body is { Required: true });
        json.List("body", details.Body?.Content ?? [], WriteMediaType);
        json.List("responses", details.Responses, WriteResponse);
        json.List("security", details.Security, (item, schemes) => item.Texts("schemes", [.. schemes.Select(scheme => scheme.Id)]));
    }

    private static void WriteResponse(EntryWriter json, Response response)
    {
        json.Position(response.Position);
        json.Text("status", response.Key);
        json.List("content", response.Content, WriteMediaType);
        json.List("headers", response.Headers, WriteParameter);
    }

    private static void WriteParameter(EntryWriter json, Parameter parameter)
    {
        json.Position(parameter.Position);
        json.Text("name", parameter.Name);
        json.Number("in", (int)parameter.Location);
        json.Number("style", (int)parameter.Style);
        json.Flag("required", parameter.Required);
        json.Flag("explode", parameter.Explode);
        json.Flag("allowEmpty", parameter.AllowEmptyValue);
        json.Flag("refusesEmpty", parameter.RefusesEmptyValue);
        json.Flag("spans", parameter.SpansSegments);
        json.Text("contentType", parameter.ContentType);
        json.List("encodings", parameter.Encodings, WriteEncoding);
        json.Schema("schema", parameter.Schema);
        json.List("examples", parameter.Examples, WriteExample);
    }

    private static void WriteMediaType(EntryWriter json, MediaType media)
    {
        json.Position(media.Position);
        json.Text("name", media.Name);
        json.Number("kind", (int)media.Kind);
        json.Schema("schema", media.Schema);
        json.Schema("item", media.ItemSchema);
        json.Flag("itemIsData", media.ItemIsEventData);
        json.List("examples", media.Examples, WriteExample);
        json.List("encodings", media.Encodings, WriteEncoding);
    }

    private static void WriteEncoding(EntryWriter json, FieldEncoding encoding)
    {
        json.Text("name", encoding.Name);
        json.Text("contentType", encoding.ContentType);
        json.Number("style", (int)encoding.Style);
        json.Flag("explode", encoding.Explode);
    }

    private static void WriteExample(EntryWriter json, Example example)
    {
        json.Text("name", example.Name);
        json.Value("value", example.Value);
    }
}
