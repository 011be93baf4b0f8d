using System.Text.Json;
using SpecMock.Reading.Schemas;
using Library = Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads the entries of a <c>content</c> map, with their examples.</summary>
internal sealed class ContentReader(Document document, LibraryReader library, SchemaReader schemas)
{
    public IReadOnlyList<MediaType> Read(IDictionary<string, Library.IOpenApiMediaType>? content, Node owner)
    {
        var section = document.Object(owner["content"]);
        var all = new List<MediaType>();
        foreach (var entry in content ?? Enumerable.Empty<KeyValuePair<string, Library.IOpenApiMediaType>>())
        {
            var media = section?.Find(entry.Key) is { } node ? Read(entry.Key, node) : Unknown(owner);
            media.Encodings = [.. entry.Value.Encoding?.Select(field => ReadEncoding(field.Key, field.Value)) ?? []];
            all.Add(media);
        }

        return MediaType.ByPreference(all);
    }

    public MediaType Read(string name, Node entry)
    {
        var node = document.Object(entry) ?? entry;
        var schema = node["schema"] is { } whole ? schemas.Read(whole) : Schema.Any;
        var itemSchema = node["itemSchema"] is { } item ? schemas.Read(item) : null;
        var media = Create(name, schema, entry, itemSchema);
        var examplesShowItems = media.Kind != BodyKind.Json && media.ItemSchema is not null;
        media.Examples = ExamplesOf(node, examplesShowItems ? media.ItemSchema! : media.Schema, media.Kind);
        return media;
    }

    /// <summary>The encodings of a media type that is no body, and so no part of the operation's skeleton.</summary>
    public List<FieldEncoding> ReadEncodings(Node entry)
    {
        var skeleton = new OperationSkeleton(document).MediaType(entry);
        var encodings = library.Read<Library.OpenApiMediaType>(skeleton, entry)?.Encoding;
        return [.. encodings?.Select(field => ReadEncoding(field.Key, field.Value)) ?? []];
    }

    /// <summary>What stands in for a body that a flaw has hidden.</summary>
    public static MediaType Unknown(Node place) =>
        new()
        {
            Name = "*/*",
            Kind = BodyKind.Json,
            Position = place.Position,
            Schema = new Schema { IsDegraded = true, Position = place.Position },
        };

    public MediaType Create(string name, Schema schema, Node place, Schema? itemSchema = null)
    {
        var media = new MediaType
        {
            Name = name.Trim(),
            Schema = schema,
            ItemSchema = itemSchema,
            Position = place.Position,
            Kind = KindOf(name, schema),
        };

        // Before itemSchema existed, authors gave the schema of one item as that of the whole stream.
        var isSequence = media.Kind is BodyKind.EventStream or BodyKind.JsonLines;
        if (isSequence && itemSchema is null && DescribesOneItem(schema))
        {
            media.Schema = Schema.Any;
            media.ItemSchema = schema;
            media.ItemIsEventData = media.Kind == BodyKind.EventStream && !DescribesEventFields(schema);
        }

        return media;
    }

    /// <summary>The lone <c>example</c> first, then the named ones in the document's order.</summary>
    public List<Example> ExamplesOf(Node owner, Schema schema, BodyKind? kind = null)
    {
        var examples = new List<Example>();
        if ((owner["example"] ?? owner["x-example"]) is { } lone)
        {
            examples.Add(new Example(null, ValueOf(lone, schema, kind)));
        }

        var named = owner["examples"] is { Reference: { } moved } ? document.Resolver.TryFind(moved) : owner["examples"];
        foreach (var entry in named?.Members ?? [])
        {
            var example = entry.IsObject ? document.Object(entry) : null;
            var serialized = kind is null ? null : example?["serializedValue"];
            var value = example?.Find("dataValue") ?? example?.Find("value") ?? serialized;
            if (value is not null)
            {
                examples.Add(new Example(entry.Key, ValueOf(value, schema, kind)));
            }
        }

        return examples;
    }

    /// <summary>Authors often give a JSON example as text. Where the schema allows no string, the text is the JSON.</summary>
    public JsonElement ValueOf(Node example, Schema schema, BodyKind? kind)
    {
        if (kind == BodyKind.Json && LooksLikeJsonText(example) && !ExpectsString(schema))
        {
            try
            {
                document.Context.SpendOnValue(example);
                var parsed = JsonTreeReader.Read(new SourceFile(example.File.Path, example.Text!), document.Context.Cancellation);
                return schemas.Values.Value(parsed, schema);
            }
            catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.Syntax)
            {
                // It only looked like JSON, and stays the text that it is.
            }
        }

        return schemas.Values.Example(example, schema);
    }

    private static bool LooksLikeJsonText(Node example) =>
        example.Kind == NodeKind.String && example.Text.AsSpan().TrimStart() is ['{' or '[', ..];

    private bool ExpectsString(Schema schema) => schema != Schema.Any && (schemas.Shapes.TypesOf(schema) & JsonTypes.String) != 0;

    private static FieldEncoding ReadEncoding(string name, Library.OpenApiEncoding encoding) =>
        new()
        {
            Name = name,
            ContentType = encoding.ContentType,
            Style = LibraryTerms.ToStyle(encoding.Style) ?? ParameterStyle.Form,
            Explode = encoding.Explode == true,
        };

    private BodyKind KindOf(string name, Schema schema)
    {
        var known = MediaKinds.Of(name);
        if (known != BodyKind.Json && SchemaShapes.IsBinary(schema))
        {
            return BodyKind.Binary;
        }

        if (known is { } kind)
        {
            return kind;
        }

        var essence = MediaTypes.Essence(name);
        var types = schemas.Shapes.TypesOf(schema) & ~JsonTypes.Null;
        if (types == JsonTypes.String && essence != "application/*")
        {
            // springdoc describes a byte[] body, which is sent raw, as base64 under */*.
            return SchemaShapes.PartsOf(schema).Exists(part => part.Format == "byte") ? BodyKind.Binary : BodyKind.Text;
        }

        var mayBeJson = essence is "*/*" or "application/*";
        return mayBeJson && schema != Schema.Any ? BodyKind.Json : BodyKind.Binary;
    }

    private bool DescribesOneItem(Schema schema)
    {
        var allowsObject = (schemas.Shapes.TypesOf(schema) & JsonTypes.Object) != 0;
        var isUnion = SchemaShapes.PartsOf(schema).Exists(part => part.OneOf.Count + part.AnyOf.Count > 0);
        return allowsObject && (isUnion || SchemaShapes.IsStructured(schema));
    }

    private static bool DescribesEventFields(Schema schema)
    {
        var names = SchemaShapes
            .PartsOf(schema, withBranches: true)
            .SelectMany(part => part.Properties)
            .Select(property => property.Name)
            .ToList();
        return names.Contains("data") && names.TrueForAll(name => name is "data" or "event" or "id" or "retry");
    }
}
