using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>
/// Rewrites a value of a request as a service with certain habits understands it: under the declared names, and in the
/// declared spelling. What the service would not understand stays as it is, for validation to name.
/// </summary>
internal sealed class ValueBinder
{
    private const Habits Rewriting =
        Habits.MembersIgnoreCase
        | Habits.EmptyIsAbsent
        | Habits.AbsentListIsEmpty
        | Habits.FirstValueWins
        | Habits.EnumsByNameOrNumber
        | Habits.NumbersMayBeQuoted
        | Habits.DotNetFormats;

    private readonly StringBuilder json = new();
    private readonly Habits habits;
    private readonly bool isFromText;

    private ValueBinder(Habits habits, bool isFromText)
    {
        this.habits = habits;
        this.isFromText = isFromText;
    }

    public static JsonElement BindJson(JsonElement value, Schema schema, Habits habits) =>
        habits.Has(Rewriting) ? new ValueBinder(habits, isFromText: false).Bind(value, schema) : value;

    /// <summary>Binds what was read from a URL, a header or a form.</summary>
    public static JsonNode? BindText(JsonNode? value, Schema schema, Habits habits) =>
        habits.Has(Rewriting) ? WireJson.ToNode(new ValueBinder(habits, isFromText: true).Bind(WireJson.ToElement(value), schema)) : value;

    private JsonElement Bind(JsonElement value, Schema schema)
    {
        Write(value, BindingShape.Of([schema]));
        return JsonText.Parse(json.ToString());
    }

    private void Write(JsonElement value, BindingShape shape)
    {
        if (shape.Types == JsonTypes.Any && shape.Enum is null && value.ValueKind != JsonValueKind.Object)
        {
            json.Append(JsonText.Source(value));
            return;
        }

        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteObject(value, shape);
                break;
            case JsonValueKind.Array when IsRepeatedScalar(value, shape):
                Write(value[0], shape);
                break;
            case JsonValueKind.Array:
                WriteArray(value.EnumerateArray(), shape);
                break;
            case JsonValueKind.String when isFromText && shape.Is(JsonTypes.Array):
                WriteArray([value], shape);
                break;
            default:
                json.Append(ScalarBinding.Translate(value, shape, habits, isFromText) ?? JsonText.Source(value));
                break;
        }
    }

    private bool IsRepeatedScalar(JsonElement array, BindingShape shape) =>
        isFromText && habits.Has(Habits.FirstValueWins) && (shape.Types & JsonTypes.Array) == 0 && array.GetArrayLength() > 0;

    private void WriteArray(IEnumerable<JsonElement> items, BindingShape shape)
    {
        json.Append('[');
        var separator = "";
        foreach (var item in items)
        {
            json.Append(separator);
            Write(item, shape.Items);
            separator = ",";
        }

        json.Append(']');
    }

    private void WriteObject(JsonElement value, BindingShape shape)
    {
        json.Append('{');
        var separator = "";
        foreach (var member in MembersOf(value, shape))
        {
            json.Append(separator).Append(JsonText.Quote(member.Key)).Append(':');
            Write(member.Value, shape.Member(member.Key));
            separator = ",";
        }

        json.Append('}');
    }

    /// <summary>Under their declared names. Of two that then share a name, the last counts.</summary>
    private Dictionary<string, JsonElement> MembersOf(JsonElement value, BindingShape shape)
    {
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in value.EnumerateObject())
        {
            var sent = JsonText.NameOf(member);
            var name = habits.Has(Habits.MembersIgnoreCase) ? shape.DeclaredName(sent) : sent;
            if (!IsEmptyOptionalField(name, member.Value, shape))
            {
                members[name] = member.Value;
            }
        }

        if (isFromText && habits.Has(Habits.AbsentListIsEmpty))
        {
            foreach (var name in shape.Required.Where(name => !members.ContainsKey(name) && shape.Member(name).Is(JsonTypes.Array)))
            {
                members[name] = JsonText.Parse("[]");
            }
        }

        return members;
    }

    private bool IsEmptyOptionalField(string name, JsonElement value, BindingShape owner)
    {
        var isBlank = isFromText && value.ValueKind == JsonValueKind.String && string.IsNullOrWhiteSpace(JsonText.Of(value));
        var isOptional = owner.Declares(name) && !owner.Required.Contains(name);
        return isBlank && isOptional && BlankValues.AreAbsent(owner.Member(name), habits);
    }
}
