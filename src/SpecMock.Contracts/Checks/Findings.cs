using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Collects the violations of one message that are not waived. It allocates nothing while there are none.</summary>
internal struct Findings(Direction direction, Leniency leniency)
{
    private List<Violation>? found;

    public readonly Direction Direction => direction;

    public readonly Leniency Leniency => leniency;

    public readonly IReadOnlyList<Violation> Result => found ?? (IReadOnlyList<Violation>)Array.Empty<Violation>();

    public void Add(MessagePart part, string rule, string message, SourcePosition position, string? value = null)
    {
        if (!leniency.Waives(rule, part))
        {
            Add(
                new Violation("", rule, message, position)
                {
                    Part = part,
                    Value = value,
                    Member = part.Name,
                }
            );
        }
    }

    public void AddAtMember(string member, string rule, string message, SourcePosition position, string? value = null)
    {
        if (!leniency.Waives(rule, MessagePart.Body, ValuePath.ToMember(member)))
        {
            Add(
                new Violation(JsonPointer.Append("", member), rule, message, position)
                {
                    Part = MessagePart.Body,
                    Value = value,
                    Member = member,
                }
            );
        }
    }

    public void Validate(MessagePart part, Schema schema, JsonElement value, bool isFromText = false, int? itemIndex = null)
    {
        var options = new ValidationOptions(direction)
        {
            Leniency = leniency,
            Part = part,
            IsFromText = isFromText,
            ItemIndex = itemIndex,
        };
        var violations = SchemaValidator.Validate(schema, value, options);
        for (var i = 0; i < violations.Count; i++)
        {
            Add(violations[i]);
        }
    }

    public void CheckParameter(Parameter parameter, bool isPresent, JsonNode? value)
    {
        var part = MessagePart.Of(parameter);
        if (!isPresent)
        {
            if (parameter.Required && !IsWrittenAsNothing(parameter))
            {
                Add(part, RuleNames.Required, DescribeMissing(parameter), parameter.Position);
            }

            return;
        }

        var hasRuleForEmpty = parameter.AllowEmptyValue || parameter.RefusesEmptyValue;
        if (!hasRuleForEmpty || WireJson.ToPlainText(value) is not ("" or "[\"\"]"))
        {
            Validate(part, parameter.Schema, WireJson.ToElement(value), isFromText: true);
        }
        else if (parameter.RefusesEmptyValue)
        {
            Add(part, RuleNames.AllowEmptyValue, "must not be empty", parameter.Position);
        }
    }

    private static string DescribeMissing(Parameter parameter) =>
        parameter.Location == ParameterLocation.Path
            ? $"must be written in the {parameter.Style.ToString().ToLowerInvariant()} style"
            : "is required, but missing";

    private void Add(Violation violation)
    {
        found ??= [];
        found.Add(violation);
    }

    // An exploded object with no members leaves no trace in a query.
    private readonly bool IsWrittenAsNothing(Parameter parameter) =>
        parameter is { Location: ParameterLocation.Query, Explode: true, ContentType: null }
        && (TextValues.TypesOf(parameter.Schemas) & ~JsonTypes.Null) == JsonTypes.Object
        && SchemaValidator.IsValid(parameter.Schema, WireJson.Parse("{}"u8), direction);
}
