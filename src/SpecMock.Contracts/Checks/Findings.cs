using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Collects the violations of one message. It allocates nothing while there are none.</summary>
internal struct Findings(Direction direction)
{
    private List<Violation>? found;

    public readonly IReadOnlyList<Violation> Result => found ?? (IReadOnlyList<Violation>)Array.Empty<Violation>();

    public void Add(MessagePart part, string rule, string message, SourcePosition position, string? value = null, string? member = null) =>
        (found ??= []).Add(
            new Violation("", rule, message, position)
            {
                Part = part,
                Value = value,
                Member = member,
            }
        );

    public void Validate(MessagePart part, Schema schema, JsonElement value, string pointer = "")
    {
        foreach (var violation in SchemaValidator.Validate(schema, value, direction))
        {
            (found ??= []).Add(
                new Violation(pointer + violation.Pointer, violation.Rule, violation.Message, violation.Position)
                {
                    Part = part,
                    Value = violation.Value,
                    Member = violation.Member,
                    Schema = violation.Schema,
                }
            );
        }
    }

    public void CheckParameter(Parameter parameter, bool isPresent, JsonNode? value)
    {
        if (!isPresent && parameter.Required && !IsWrittenAsNothing(parameter))
        {
            var message =
                parameter.Location == ParameterLocation.Path
                    ? $"must be written in the {parameter.Style.ToString().ToLowerInvariant()} style"
                    : "is required, but missing";
            Add(MessagePart.Of(parameter), "required", message, parameter.Position, member: parameter.Name);
        }
        else if (isPresent && !(parameter.AllowEmptyValue && WireJson.ToPlainText(value) is "" or "[\"\"]"))
        {
            var element = WireJson.ToElement(value);
            if (!SchemaValidator.IsValid(parameter.Schema, element, direction))
            {
                Validate(MessagePart.Of(parameter), parameter.Schema, element);
            }
        }
    }

    /// <summary>Checks the media type, and then the body unless it is null, which stands for one not yet known.</summary>
    public void CheckContent(IReadOnlyList<MediaType> declared, string? contentType, byte[]? body)
    {
        if (MediaTypes.Find(declared, contentType ?? MediaTypes.Bytes) is not { } media)
        {
            var names = string.Join(" or ", declared.Select(other => other.Name));
            Add(
                MessagePart.ContentType,
                "mediaType",
                contentType is null ? $"is missing, and must be {names}" : $"must be {names}",
                declared[0].Position,
                contentType
            );
            return;
        }

        try
        {
            if (body is not null)
            {
                CheckBody(media, contentType, body);
            }
        }
        catch (JsonException error)
        {
            Add(MessagePart.Body, "syntax", $"is not valid JSON ({WireJson.Explain(error)})", media.Position);
        }
        catch (FormatException error)
        {
            Add(MessagePart.Body, "syntax", $"is not valid multipart: {error.Message}", media.Position);
        }
    }

    // An exploded object with no members leaves no trace in a query.
    private readonly bool IsWrittenAsNothing(Parameter parameter) =>
        parameter is { Location: ParameterLocation.Query, Explode: true, ContentType: null }
        && (TextValues.TypesOf([parameter.Schema]) & ~JsonTypes.Null) == JsonTypes.Object
        && SchemaValidator.IsValid(parameter.Schema, WireJson.Parse("{}"u8), direction);

    private void CheckBody(MediaType media, string? contentType, byte[] body)
    {
        switch (Bodies.KindOf(media, contentType))
        {
            case BodyKind.Json when media.Schema.Format != "binary":
                var utf8 = Bodies.ToUtf8(body, contentType);
                using (
                    var json = JsonDocument.Parse(
                        utf8.AsMemory(utf8.Length - WireJson.SkipByteOrderMark(utf8).Length),
                        WireJson.DocumentOptions
                    )
                )
                {
                    Validate(MessagePart.Body, media.Schema, json.RootElement);
                }

                break;
            case BodyKind.JsonLines or BodyKind.EventStream when media.ItemSchema is { } itemSchema:
                var index = 0;
                foreach (var item in Bodies.Read(body, contentType, media)!.AsArray())
                {
                    Validate(MessagePart.Body, itemSchema, WireJson.ToElement(item), "/" + index++);
                }

                break;
            case BodyKind.Form or BodyKind.Multipart when (media.Schema.AllowedTypes() & (JsonTypes.Object | JsonTypes.Array)) != 0:
            case BodyKind.Text
                when MediaTypes.Essence(contentType ?? "") == "text/plain"
                    && (TextValues.TypesOf([media.Schema]) & (JsonTypes.Object | JsonTypes.Array)) == 0:
                Validate(MessagePart.Body, media.Schema, WireJson.ToElement(Bodies.Read(body, contentType, media)));
                break;
        }
    }
}
