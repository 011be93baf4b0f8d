using Microsoft.OpenApi;
using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Structure;

/// <summary>Joins the structure that Microsoft.OpenApi reads from an operation's skeleton with the schemas as written.</summary>
internal sealed class OperationReader
{
    private readonly Document document;
    private readonly LibraryReader library;
    private readonly SecurityReader security;
    private readonly ContentReader content;
    private readonly ParameterReader parameters;
    private readonly SwaggerContentReader swaggerContent;

    public OperationReader(Document document, LibraryReader library, SchemaReader schemas, SecurityReader security)
    {
        this.document = document;
        this.library = library;
        this.security = security;
        content = new ContentReader(document, library, schemas);
        parameters = new ParameterReader(document, schemas, content);
        swaggerContent = new SwaggerContentReader(document, schemas, content, parameters);
    }

    /// <summary>
    /// <paramref name="node"/> is what the method's <paramref name="field"/> holds or refers to; null if that is no object.
    /// </summary>
    public OperationDetails Read(string path, Node field, Node? node, Node? sharedParameters)
    {
        var skeleton = new OperationSkeleton(document);
        var operation = library.Read<OpenApiOperation>(skeleton.Build(node ?? field, sharedParameters), field) ?? new OpenApiOperation();
        var declared = (operation.Parameters ?? []).Select(parameter =>
            parameters.Read(parameter, skeleton.SourceOf(parameter.Description))
        );
        var responses = operation.Responses?.Select(entry => ReadResponse(entry.Key, entry.Value, skeleton)) ?? [];
        return new OperationDetails
        {
            Id = operation.OperationId,
            Summary = operation.Summary,
            Description = operation.Description,
            Deprecated = operation.Deprecated,
            Position = field.Position,
            Parameters = TemplateParameters.Fit([.. declared], path, field.Position),
            Body = operation.RequestBody is { } body ? ReadBody(body, skeleton) : null,
            Responses =
            [
                .. responses
                    .OrderBy(response => response.IsDefault)
                    .ThenBy(response => !response.IsExact)
                    .ThenBy(response => response.Key, StringComparer.Ordinal),
            ],
            Security = security.RequirementsOf(node),
        };
    }

    private RequestBody? ReadBody(IOpenApiRequestBody body, OperationSkeleton skeleton)
    {
        if (document.IsSwagger)
        {
            return swaggerContent.ReadBody(body, skeleton);
        }

        var media = content.Read(body.Content, skeleton.SourceOf(body.Description));
        return media.Count == 0 ? null : new RequestBody { Required = body.Required, Content = media };
    }

    private Response ReadResponse(string key, IOpenApiResponse response, OperationSkeleton skeleton)
    {
        var node = skeleton.SourceOf(response.Description);
        var headers = response.Headers?.Select(entry => ReadHeader(entry.Key, entry.Value)) ?? [];
        return new Response
        {
            Key = key,
            Description = node["description"]?.Text ?? node["summary"]?.Text,
            Content = document.IsSwagger ? swaggerContent.ReadResponse(response, node) : content.Read(response.Content, node),
            Headers = [.. headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase).Select(spellings => spellings.First())],
            Position = node.Position,
        };

        Parameter ReadHeader(string name, IOpenApiHeader header) =>
            parameters.ReadHeader(name, header, skeleton.SourceOf(header.Description));
    }
}
