using SpecMock.Reading.Schemas;
using Library = Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads Swagger 2.0's bodies, which have one schema for all their media types, and its forms, which are parameters.</summary>
internal sealed class SwaggerContentReader(Document document, SchemaReader schemas, ContentReader content, ParameterReader parameters)
{
    public RequestBody ReadBody(Library.IOpenApiRequestBody body, OperationSkeleton skeleton)
    {
        // A body parameter hands its marker on to the request body; form fields hand theirs to the properties.
        if (body.Description is null)
        {
            return ReadForm(body.Content!, skeleton);
        }

        var node = skeleton.SourceOf(body.Description);
        var schema = parameters.SchemaOf(node);
        var examples = node["x-examples"] ?? node["examples"];
        return new RequestBody
        {
            Required = body.Required,
            Content = MediaType.ByPreference(body.Content!.Keys.Select(name => Create(name, schema, node, examples))),
        };
    }

    public IReadOnlyList<MediaType> ReadResponse(Library.IOpenApiResponse response, Node node)
    {
        if (node.Find("$ref") is not null)
        {
            return [ContentReader.Unknown(node)];
        }

        // Without a schema there is no body, unless an example shows one.
        var examples = node["examples"];
        var names = node["schema"] is null
            ? examples?.Members.Select(example => example.Key).Where(name => name.Contains('/'))
            : response.Content?.Keys;
        var schema = node["schema"] is { } written ? schemas.Read(written) : Schema.Any;
        var all = names?.Select(name => Create(name, schema, node, examples)).ToList() ?? [];

        // "produces: application/zip" is meant for the success, but Swagger has no way to except the error models.
        var isOnlyBinary = all.Count > 0 && all.TrueForAll(media => media.Kind == BodyKind.Binary);
        if (isOnlyBinary && SchemaShapes.PartsOf(schema).Exists(part => part.Properties.Count > 0))
        {
            all.Add(Create(MediaTypes.Json, schema, node, examples));
        }

        // A file is no JSON value, even where the operation inherits "produces: application/json".
        if (TypeNames.IsFile(node["schema"]))
        {
            all.ForEach(media => media.Kind = BodyKind.Binary);
        }

        return MediaType.ByPreference(all);
    }

    private MediaType Create(string name, Schema schema, Node owner, Node? examples)
    {
        document.Context.Spend(owner);
        var media = content.Create(name, schema, owner);
        var underRange = examples?.Members.FirstOrDefault(entry => entry.Key.Contains('*') && MediaTypes.Covers(entry.Key, name));
        if ((examples?[name] ?? examples?[MediaTypes.Essence(name)] ?? underRange) is { } example)
        {
            media.Examples = [new Example(null, content.ValueOf(example, schema, media.Kind))];
        }

        return media;
    }

    private RequestBody ReadForm(IDictionary<string, Library.IOpenApiMediaType> forms, OperationSkeleton skeleton)
    {
        var outline = forms.Values.First().Schema!;
        var fields = outline
            .Properties!.Select(property => (Name: property.Key, Node: skeleton.SourceOf(property.Value.Description)))
            .ToList();
        var schema = new Schema
        {
            Position = fields[0].Node.Position,
            Types = JsonTypes.Object,
            Properties = fields.ConvertAll(field => new NamedSchema(field.Name, parameters.SchemaOf(field.Node))),
            Required = [.. fields.Select(field => field.Name).Where(name => outline.Required?.Contains(name) == true)],
        };

        var encodings = fields.Where(field => IsListOfValues(field.Node)).Select(field => EncodingOfList(field.Name, field.Node)).ToList();
        var all = forms.Keys.Select(name => Create(name, schema, fields[0].Node, null)).ToList();
        all.ForEach(media => media.Encodings = encodings);
        return new RequestBody { Required = schema.Required.Count > 0, Content = MediaType.ByPreference(all) };
    }

    private static bool IsListOfValues(Node field) => field["type"]?.Text == "array" && !TypeNames.IsFile(field["items"]);

    private FieldEncoding EncodingOfList(string name, Node field)
    {
        var (style, explode) = parameters.CollectionFormatOf(field, ParameterLocation.Query);
        return new FieldEncoding
        {
            Name = name,
            Style = style,
            Explode = explode,
        };
    }
}
