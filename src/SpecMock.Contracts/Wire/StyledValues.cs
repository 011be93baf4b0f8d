using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Reads one piece of text in a parameter style: the reverse of RFC 6570's expansion.</summary>
internal static class StyledValues
{
    /// <summary>Reads a path value; false when it lacks the prefix of its style.</summary>
    public static bool TryReadPath(string raw, Parameter parameter, out JsonNode? value)
    {
        value = null;
        var schemas = parameter.Schemas;
        switch (parameter.Style)
        {
            case ParameterStyle.Label when raw.StartsWith(".", StringComparison.Ordinal):
                value = Read(raw.Substring(1), schemas, parameter.Explode ? '.' : ',', parameter.Explode, Fields.Decode);
                return true;
            case ParameterStyle.Matrix when raw.StartsWith(";", StringComparison.Ordinal):
                var pairs = raw.Substring(1).Split(';').Select(Fields.Split);
                Field[] fields = [.. pairs.Select(field => new Field(Fields.Decode(field.Name), field.Value))];
                return FormReader.TryRead(
                    fields,
                    new FieldShape(parameter.Name, schemas, ParameterStyle.Form, parameter.Explode),
                    _ => false,
                    out value
                );
            case ParameterStyle.Label or ParameterStyle.Matrix:
                return false;
            default:
                value = ReadDelimited(raw, schemas, parameter.Style, parameter.Explode, Fields.Decode);
                return true;
        }
    }

    public static JsonNode? ReadHeader(string text, Parameter header) =>
        ReadDelimited(text, header.Schemas, header.Style, header.Explode, static item => item.Trim());

    /// <summary>Reads a value whose items, if it has any, are joined by the style's delimiter.</summary>
    public static JsonNode? ReadDelimited(
        string raw,
        IReadOnlyList<Schema> schemas,
        ParameterStyle style,
        bool explode,
        Func<string, string> decode
    ) =>
        style switch
        {
            // These delimiters are themselves percent-encoded on the wire.
            ParameterStyle.SpaceDelimited => Read(decode(raw), schemas, ' ', explode, static item => item),
            ParameterStyle.PipeDelimited => Read(decode(raw), schemas, '|', explode, static item => item),
            ParameterStyle.TabDelimited => Read(decode(raw), schemas, '\t', explode, static item => item),
            _ => Read(raw, schemas, ',', explode, decode),
        };

    /// <summary>The simple style, which headers use.</summary>
    public static string WriteSimple(JsonNode? value, bool explode) =>
        value switch
        {
            JsonArray items => string.Join(",", items.Select(WireJson.ToPlainText)),
            JsonObject members => string.Join(
                ",",
                members.Select(member => member.Key + (explode ? "=" : ",") + WireJson.ToPlainText(member.Value))
            ),
            _ => WireJson.ToPlainText(value),
        };

    private static JsonNode? Read(string raw, IReadOnlyList<Schema> schemas, char delimiter, bool explode, Func<string, string> decode)
    {
        var types = TextValues.TypesOf(schemas);
        var mayBeScalar = (types & ~(JsonTypes.Array | JsonTypes.Object | JsonTypes.Null)) != 0;
        var hasPieces = types != JsonTypes.Any && (types & (JsonTypes.Array | JsonTypes.Object)) != 0;
        if (!hasPieces || (mayBeScalar && !raw.Contains(delimiter)))
        {
            return TextValues.Read(decode(raw), schemas);
        }

        string[] pieces = raw.Length == 0 ? [] : raw.Split(delimiter);
        if ((types & JsonTypes.Array) != 0)
        {
            return ReadArray(pieces, schemas, delimiter, decode);
        }

        return ReadObject(pieces, schemas, explode, decode) ?? (JsonNode)decode(raw);
    }

    private static bool CannotBeOneItem(string text, IReadOnlyList<Schema> arrays)
    {
        var schemas = SchemaQueries.ItemSchemas(arrays, 0);
        return schemas.Count > 0 && !TextValues.Fits(TextValues.Read(text, schemas), schemas);
    }

    private static JsonArray ReadArray(string[] pieces, IReadOnlyList<Schema> schemas, char delimiter, Func<string, string> decode)
    {
        var items = Array.ConvertAll(pieces, piece => decode(piece));

        // Many clients encode the delimiter too. That is beyond doubt where one item could not hold it.
        if (items is [var only] && only.Contains(delimiter) && CannotBeOneItem(only, schemas))
        {
            items = only.Split(delimiter);
        }

        return new JsonArray([.. items.Select((item, index) => TextValues.Read(item, SchemaQueries.ItemSchemas(schemas, index)))]);
    }

    private static JsonObject? ReadObject(string[] pieces, IReadOnlyList<Schema> schemas, bool explode, Func<string, string> decode)
    {
        if (!explode && pieces.Length % 2 != 0)
        {
            return null;
        }

        var members = new JsonObject();
        for (var i = 0; i < pieces.Length; i += explode ? 1 : 2)
        {
            var field = explode ? Fields.Split(pieces[i]) : new Field(pieces[i], pieces[i + 1]);
            var name = decode(field.Name);
            members[name] = TextValues.Read(decode(field.Value), SchemaQueries.PropertySchemas(schemas, name));
        }

        return members;
    }
}
