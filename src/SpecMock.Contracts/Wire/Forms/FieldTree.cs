using System.Globalization;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>The fields of one value, nested by their brackets, before a schema says what is an array and what a number.</summary>
internal sealed class FieldTree
{
    private const int MaxDepth = 64;

    // A string is text that still needs its type; anything else is a finished JSON value.
    private readonly List<object?> values = [];
    private readonly List<KeyValuePair<string, FieldTree>> children = [];
    private readonly Dictionary<string, FieldTree> childByKey = [];

    public bool IsEmpty => values.Count == 0 && children.Count == 0;

    /// <summary>Adds text at a path such as <c>[address][city]</c>; the empty path is this value itself.</summary>
    public void AddText(string brackets, string text) => Find(brackets).values.Add(text);

    public void AddValue(string brackets, JsonNode? value) => Find(brackets).values.Add(value);

    public void AddMember(string name, string brackets, string text) => Child(name).AddText(brackets, text);

    public JsonNode? ToJson(IReadOnlyList<Schema> schemas)
    {
        var types = TextValues.TypesOf(schemas);
        var mayBeArray = (types & JsonTypes.Array) != 0;
        if (children.Count > 0)
        {
            var areItems = mayBeArray && children.TrueForAll(child => child.Key.Length == 0 || IndexOf(child.Key) >= 0);
            return areItems ? ChildrenToArray(schemas) : ChildrenToObject(schemas);
        }

        if (values.Count > 1)
        {
            return ValuesToArray(schemas);
        }

        var single = ToJson(values[0], schemas);
        if (!mayBeArray || types == JsonTypes.Any || single is JsonArray)
        {
            return single;
        }

        return schemas.Any(schema => IsTypedAndValid(schema, single)) ? single : ValuesToArray(schemas);
    }

    private static bool IsTypedAndValid(Schema schema, JsonNode? value) =>
        schema.AllowedTypes() != JsonTypes.Any && SchemaValidator.IsValid(schema, WireJson.ToElement(value), Direction.Either);

    private static int IndexOf(string key) =>
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : -1;

    private static JsonNode? ToJson(object? value, IReadOnlyList<Schema> schemas)
    {
        if (value is not string text)
        {
            return (JsonNode?)value;
        }

        return MayBeJson(text, schemas) && WireJson.TryParseNode(text, out var json) ? json : TextValues.Read(text, schemas);
    }

    // JSON is the default encoding of an object in a form.
    private static bool MayBeJson(string text, IReadOnlyList<Schema> schemas)
    {
        var types = TextValues.TypesOf(schemas);
        return text switch
        {
            _ when types == JsonTypes.Any => false,
            ['{', ..] => (types & JsonTypes.Object) != 0,
            ['[', ..] => (types & JsonTypes.Array) != 0 && !HoldsScalars(schemas),
            _ => false,
        };
    }

    private static bool HoldsScalars(IReadOnlyList<Schema> arrays) =>
        (TextValues.TypesOf(SchemaQueries.ItemSchemas(arrays, 0)) & (JsonTypes.Object | JsonTypes.Array)) == 0;

    private JsonArray ValuesToArray(IReadOnlyList<Schema> schemas) =>
        new([.. values.Select((value, index) => ToJson(value, SchemaQueries.ItemSchemas(schemas, index)))]);

    private JsonArray ChildrenToArray(IReadOnlyList<Schema> schemas) =>
        new([
            .. children
                .OrderBy(child => IndexOf(child.Key))
                .Select((child, index) => child.Value.ToJson(SchemaQueries.ItemSchemas(schemas, index))),
        ]);

    private JsonObject ChildrenToObject(IReadOnlyList<Schema> schemas)
    {
        var members = new JsonObject();
        foreach (var child in children)
        {
            members[child.Key] = child.Value.ToJson(SchemaQueries.PropertySchemas(schemas, child.Key));
        }

        return members;
    }

    private FieldTree Find(string brackets)
    {
        var node = this;
        if (brackets.Length >= 2)
        {
            var keys = brackets.Substring(1, brackets.Length - 2).Split(["]["], MaxDepth, StringSplitOptions.None);
            for (var i = 0; i < keys.Length; i++)
            {
                var nextKey = i + 1 < keys.Length ? keys[i + 1] : null;
                node = keys[i].Length > 0 ? node.Child(keys[i]) : node.OpenItem(nextKey);
            }
        }

        return node;
    }

    // In a[][x]=1&a[][y]=2&a[][x]=3, a new item starts when a key comes again.
    private FieldTree OpenItem(string? nextKey)
    {
        if (children.Count == 0 || nextKey is null || children[children.Count - 1].Value.childByKey.ContainsKey(nextKey))
        {
            children.Add(new("", new FieldTree()));
        }

        return children[children.Count - 1].Value;
    }

    private FieldTree Child(string key)
    {
        if (!childByKey.TryGetValue(key, out var child))
        {
            child = new FieldTree();
            childByKey[key] = child;
            children.Add(new(key, child));
        }

        return child;
    }
}
