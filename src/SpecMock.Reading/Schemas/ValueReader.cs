using System.Text.Encodings.Web;
using System.Text.Json;

namespace SpecMock.Reading.Schemas;

/// <summary>
/// Turns enums, defaults and examples into JSON. Quotes are easily lost or added, so a scalar of a type that
/// its schema forbids is read as the type that the schema asks for: under <c>type: string</c>, <c>1.10</c> is "1.10".
/// </summary>
internal sealed class ValueReader(SchemaReader reader)
{
    private static readonly JsonWriterOptions WriterOptions = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };
    private static readonly JsonReaderOptions ReaderOptions = new() { MaxDepth = Limits.Nesting };

    private readonly Dictionary<(Node, Schema), JsonElement> examples = [];
    private readonly Dictionary<string, JsonElement> numbers = new(StringComparer.Ordinal);

    public JsonElement Number(string digits)
    {
        if (!numbers.TryGetValue(digits, out var number))
        {
            number = Build(writer => writer.WriteRawValue(digits));
            numbers[digits] = number;
        }

        return number;
    }

    public JsonElement Example(Node written, Schema schema)
    {
        var node = reader.IsLenient ? FollowReference(written, schema) : written;

        // Operations share an example through references, each with a reference of its own to the same schema.
        var described = schema.Types == JsonTypes.Any ? schema.Ref?.Target : null;
        var key = (node, described ?? schema);
        if (!examples.TryGetValue(key, out var example))
        {
            example = Value(node, schema);
            examples[key] = example;
        }

        return example;
    }

    public void ReadKeywords(Node node, Schema schema)
    {
        ReadEnum(node, schema);
        if (node.Find("const") is { } constant)
        {
            ReadConst(constant, schema);
        }

        // A key with nothing after it gives no default, but a written null does.
        if (node.Find("default") is { } usual && !(usual.IsNull && usual.Text == ""))
        {
            schema.Default = Value(usual, schema);
        }

        var single = node["example"] ?? node["x-example"];
        var several = node["examples"]?.Items ?? [];
        if (single is not null || several.Count > 0)
        {
            var all = single is null ? several : several.Prepend(single);
            schema.Examples = [.. all.Select(example => Example(example, schema))];
        }
    }

    public JsonElement Value(Node node, Schema schema) => Build(writer => Write(writer, node, reader.IsLenient ? schema : null));

    /// <summary>Bundlers replace a reference even in an example. One that leads nowhere may well be the example itself.</summary>
    private Node FollowReference(Node example, Schema schema)
    {
        if (example is not { Count: 1, Reference: { } reference } || reader.Shapes.PropertyOf(schema, "$ref") is not null)
        {
            return example;
        }

        var target = reader.Resolver.TryFind(reference) ?? example;
        if (target.Parent?.Key != "examples" || (target.Find("dataValue") ?? target.Find("value")) is not { } value)
        {
            return target;
        }

        // The target is an Example Object, and no value. A schema for any object takes the reference as it stands.
        return TakesAnyObject(schema) ? example : value;
    }

    private bool TakesAnyObject(Schema schema)
    {
        var parts = SchemaShapes.PartsOf(schema, withBranches: true);
        var isFreeForm = parts.TrueForAll(part => part.Properties.Count + part.Required.Count == 0);
        return isFreeForm && (reader.Shapes.TypesOf(schema) & JsonTypes.Object) != 0;
    }

    private void ReadConst(Node constant, Schema schema)
    {
        // An enum beside it still holds.
        if (schema.Enum is not null)
        {
            schema.AllOf = [.. schema.AllOf, new Schema { Position = schema.Position, Enum = schema.Enum }];
        }

        schema.Enum = [Value(constant, schema)];
        schema.EnumNames = null;
    }

    private void ReadEnum(Node node, Schema schema)
    {
        if (node["enum"] is not { } keyword)
        {
            return;
        }

        var list = keyword.Reference is { } reference ? reader.Resolver.TryFind(reference) : keyword;
        if (list is not { IsArray: true })
        {
            reader.Ignore(keyword, "a list of values");
        }
        else if (list.Count == 0)
        {
            // Generators write an empty enum for one whose values they do not know.
            schema.Types = reader.IsLenient ? schema.Types : JsonTypes.None;
        }
        else if (reader.IsLenient && schema.Types == JsonTypes.Array && !list.Items.Any(item => item.IsArray))
        {
            // No array equals a scalar, so these are meant as the values of the items.
            MoveEnumToItems(node, list, keyword.Position, schema);
        }
        else
        {
            schema.Enum = Values(list, schema);
            var names = (node["x-enum-varnames"] ?? node["x-enumNames"])?.Items.Select(name => name.Text).OfType<string>().ToList();
            schema.EnumNames = names?.Count == list.Count ? names : null;
        }
    }

    private void MoveEnumToItems(Node node, Node list, SourcePosition position, Schema schema)
    {
        var items = schema.Items ?? Schema.Any;
        var itemsAreShared = items.Ref is not null || items.Name is not null;
        var itemsHaveEnum = node["items"]?["enum"] is not null;
        if (itemsAreShared || itemsHaveEnum || list.Items.Any(item => item.Text is null))
        {
            return;
        }

        schema.Items = new Schema
        {
            Position = position,
            Types = items.Types,
            Format = items.Format,
            Enum = Values(list, items),
        };
    }

    private List<JsonElement> Values(Node list, Schema schema)
    {
        var array = Build(writer =>
        {
            writer.WriteStartArray();
            foreach (var item in list.Items)
            {
                Write(writer, item, reader.IsLenient ? schema : null);
            }

            writer.WriteEndArray();
        });
        return [.. array.EnumerateArray()];
    }

    private static JsonElement Build(Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, WriterOptions))
        {
            write(writer);
        }

        var json = new Utf8JsonReader(stream.GetBuffer().AsSpan(0, (int)stream.Length), ReaderOptions);
        return JsonElement.ParseValue(ref json);
    }

    private void Write(Utf8JsonWriter writer, Node node, Schema? schema)
    {
        reader.Context.SpendOnValue(node);
        switch (node.Kind)
        {
            case NodeKind.Object:
                writer.WriteStartObject();
                foreach (var member in node.Children)
                {
                    writer.WritePropertyName(member.Key);
                    Write(writer, member, schema is null ? null : reader.Shapes.PropertyOf(schema, member.Key));
                }

                writer.WriteEndObject();
                break;
            case NodeKind.Array:
                writer.WriteStartArray();
                for (var i = 0; i < node.Count; i++)
                {
                    Write(writer, node.Children[i], schema is null ? null : reader.Shapes.ItemOf(schema, i));
                }

                writer.WriteEndArray();
                break;
            default:
                WriteScalar(writer, node, schema is null ? node.Kind : KindFor(node, reader.Shapes.TypesOf(schema)));
                break;
        }
    }

    private static NodeKind KindFor(Node scalar, JsonTypes allowed)
    {
        var allowsString = (allowed & JsonTypes.String) != 0;
        var allowsNumber = (allowed & JsonTypes.Number) != 0;
        var allowsBoolean = (allowed & JsonTypes.Boolean) != 0;
        return scalar.Kind switch
        {
            NodeKind.Number when allowsString && !allowsNumber => NodeKind.String,
            NodeKind.Boolean when allowsString && !allowsBoolean => NodeKind.String,
            NodeKind.String when !allowsString && allowsNumber && Scalars.ToJsonNumber(scalar.Text!) is not null => NodeKind.Number,
            NodeKind.String when !allowsString && allowsBoolean && scalar.AsBoolean() is not null => NodeKind.Boolean,
            _ => scalar.Kind,
        };
    }

    private static void WriteScalar(Utf8JsonWriter writer, Node scalar, NodeKind kind)
    {
        switch (kind)
        {
            case NodeKind.String:
                writer.WriteStringValue(scalar.Text);
                break;
            case NodeKind.Number:
                writer.WriteRawValue(Scalars.ToJsonNumber(scalar.Text!)!);
                break;
            case NodeKind.Boolean:
                writer.WriteBooleanValue(scalar.IsTrue());
                break;
            default:
                writer.WriteNullValue();
                break;
        }
    }
}
