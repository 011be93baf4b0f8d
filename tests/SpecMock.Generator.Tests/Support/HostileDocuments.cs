using System.Text.Json.Nodes;
using CsCheck;

namespace SpecMock.Generator.Tests;

/// <summary>Random documents whose every name and text is chosen to collide with C#, with generated members or with another.</summary>
internal static class HostileDocuments
{
    private const int SchemaCount = 5;

    private static readonly string[] Words =
    [
        "class",
        "default",
        "event",
        "object",
        "string",
        "record",
        "required",
        "value",
        "Value",
        "var",
        "global",
        "System",
        "Task",
        "List",
        "SpecMock",
        "Tests",
        "ShopMock",
        "Equals",
        "GetHashCode",
        "ToString",
        "GetType",
        "Clone",
        "Example",
        "Parse",
        "ToJson",
        "Item",
        "EqualityContract",
        "PrintMembers",
        "GetKey",
        "SetKey",
        "Deconstruct",
        "Finalize",
        "MemberwiseClone",
        "ReferenceEquals",
        "AdditionalProperties",
        "IsString",
        "AsObject",
        "IsBranch",
        "FromBranch",
        "Node",
        "Cache",
        "value__",
        "get",
        "Get",
        "delete",
        "verify",
        "Engine",
        "GetMock",
        "Start",
        "reply",
        "Reply200",
        "body",
        "status",
        "items",
        "request",
        "Raw",
        "Path",
        "PathValues",
        "QueryValues",
        "callerFile",
        "Respond",
        "Narrow",
        "a",
        "A",
        "a_",
        "_a",
        "a-b",
        "a_b",
        "aB",
        "AB",
        "a.b",
        "a b",
        "1",
        "+1",
        "-1",
        "1.0",
        "",
        " ",
        "_",
        "__",
        "$",
        "é",
        "É",
        "名前",
        "ß",
        "ǆ",
        "😀",
        "a\u200Db",
        "٣",
        "Ⅷ",
        "\"",
        "\"\"\"",
        "\\",
        "*/",
        "<a>",
        "&",
        "a\nb",
        "a\u2028b",
        "\u0085",
        "\0",
        "{",
        "}",
        "|",
        "~",
        "%",
        new('x', 1100),
    ];

    private static readonly Gen<string> Word = Gen.Frequency(
        (6, Gen.OneOfConst(Words)),
        (1, Gen.Select(Gen.OneOfConst(Words), Gen.OneOfConst(Words), (a, b) => a + b))
    );

