using System.Text.Json;

namespace SpecMock.Cli;

/// <summary>Finds the examples of a document that break their schema.</summary>
internal sealed class BrokenExamples
{
    private readonly LoadedDocument document;
    private readonly List<string> lines = [];
    private readonly HashSet<Schema> seen = [];
    private readonly Queue<Schema> waiting = [];

    // Operations share responses and parameters, each of which is listed once.
    private readonly HashSet<(SourcePosition Place, string? Name, string Value)> listed = [];

    private BrokenExamples(LoadedDocument document) => this.document = document;

    /// <summary>A line for each, as <c>file(line,column): info: cause</c>.</summary>
    public static List<string> In(LoadedDocument document)
    {
        var search = new BrokenExamples(document);
        foreach (var operation in document.Contract.Operations)
        {
            search.CheckOperation(operation);
        }

        search.Meet(document.Contract.Components);
        search.CheckSchemas();
        return search.lines;
    }

    private void CheckOperation(Operation operation)
    {
        foreach (var parameter in operation.Details.Parameters)
        {
            CheckParameter(parameter, $"the parameter '{parameter.Name}' of {operation}", Direction.Request);
        }

        CheckContent(operation.Details.Body?.Content ?? [], $"the request to {operation}", Direction.Request);
        foreach (var response in operation.Details.Responses)
        {
            CheckContent(response.Content, $"the response {response.Key} of {operation}", Direction.Response);
            foreach (var header in response.Headers)
            {
                CheckParameter(header, $"the header '{header.Name}' of {operation}", Direction.Response);
            }
        }
    }

    private void CheckParameter(Parameter parameter, string owner, Direction direction)
    {
        Meet([parameter.Schema]);
        foreach (var example in parameter.Examples)
        {
            Check(example, parameter.Schema, parameter.Position, owner, direction);
        }
    }

    private void CheckContent(IReadOnlyList<MediaType> content, string owner, Direction direction)
    {
        foreach (var media in content)
        {
            Meet([media.Schema, media.ItemSchema]);

            // Outside JSON, an example that is a string is the body as it is sent.
            foreach (
                var example in media.Examples.Where(example =>
                    media.Kind == BodyKind.Json || example.Value.ValueKind != JsonValueKind.String
                )
            )
            {
                Check(example, media.Schema, media.Position, owner, direction);
            }
        }
    }

    private void CheckSchemas()
    {
        while (waiting.TryDequeue(out var schema))
        {
            foreach (var value in schema.Examples)
            {
                Check(new Example(name: null, value), schema, schema.Position, schema.Name ?? "a schema", Direction.Either);
            }

            Meet([schema.Ref?.Target, schema.Items, schema.AdditionalProperties, .. schema.PrefixItems]);
            Meet([.. schema.AllOf, .. schema.AnyOf, .. schema.OneOf]);
            Meet(schema.Properties.Concat(schema.PatternProperties).Select(property => property.Schema));
        }
    }

    private void Meet(IEnumerable<Schema?> schemas)
    {
        foreach (var schema in schemas.OfType<Schema>().Where(seen.Add))
        {
            waiting.Enqueue(schema);
        }
    }

    private void Check(Example example, Schema schema, SourcePosition place, string owner, Direction direction)
    {
        var violations = SchemaValidator.Validate(schema, example.Value, direction);
        if (violations.Count == 0 || !listed.Add((place, example.Name, example.Value.GetRawText())))
        {
            return;
        }

        var name = example.Name is null ? "" : $" '{example.Name}'";
        var more = violations.Count == 1 ? "" : $", and {violations.Count - 1} more";
        var subject = $"The example{name} of {owner}{document.OneLineFiles.Pinpoint(place)}";
        lines.Add($"{place.File}({place.Line},{place.Column}): info: {subject} breaks its schema: {violations[0].Describe()}{more}.");
    }
}
