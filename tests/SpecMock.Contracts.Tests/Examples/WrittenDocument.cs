using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SharpYaml;
using SharpYaml.Serialization;

namespace SpecMock.Contracts.Tests;

/// <summary>
/// The response schemas of a document as its authors wrote them, for JsonSchema.Net. It shares no code
/// with the reader, and translates only what OpenAPI's dialects say differently from JSON Schema 2020-12.
/// </summary>
internal sealed partial class WrittenDocument
{
    private static readonly string[] Plain =
    [
        "type",
        "enum",
        "const",
        "format",
        "pattern",
        "minimum",
        "maximum",
        "exclusiveMinimum",
        "exclusiveMaximum",
        "multipleOf",
        "minLength",
        "maxLength",
        "minItems",
        "maxItems",
        "uniqueItems",
        "minContains",
        "maxContains",
        "required",
        "dependentRequired",
        "minProperties",
        "maxProperties",
    ];

    private static readonly string[] Nested =
    [
        "items",
        "prefixItems",
        "contains",
        "additionalProperties",
        "propertyNames",
        "unevaluatedItems",
        "unevaluatedProperties",
        "allOf",
        "anyOf",
        "oneOf",
        "not",
        "if",
        "then",
        "else",
    ];

    private static readonly string[] Named = ["properties", "patternProperties", "dependentSchemas"];

    private readonly Dictionary<string, JsonNode> files = [];
    private readonly Dictionary<JsonNode, string> definitionNames = [];
    private readonly Queue<Place> pending = [];
    private readonly Place root;
    private readonly bool isOldDialect;

    public WrittenDocument(string path)
    {
        root = new Place(path, Load(path));
        isOldDialect = root.Node["openapi"]?.ToString().StartsWith("3.0", StringComparison.Ordinal) != false;
    }

    /// <summary>One schema for the whole document, with a property named after each operation.</summary>
    public string SchemaOfReplies(IEnumerable<Operation> operations)
    {
        var replies = new JsonObject(operations.Select(operation => KeyValuePair.Create(operation.ToString(), TranslateReply(operation))));
        var definitions = new JsonObject();
        while (pending.TryDequeue(out var place))
        {
            definitions[definitionNames[place.Node]] = Translate(place);
        }

        return new JsonObject { ["properties"] = replies, ["$defs"] = definitions }.ToJsonString();
    }

    private JsonNode TranslateReply(Operation operation)
    {
        var main = operation.Details.MainResponse;
        var response = Follow(Follow(Follow(root["paths"][operation.Path])[operation.Method.ToLowerInvariant()])["responses"][main.Key]);
        var media = root.Node["swagger"] is null ? Follow(response["content"][main.Content[0].Name]) : response;

        // The example of a stream is the list of its items, and before OpenAPI 3.2 "schema" described one.
        var item = media["itemSchema"].Node is null ? media["schema"] : media["itemSchema"];
        return main.Content[0].ItemSchema is null ? Translate(media["schema"]) : new JsonObject { ["items"] = Translate(item) };
    }

    private JsonNode Translate(Place place)
    {
        if (place.Node is not JsonObject written)
        {
            return place.Node is JsonArray list
                ? new JsonArray([.. list.Select(item => Translate(place with { Node = item }))])
                : place.Node?.DeepClone() ?? true;
        }

        var schema = new JsonObject();
        if (written["$ref"] is not null && Target(place) is var target)
        {
            if (definitionNames.TryAdd(target.Node, $"d{definitionNames.Count}"))
            {
                pending.Enqueue(target);
            }

            schema["$ref"] = "#/$defs/" + definitionNames[target.Node];
        }

        foreach (var (key, value) in written.Where(_ => !(isOldDialect && schema.ContainsKey("$ref"))))
        {
            if (Plain.Contains(key) || Nested.Contains(key) || Named.Contains(key))
            {
                schema[key == "items" && value is JsonArray ? "prefixItems" : key] =
                    Plain.Contains(key) ? value?.DeepClone()
                    : Nested.Contains(key) ? Translate(place[key])
                    : new JsonObject(value.AsObject().Select(entry => KeyValuePair.Create(entry.Key, Translate(place[key][entry.Key]))));
            }
        }

        TranslateDialect(place, schema);
        return IsTrue(written["nullable"]) || IsTrue(written["x-nullable"])
            ? new JsonObject { ["anyOf"] = new JsonArray(new JsonObject { ["type"] = "null" }, schema) }
            : schema;
    }

    private void TranslateDialect(Place place, JsonObject schema)
    {
        foreach (var (flag, bound) in new[] { ("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum") })
        {
            if (
                schema[flag]?.ToString() is "true" or "false"
                && schema.Remove(flag, out var isExclusive)
                && IsTrue(isExclusive)
                && schema.Remove(bound, out var limit)
            )
            {
                schema[flag] = limit;
            }
        }

        // .NET cannot read a larger count, and no string is that long.
        if (schema["pattern"] is { } pattern)
        {
            schema["pattern"] = Regex.Replace(pattern.ToString(), ",[0-9]{10,}}", ",}");
        }

        if (schema["type"]?.ToString() == "file")
        {
            schema["type"] = "string";
        }

        (schema["required"] as JsonArray)?.RemoveAll(name => IsTrue(Follow(place["properties"][name.ToString()])["writeOnly"].Node));
    }

    private static bool IsTrue(JsonNode node) => node?.ToJsonString() == "true";

    private Place Follow(Place place) => place["$ref"].Node is null ? place : Follow(Target(place));

    private Place Target(Place place)
    {
        var parts = place.Node["$ref"].ToString().Split('#');
        var file = parts[0] == "" ? place.File : Path.GetFullPath(parts[0], Path.GetDirectoryName(place.File));
        return parts
            .Skip(1)
            .SelectMany(pointer => pointer.Split('/').Skip(1))
            .Aggregate(new Place(file, Load(file)), (parent, token) =>
                parent[Uri.UnescapeDataString(token).Replace("~1", "/").Replace("~0", "~")]
            );
    }

    private JsonNode Load(string path)
    {
        if (!files.TryGetValue(path, out var node))
        {
            files[path] = node = Path.GetExtension(path) == ".json" ? JsonNode.Parse(File.ReadAllText(path)) : ReadYaml(path);
        }

        return node;
    }

    private static JsonNode ReadYaml(string path)
    {
        using var reader = File.OpenText(path);
        var stream = new YamlStream();
        stream.Load(reader);
        return ToJson(stream.Documents[0].RootNode);
    }

    private static JsonNode ToJson(YamlNode yaml) =>
        yaml switch
        {
            YamlMappingNode map => new JsonObject(
                map.Children.Select(entry => KeyValuePair.Create(((YamlScalarNode)entry.Key).Value, ToJson(entry.Value)))
            ),
            YamlSequenceNode list => new JsonArray([.. list.Children.Select(ToJson)]),
            YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "~" } => null,
            YamlScalarNode { Style: ScalarStyle.Plain, Value: "True" or "False" } flag => flag.Value == "True",
            YamlScalarNode { Style: ScalarStyle.Plain, Value: var text } when JsonLiteral().IsMatch(text) => JsonNode.Parse(text),
            _ => ((YamlScalarNode)yaml).Value,
        };

    [GeneratedRegex(@"^(null|true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?)$")]
    private static partial Regex JsonLiteral();

    private sealed record Place(string File, JsonNode Node)
    {
        public Place this[string key] =>
            this with
            {
                Node = Node is JsonArray list && int.TryParse(key, out var index) ? list[index] : (Node as JsonObject)?[key],
            };
    }
}
