using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Finds a declared parameter in a request and decodes it to JSON.</summary>
internal static class ParameterValues
{
    /// <summary>False when the request lacks the parameter.</summary>
    public static bool TryRead(OperationDetails operation, int index, IRequestData request, Leniency leniency, out JsonNode? value)
    {
        var parameter = operation.Parameters[index];
        var habits = operation.Habits | leniency.Habits;
        if (!TryReadAsSent(operation, index, request, habits, out value))
        {
            var isEmptyList = habits.Has(Habits.AbsentListIsEmpty) && parameter.Required && IsListInQuery(parameter);
            value = isEmptyList ? new JsonArray() : null;
            return isEmptyList;
        }

        if (!IsJson(parameter))
        {
            value = ValueBinder.BindText(value, parameter.Schema, habits);
        }

        return true;
    }

    public static bool TryReadHeader(string? text, Parameter header, out JsonNode? value)
    {
        if (text is null || header.ContentType is not null)
        {
            return TryReadContent(text, header, out value);
        }

        value = StyledValues.ReadHeader(HttpDates.ToDateTime(text, header), header);
        return true;
    }

    /// <summary>The header's lines: one, except for cookies, which a comma cannot join.</summary>
    public static IEnumerable<string> WriteHeader(JsonNode? value, Parameter header)
    {
        if (IsJson(header))
        {
            return [WireJson.ToText(value)];
        }

        if (value is JsonArray cookies && header.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase))
        {
            return cookies.Select(WireJson.ToPlainText);
        }

        return [HttpDates.FromDateTime(StyledValues.WriteSimple(value, header.Explode), header)];
    }

    /// <summary>The fields of a query under their declared names.</summary>
    public static IReadOnlyList<Field> Respell(IReadOnlyList<Field> query, OperationDetails operation, Habits habits)
    {
        var mayDiffer = habits.Has(Habits.KeysIgnoreCase) || query.Any(field => field.Name.Contains('.'));
        if (query.Count == 0 || !mayDiffer)
        {
            return query;
        }

        var shapes = ShapesIn(operation, ParameterLocation.Query);
        var spread = FieldNames.DeclaredBy(shapes.Where(shape => shape.IsSpread).SelectMany(shape => shape.Schemas));
        var names = new FieldNames([.. shapes.Select(shape => shape.Name), .. spread], habits);
        return [.. query.Select(field => new Field(names.Respell(field.Name, MayNest), field.Value))];

        bool MayNest(string root) => shapes.Exists(shape => shape.Name == root && shape.MayNest);
    }

    private static bool TryReadAsSent(OperationDetails operation, int index, IRequestData request, Habits habits, out JsonNode? value)
    {
        var parameter = operation.Parameters[index];
        switch (parameter.Location)
        {
            case ParameterLocation.Path when request.PathValues[index].Length == 0:
            case ParameterLocation.Header
                when BlankValues.AreAbsent(parameter, habits) && request.HeaderFields.Header(parameter.Name) is "":
                value = null;
                return false;
            case ParameterLocation.Path when parameter.ContentType is null:
                return StyledValues.TryReadPath(request.PathValues[index], parameter, out value);
            case ParameterLocation.Path:
                return TryReadContent(Fields.Decode(request.PathValues[index]), parameter, out value);
            case ParameterLocation.Header:
                return TryReadHeader(request.HeaderFields.Header(parameter.Name), parameter, out value);
            case ParameterLocation.QueryString when MediaTypes.KindOf(parameter.ContentType ?? "") == BodyKind.Form:
                value = FormReader.Read(
                    request.QueryFields,
                    new MediaType { Schema = parameter.Schema, Encodings = parameter.Encodings },
                    habits
                );
                return request.QueryText.Length > 0;
            case ParameterLocation.QueryString:
                return TryReadContent(request.QueryText.Length > 0 ? Fields.Decode(request.QueryText) : null, parameter, out value);
            case ParameterLocation.Query:
                var fields = Respell(request.QueryFields, operation, habits);
                return TryReadField(operation, parameter, WithoutEmptyValue(fields, parameter, habits), out value);
            default:
                return TryReadField(operation, parameter, request.CookieFields, out value);
        }
    }

    private static IReadOnlyList<Field> WithoutEmptyValue(IReadOnlyList<Field> fields, Parameter parameter, Habits habits) =>
        BlankValues.AreAbsent(parameter, habits) ? [.. fields.Where(field => field.Name != parameter.Name || !IsBlank(field))] : fields;

    private static bool IsBlank(Field field) => string.IsNullOrWhiteSpace(Fields.Decode(field.Value));

    private static bool IsListInQuery(Parameter parameter) =>
        parameter.Location == ParameterLocation.Query && (parameter.Schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.Array;

    private static bool IsJson(Parameter parameter) => parameter.ContentType is { } type && MediaTypes.KindOf(type) == BodyKind.Json;

    private static List<FieldShape> ShapesIn(OperationDetails operation, ParameterLocation location) =>
        [.. operation.Parameters.Where(parameter => parameter.Location == location).Select(FieldShape.Of)];

    private static bool TryReadField(OperationDetails operation, Parameter parameter, IReadOnlyList<Field> fields, out JsonNode? value)
    {
        value = null;
        if (fields.Count == 0)
        {
            return false;
        }

        if (parameter.ContentType is not null)
        {
            return TryReadContent(fields.ValuesOf(parameter.Name).Select(Fields.Decode).FirstOrDefault(), parameter, out value);
        }

        var shape = FieldShape.Of(parameter);
        return FormReader.TryRead(fields, shape, IsClaimed, out value);

        bool IsClaimed(string field)
        {
            var others = ShapesIn(operation, parameter.Location).FindAll(other => other.Name != parameter.Name);
            var credentials = operation.Security.SelectMany(schemes => schemes).Where(scheme => scheme.Location == parameter.Location);
            return others.Exists(other => other.Name == field || other.Name == FieldNames.BeforeBrackets(field))
                || credentials.Any(scheme => scheme.Name == field)
                || FormReader.IsMemberOfAnother(field, shape, others);
        }
    }

    private static bool TryReadContent(string? text, Parameter parameter, out JsonNode? value)
    {
        if (text is null)
        {
            value = null;
            return false;
        }

        if (!IsJson(parameter))
        {
            value = TextValues.Read(text, parameter.Schemas);
        }
        else if (!WireJson.TryParseNode(text, out value))
        {
            value = text;
        }

        return true;
    }
}
