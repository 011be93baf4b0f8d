using System.Text.RegularExpressions;
using SpecMock.Contracts;

namespace SpecMock.Hosting.Tests.Fakes;

/// <summary>
/// A client that creates an item, reads, lists, updates, reads, deletes and reads it. It knows the document's paths and
/// examples, and nothing of what the fake inferred.
/// </summary>
internal sealed partial class Story(Contract contract, HttpClient http)
{
    private const string Changed = "changed";

    private readonly ILookup<string, Operation> byPath = contract.Operations.ToLookup(operation => KeyOf(operation.Path));

    /// <summary>Each POST /x that stands beside a GET /x/{p}.</summary>
    public IEnumerable<Operation> Creates =>
        contract.Operations.Where(operation => operation.Method == "POST" && Find(KeyOf(operation.Path) + "/{}", "GET") is not null);

    public async Task TellAsync(Operation create)
    {
        var itemKey = KeyOf(create.Path) + "/{}";
        var read = Find(itemKey, "GET");
        var parents = await CreateParentsAsync(create);
        var written = BodyFor(create);
        string[] values = [.. parents, await CreateAsync(create, parents, written)];
        var item = await SendAsync(read, values);
        AssertReadBack(written, item, read);

        if (Find(KeyOf(create.Path), "GET") is { } list)
        {
            var listed = Scalars(await SendAsync(list, parents)).Select(member => member.Value);
            Assert.True(listed.Contains(values[^1]), $"The list lacks the item {values[^1]}.");
        }

        if ((Find(itemKey, "PATCH") ?? Find(itemKey, "PUT") ?? Find(itemKey, "POST")) is { } update)
        {
            var (body, name) = ChangeFor(update, item, values[^1]);
            await SendAsync(update, values, body);
            var after = await SendAsync(read, values);
            Assert.True(name is null || Scalars(after).Contains((name, Changed)), $"The change of {name} was lost.");
        }

        if (Find(itemKey, "DELETE") is { } delete)
        {
            await SendAsync(delete, values);
            using var gone = await http.SendAsync(Request(read, values, body: null));
            Assert.Equal(HttpStatusCode.NotFound, gone.StatusCode);
        }
    }

    private static string KeyOf(string path) => Ending().Replace(Parameter().Replace(path, "{}"), "");

    private static string Plain(string name) => name.Replace("_", "").ToLowerInvariant();

    private static IEnumerable<(string Name, string Value)> Scalars(JsonNode node, string name = "") =>
        node switch
        {
            JsonObject members => members
                .OrderBy(member => member.Value is not JsonValue)
                .SelectMany(member => Scalars(member.Value, Plain(member.Key))),
            JsonArray items => items.SelectMany(item => Scalars(item, name)),
            null => [],
            _ => [(name, WireJson.ToPlainText(node))],
        };

    private static MediaType MediaOf(Operation operation) => operation.Details.Body?.Content is [var first, ..] ? first : null;

    private static JsonNode BodyFor(Operation operation) =>
        MediaOf(operation) is { } media ? ExampleFactory.For(media, Direction.Request) : null;

    private static IEnumerable<(string Written, string Read)> SharedMembers(JsonNode written, JsonNode item) =>
        from sent in written as JsonObject ?? []
        join held in item as JsonObject ?? [] on Plain(sent.Key) equals Plain(held.Key)
        where sent.Value is JsonValue && sent.Value.GetValueKind() == held.Value?.GetValueKind()
        select (sent.Key, held.Key);

    // A member that names a parent is the path's to set.
    private static void AssertReadBack(JsonNode written, JsonNode item, Operation read)
    {
        var schemas = read.Details.MainResponse.Content.Where(media => media.Kind == BodyKind.Json).Select(media => media.Schema);
        var shown =
            from sent in written as JsonObject ?? []
            join declared in SchemaQueries.PartsAndBranches(schemas).SelectMany(part => part.Properties)
                on Plain(sent.Key) equals Plain(declared.Name)
            where sent.Value is JsonValue && !IdName().IsMatch(Plain(sent.Key)) && !declared.Schema.WriteOnly
            where TextValues.Fits(sent.Value, [declared.Schema])
            select (declared.Name, sent.Value);
        foreach (var (name, value) in shown)
        {
            Assert.True(JsonNode.DeepEquals(value, item[name]), $"{name} was written as {value}, and read as {item[name]}.");
        }
    }

