namespace SpecMock.Hosting;

/// <summary>The matchers <c>equalToJson</c>, <c>matchesJsonPath</c> and <c>matchesJsonSchema</c>.</summary>
internal static class JsonMatchers
{
    public static ValueMatcher EqualTo(Node operand, Node options)
    {
        var comparison = new JsonComparison(options["ignoreArrayOrder"].Flag(), options["ignoreExtraElements"].Flag());
        var expected = operand.EmbeddedJson();
        operand.Try(() => comparison.ReadPlaceholders(expected), "with placeholders");
        return content => TryParse(content.Text) is { } actual && comparison.Matches(expected, actual);
    }

    public static ValueMatcher Path(Node operand)
    {
        var path = (operand.IsObject ? operand.Required("expression") : operand).Convert(JsonPathParser.Parse, "JSONPath");
        if (!operand.IsObject || operand.Count == 1)
        {
            return content => TryParse(content.Text) is { } json && FindsSomething(path, json);
        }

        var matcher = ValueMatchers.Read(operand, "expression");
        var wantsWholeList = ValueMatchers.OperandOf(operand)?.Key == "equalToJson";
        return content =>
        {
            var found = TryParse(content.Text) is { } json ? Values(path, json, wantsWholeList) : [];
            return ValueMatchers.AnyOrAbsent(operand, matcher, found.ConvertAll(JsonPath.TextOf));
        };
    }

    public static ValueMatcher Schema(Node operand, Node options)
    {
        var json = operand.EmbeddedJson();
        var isDraft4 = options["schemaVersion"]?.Choice("V4", "V6", "V7", "V201909", "V202012") == "V4";
        try
        {
            var schema = StandaloneSchema.Read(
                json.GetRawText(),
                isDraft4 ? SchemaDialect.Draft4 : SchemaDialect.Draft202012,
                fetchByUri: _ => null
            );

            return ValueMatchers.OnText(text => IsValid(schema, text));
        }
        catch (InvalidOperationException error)
        {
            throw operand.Error("'matchesJsonSchema' cannot be used: " + error.Message);
        }
    }

    public static JsonElement? TryParse(string? text)
    {
        try
        {
            return string.IsNullOrWhiteSpace(text) ? null : WireJson.Parse(Encoding.UTF8.GetBytes(text));
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static bool IsValid(Schema schema, string text)
    {
        var parsed = TryParse(text);
        if (parsed is not null && SchemaValidator.IsValid(schema, parsed.Value, Direction.Either))
        {
            return true;
        }

        // A header or parameter such as 123 may be meant as a number or as text.
        var mayBeText = parsed is null || parsed.Value.ValueKind == JsonValueKind.Number;
        return mayBeText && SchemaValidator.IsValid(schema, JsonSerializer.SerializeToElement(text), Direction.Either);
    }

    private static bool FindsSomething(JsonPath path, JsonElement json)
    {
        var found = path.Select(json, json);
        return found.Count > 0 && !(path.IsDefinite && IsNothing(found[0]));
    }

    private static bool IsNothing(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => true,
            JsonValueKind.Array or JsonValueKind.Object => JsonPath.LengthOf(value) == 0,
            _ => false,
        };

    // As in WireMock, a matcher is offered each item of a list, except that equalToJson is offered the list.
    private static List<JsonElement> Values(JsonPath path, JsonElement json, bool wantsWholeList)
    {
        var found = path.Select(json, json);
        var value = path.IsDefinite ? found.FirstOrDefault() : JsonPath.ListOf(found);
        return value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => [],
            JsonValueKind.Array when !wantsWholeList => JsonPath.Children(value),
            _ => [value],
        };
    }
}
