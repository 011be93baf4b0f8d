using SpecMock.Reading.Schemas;
using Library = Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads request parameters and response headers.</summary>
internal sealed class ParameterReader(Document document, SchemaReader schemas, ContentReader content)
{
    /// <summary>Puts one path parameter for each place in the template first. The template is what clients send, so it decides.</summary>
    public static List<Parameter> FitToTemplate(List<Parameter> declared, string path, SourcePosition position)
    {
        var names = PathTemplate.Split(path).SelectMany(segment => new SegmentTemplate(segment).Names).ToList();
        var inTemplate = new HashSet<string>(names, StringComparer.Ordinal);
        var inPath = declared
            .Where(parameter => parameter.Location == ParameterLocation.Path)
            .ToLookup(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        var fitted = names.ConvertAll(name =>
        {
            var parameter = inPath[name].FirstOrDefault(candidate => candidate.Name == name)
                ?? inPath[name].FirstOrDefault(candidate => !inTemplate.Contains(candidate.Name))
                ?? new Parameter
                {
                    Location = ParameterLocation.Path,
                    Schema = new Schema { Types = JsonTypes.String, Position = position },
                    Position = position,
                };
            (parameter.Name, parameter.Required) = (name, true);
            return parameter;
        });
        fitted.AddRange(declared.Where(parameter => parameter.Location != ParameterLocation.Path));

        // In /export?file={name} the author's path parameter travels in the query.
        foreach (
            var field in PathTemplate
                .Query(path)
                .Where(field => !fitted.Exists(other => other.Location == ParameterLocation.Query && other.Name == field.Name))
        )
        {
            if (
                inPath[field.Value.Trim('{', '}')]
                    .FirstOrDefault(candidate => field.Value is ['{', .., '}'] && !fitted.Contains(candidate)) is
                { } parameter
            )
            {
                (parameter.Name, parameter.Location, parameter.Style, parameter.Required) = (
                    field.Name,
                    ParameterLocation.Query,
                    ParameterStyle.Form,
                    false
                );
                fitted.Add(parameter);
            }
        }

        return fitted;
    }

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

    /// <summary>Swagger 2.0 puts a schema's keywords in the parameter itself. Authors mix the two ways up, so both count everywhere.</summary>
    public Schema SchemaOf(Node node) =>
        node["schema"] is { } schema ? schemas.Read(schema)
        : (node["type"] ?? node["enum"]) is null ? Schema.Any
        : schemas.Read(node);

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
        var media = MediaType.ByPreference(entries.Select(entry => content.Read(entry.Key, entry))) is [var first, ..] ? first : null;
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
