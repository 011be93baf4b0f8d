using SpecMock.Reading.Schemas;
using Library = Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads request parameters and response headers.</summary>
internal sealed class ParameterReader(Document document, SchemaReader schemas, ContentReader content)
{
    public Parameter Read(Library.IOpenApiParameter source, Node node)
    {
        var location = LibraryTerms.ToLocation(source.In);
        var parameter = new Parameter
        {
            Name = source.Name!,
            Location = location,
            Required = source.Required,
            AllowEmptyValue = node["allowEmptyValue"].IsTrue(),
            RefusesEmptyValue = location == ParameterLocation.Query && node["allowEmptyValue"].AsBoolean() == false,
            Style = LibraryTerms.ToStyle(source.Style) ?? DefaultStyle(location),
            Explode = source.Explode,
        };
        Complete(parameter, node);
        parameter.SpansSegments = location == ParameterLocation.Path && SpanningValues.AreAllowed(node, parameter.Schema);
        return parameter;
    }

    public Parameter ReadHeader(string name, Library.IOpenApiHeader source, Node node) =>
        Complete(
            new Parameter
            {
                Name = name,
                Location = ParameterLocation.Header,
                Required = source.Required,
                Explode = source.Explode,
            },
            node
        );

    /// <summary>Swagger 2.0's <c>collectionFormat</c>. The library refuses tsv, and explodes the default, csv.</summary>
    public (ParameterStyle Style, bool Explode) CollectionFormatOf(Node node, ParameterLocation location)
    {
        var format = node["type"]?.Text == "array" ? node["collectionFormat"] : null;
        var style = DefaultStyle(location);
        switch (format?.Text)
        {
            case "ssv":
                return (ParameterStyle.SpaceDelimited, false);
            case "tsv":
                return (ParameterStyle.TabDelimited, false);
            case "pipes":
                return (ParameterStyle.PipeDelimited, false);
            case "multi":
                return (style, style == ParameterStyle.Form);
            case not (null or "csv"):
                document.Warn(
                    format,
                    $"'collectionFormat' is {Excerpt.Describe(format)}, so csv is used. Make it one of csv, ssv, tsv, pipes, multi."
                );
                break;
        }

        return (style, style == ParameterStyle.Form && node["type"]?.Text != "array");
    }

    /// <summary>
    /// Swagger 2.0 puts a schema's keywords in the parameter itself. Authors mix the two ways up, so both count everywhere.
    /// </summary>
    public Schema SchemaOf(Node node)
    {
        if (node["schema"] is { } schema)
        {
            return schemas.Read(schema);
        }

        var hasOwnKeywords = node["type"] is not null || node["enum"] is not null;
        return hasOwnKeywords ? schemas.Read(node) : Schema.Any;
    }

    private static ParameterStyle DefaultStyle(ParameterLocation location) =>
        location is ParameterLocation.Path or ParameterLocation.Header ? ParameterStyle.Simple : ParameterStyle.Form;

    private Parameter Complete(Parameter parameter, Node node)
    {
        parameter.Description = node["description"]?.Text;
        parameter.Position = node.Position;
        if (document.IsSwagger)
        {
            (parameter.Style, parameter.Explode) = CollectionFormatOf(node, parameter.Location);
        }

        var entries = document.Members(node["content"]);
        var offered = MediaType.ByPreference(entries.Select(entry => content.Read(entry.Key, entry)));
        var media = offered.Count > 0 ? offered[0] : null;
        if (parameter.Location == ParameterLocation.QueryString && entries.Count > 0)
        {
            parameter.Encodings = content.ReadEncodings(entries[0]);
        }

        parameter.ContentType = media?.Name ?? (parameter.Location == ParameterLocation.QueryString ? MediaTypes.Form : null);
        parameter.Schema = media?.Schema ?? SchemaOf(node);
        parameter.Examples = [.. content.ExamplesOf(node, parameter.Schema), .. media?.Examples ?? []];
        return parameter;
    }
}