    public static Gen<JsonObject> Any { get; } =
        from names in Word.ArrayUnique[SchemaCount]
        from schemas in Schema(names, 2).Array[SchemaCount]
        from paths in PathItem(names).Array[1, 6]
        from title in Word
        select new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = title, ["description"] = title },
            ["paths"] = Members(paths),
            ["components"] = new JsonObject { ["schemas"] = Members(names.Zip(schemas)) },
        };

    /// <summary>The same document with the keys of every object, and the lists whose order means nothing, shuffled.</summary>
    public static JsonNode? Shuffled(JsonNode? node, Random random, string key = "") =>
        node switch
        {
            JsonObject members => Members(
                members.Select(member => (member.Key, Shuffled(member.Value, random, member.Key))).OrderBy(_ => random.Next())
            ),
            JsonArray items => new JsonArray([
                .. items
                    .Select(item => Shuffled(item, random))
                    .OrderBy(_ => key is "parameters" or "required" or "enum" ? random.Next() : 0),
            ]),
            _ => node?.DeepClone(),
        };

    private static JsonObject Members(IEnumerable<(string Key, JsonNode? Value)> members) =>
        new(members.DistinctBy(member => member.Key).Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));

    private static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items.Select(item => item?.DeepClone())]);

    private static Gen<JsonNode?> Schema(string[] names, int depth)
    {
        var reference = Gen.OneOfConst(names)
            .Select(
                JsonNode? (name) =>
                    new JsonObject { ["$ref"] = "#/components/schemas/" + Uri.EscapeDataString(name.Replace("~", "~0").Replace("/", "~1")) }
            );
        var scalar = Gen.OneOfConst(
                """{"type":"string"}""",
                """{"type":"string","format":"binary"}""",
                """{"type":"string","format":"byte"}""",
                """{"type":"string","format":"uuid"}""",
                """{"type":["integer","null"]}""",
                """{"type":["number","string","array"]}""",
                """{"type":"object"}""",
                """{"enum":[1,-1,9007199254740993]}""",
                """{"enum":[1,"1",null]}""",
                "{}",
                "false"
            )
            .Select(text => JsonNode.Parse(text));
        var choice = Word.Array[1, 6]
            .Select(
                JsonNode? (values) =>
                    new JsonObject { ["enum"] = List(values.Select(value => (JsonNode)value)), ["description"] = values[0] }
            );
        if (depth == 0)
        {
            return Gen.OneOf(reference, scalar, choice);
        }

        var inner = Schema(names, depth - 1);
        var members = Gen.Select(Word, inner, (name, schema) => (name, schema))
            .Array[1, 7]
            .Select(
                JsonNode? (properties) =>
                    new JsonObject
                    {
                        ["properties"] = Members(properties),
                        ["required"] = List(properties.Take(2).Select(property => (JsonNode)property.name)),
                    }
            );
        var combined = Gen.Select(
            Gen.OneOfConst("allOf", "oneOf", "anyOf", "prefixItems"),
            inner.Array[1, 3],
            JsonNode? (keyword, schemas) => new JsonObject { [keyword] = List(schemas) }
        );
        var holder = Gen.Select(Gen.OneOfConst("items", "additionalProperties"), inner, JsonNode? (keyword, schema) =>
            new JsonObject { [keyword] = schema?.DeepClone() }
        );
        var mixed = Gen.Select(members, Gen.OneOf(combined, holder), JsonNode? (a, b) =>
            Members(a!.AsObject().Concat(b!.AsObject()).Select(member => (member.Key, member.Value)))
        );
        return Gen.OneOf(reference, scalar, choice, members, members, combined, holder, mixed);
    }

    private static Gen<(string, JsonNode?)> PathItem(string[] names) =>
        from segments in Gen.Select(Word, Gen.Int[0, 3], (word, kind) =>
            kind == 0 && word.Length > 0 ? $"{{{word.Replace('{', '(').Replace('}', ')')}}}" : Uri.EscapeDataString(word)
        ).Array[0, 4]
        from operations in Gen.Select(Gen.OneOfConst("get", "delete", "post"), Operation(names), (method, operation) =>
            (method, operation)
        ).Array[1, 2]
        select ("/" + string.Join('/', segments), (JsonNode?)Members(operations));

    private static Gen<JsonNode?> Operation(string[] names)
    {
        var content = Gen.Select(
                Gen.OneOfConst("application/json", "text/plain", "application/xml", "multipart/form-data", "text/event-stream", "*/*"),
                Schema(names, 1),
                (type, schema) => (type, (JsonNode?)new JsonObject { ["schema"] = schema?.DeepClone() })
            )
            .Array[0, 3]
            .Select(types => Members(types));
        var named = Gen.Select(Word, Schema(names, 1), (name, schema) =>
            (name, schema: (JsonNode?)new JsonObject { ["description"] = name, ["schema"] = schema?.DeepClone() })
        );
        var response = Gen.Select(
            Gen.OneOfConst("200", "204", "404", "4XX", "default"),
            content,
            named.Array[0, 3],
            (status, media, headers) =>
                (
                    status,
                    (JsonNode?)
                        new JsonObject
                        {
                            ["description"] = status,
                            ["content"] = media.DeepClone(),
                            ["headers"] = Members(headers.DistinctBy(header => header.name.ToUpperInvariant())),
                        }
                )
        );
        var parameter = Gen.Select(named, Gen.OneOfConst("query", "header", "cookie"), (entry, location) =>
            Members([("name", entry.name), ("in", location), ("schema", entry.schema!["schema"])])
        );
        return Gen.Select(Word, parameter.Array[0, 5], content, response.Array[0, 3], JsonNode? (summary, parameters, body, responses) =>
            new JsonObject
            {
                ["summary"] = summary,
                ["operationId"] = summary,
                ["parameters"] = List(parameters.DistinctBy(entry => $"{entry["in"]}{entry["name"]}".ToUpperInvariant())),
                ["requestBody"] = new JsonObject { ["content"] = body.DeepClone() },
                ["responses"] = Members(responses),
            }
        );
    }
}
