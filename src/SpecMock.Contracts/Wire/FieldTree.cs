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

    public void AddMember(string field, string text)
    {
        var name = FormFields.RootName(field, []);
        Child(name).AddText(field.Substring(name.Length), text);
    }

    public JsonNode? ToJson(IReadOnlyList<Schema> schemas)
    {
        var types = TextValues.TypesOf(schemas);
        if (children.Count > 0)
        {
            return (types & JsonTypes.Array) != 0 && children.TrueForAll(child => child.Key.Length == 0 || IndexOf(child.Key) >= 0)
                ? ChildrenToArray(schemas)
                : ChildrenToObject(schemas);
        }

        if (values.Count > 1)
        {
            return ValuesToArray(schemas);
        }

        var single = ToJson(values[0], schemas);
        var fitsAsItIs =
            types == JsonTypes.Any
            || (types & JsonTypes.Array) == 0
            || single is JsonArray
            || schemas.Any(schema =>
                SchemaValidator.IsValid(schema, WireJson.ToElement(single), Direction.Either) && (schema.AllowedTypes() != JsonTypes.Any)
            );
        return fitsAsItIs ? single : ValuesToArray(schemas);
    }

    private static int IndexOf(string key) =>
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : -1;

    private static JsonNode? ToJson(object? value, IReadOnlyList<Schema> schemas)
    {
        if (value is not string text)
        {
            return (JsonNode?)value;
        }

        // JSON is the default encoding of an object in a form.
        var types = TextValues.TypesOf(schemas);
        var mayBeJson =
            text.Length > 0
            && types != JsonTypes.Any
            && (
                text[0] == '{'
                    ? (types & JsonTypes.Object) != 0
                    : text[0] == '[' && (types & JsonTypes.Array) != 0 && !HoldsScalars(schemas)
            );
        return mayBeJson && WireJson.TryParseNode(text, out var json) ? json : TextValues.Read(text, schemas);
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
                node = keys[i].Length > 0 ? node.Child(keys[i]) : node.OpenItem(i + 1 < keys.Length ? keys[i + 1] : null);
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
            childByKey[key] = child = new FieldTree();
            children.Add(new(key, child));
        }

        return child;
    }
}