    /// <summary>The update's example, with one free text changed if it shares any with the item.</summary>
    private static (JsonNode Body, string Name) ChangeFor(Operation update, JsonNode item, string id)
    {
        var body = BodyFor(update);
        var texts = SharedMembers(body, item).Where(pair => !IdName().IsMatch(Plain(pair.Written)) && item[pair.Read].ToString() != id);
        foreach (var (name, _) in texts.Where(pair => body[pair.Written].GetValueKind() == System.Text.Json.JsonValueKind.String).ToList())
        {
            var changed = body.DeepClone();
            changed[name] = Changed;
            if (SchemaValidator.IsValid(MediaOf(update).Schema, WireJson.ToElement(changed), Direction.Request))
            {
                return (changed, Plain(name));
            }
        }

        return (body is JsonArray ? new JsonArray() : body, null);
    }

    private static string ExampleOf(Parameter parameter)
    {
        var example = ExampleFactory.For(parameter);
        return WireJson.ToPlainText(example is JsonArray items ? items[0] : example);
    }

    private static HttpRequestMessage Request(Operation operation, string[] values, JsonNode body)
    {
        var next = 0;
        var path = Parameter().Replace(operation.Path, _ => Uri.EscapeDataString(values[next++]));
        var required = operation.Details.Parameters.Where(parameter => parameter.Required).ToLookup(parameter => parameter.Location);
        var query = required[ParameterLocation.Query].Select(parameter => $"{parameter.Name}={Uri.EscapeDataString(ExampleOf(parameter))}");
        var request = new HttpRequestMessage(new HttpMethod(operation.Method), $"{path[1..]}?{string.Join('&', query)}");
        foreach (var header in required[ParameterLocation.Header])
        {
            request.Headers.TryAddWithoutValidation(header.Name, ExampleOf(header));
        }

        body ??= operation.Details.Body?.Required == true ? BodyFor(operation) : null;
        if (body is not null)
        {
            request.Content = new ByteArrayContent(Bodies.Write(body, MediaOf(operation), out var contentType));
            request.Content.Headers.TryAddWithoutValidation("Content-Type", contentType);
        }

        return request;
    }

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"(/|\.json)$")]
    private static partial Regex Ending();

    [GeneratedRegex("(id|^account|^customer)$")]
    private static partial Regex IdName();

    [GeneratedRegex("(id|name|key|number|version)$")]
    private static partial Regex LikelyId();

    private Operation Find(string key, string method) => byPath[key].FirstOrDefault(operation => operation.Method == method);

    private async Task<string[]> CreateParentsAsync(Operation create)
    {
        var values = new List<string>();
        var key = KeyOf(create.Path);
        foreach (Match parameter in Parameter().Matches(key))
        {
            var collection = key[..(parameter.Index - 1)];
            var parent = byPath.Contains(collection + "/{}") ? Find(collection, "POST") : null;
            var canBeRead = Find(collection + "/{}", "GET") is not null;
            var example = ExampleOf(create.Details.Parameters[values.Count]);
            values.Add(parent is not null && canBeRead ? await CreateAsync(parent, [.. values], BodyFor(parent)) : example);
        }

        return [.. values];
    }

    /// <summary>Gives the new item's id: the end of Location, or else the first likely member under which it can be read.</summary>
    private async Task<string> CreateAsync(Operation create, string[] parents, JsonNode body)
    {
        using var response = await http.SendAsync(Request(create, parents, body));
        var reply = await ReadAsync(create, response);
        if (response.Headers.Location is { } location)
        {
            return Uri.UnescapeDataString(Ending().Replace(location.OriginalString, "").Split('/')[^1]);
        }

        var read = Find(KeyOf(create.Path) + "/{}", "GET");
        var schema = read.Details.Parameters[parents.Length].Schema;
        var likely = Scalars(reply)
            .Where(member => LikelyId().IsMatch(member.Name) && member.Value.Length > 0)
            .Select(member => member.Value);
        foreach (var id in likely.Where(id => TextValues.Fits(TextValues.Read(id, [schema]), [schema])))
        {
            using var found = await http.SendAsync(Request(read, [.. parents, id], body: null));
            if (found.IsSuccessStatusCode)
            {
                return id;
            }
        }

        throw new InvalidOperationException($"No id can be read from the reply to {create}: {WireJson.ToText(reply)}");
    }

    private async Task<JsonNode> SendAsync(Operation operation, string[] values, JsonNode body = null)
    {
        using var response = await http.SendAsync(Request(operation, values, body));
        return await ReadAsync(operation, response);
    }

    private static async Task<JsonNode> ReadAsync(Operation operation, HttpResponseMessage response)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{operation} gave {(int)response.StatusCode} {text}");
        return WireJson.TryParseNode(text, out var json) ? json : null;
    }
}
