using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Finds a declared parameter in a request and decodes it to JSON.</summary>
internal static class ParameterValues
{
    /// <summary>False when the request lacks the parameter.</summary>
    public static bool TryRead(OperationDetails operation, int index, IRequestData request, out JsonNode? value)
    {
        var parameter = operation.Parameters[index];
        switch (parameter.Location)
        {
            case ParameterLocation.Path when parameter.ContentType is null:
                return StyledValues.TryReadPath(request.PathValues[index], parameter, out value);
            case ParameterLocation.Path:
                return TryReadContent(Fields.Decode(request.PathValues[index]), parameter, out value);
            case ParameterLocation.Header:
                return TryReadHeader(request.HeaderFields, parameter, out value);
            case ParameterLocation.QueryString when MediaTypes.KindOf(parameter.ContentType ?? "") == BodyKind.Form:
                value = FormFields.ReadForm(request.QueryFields, new MediaType { Schema = parameter.Schema });
                return request.QueryText.Length > 0;
            case ParameterLocation.QueryString:
                return TryReadContent(request.QueryText.Length > 0 ? Fields.Decode(request.QueryText) : null, parameter, out value);
            default:
                return TryReadField(
                    operation,
                    parameter,
                    parameter.Location == ParameterLocation.Query ? request.QueryFields : request.CookieFields,
                    out value
                );
        }
    }

    public static bool TryReadHeader(IReadOnlyList<Field> headers, Parameter header, out JsonNode? value)
    {
        var text = headers.Header(header.Name);
        if (text is null || header.ContentType is not null)
        {
            return TryReadContent(text, header, out value);
        }

        value = StyledValues.ReadHeader(HttpDates.ToDateTime(text, header), header);
        return true;
    }

    /// <summary>The header's lines: one, except for cookies, which a comma cannot join.</summary>
    public static IEnumerable<string> WriteHeader(JsonNode? value, Parameter header) =>
        IsJson(header) ? [WireJson.ToText(value)]
        : value is JsonArray cookies && header.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase)
            ? cookies.Select(WireJson.ToPlainText)
        : [HttpDates.FromDateTime(StyledValues.WriteSimple(value, header.Explode), header)];

    private static bool IsJson(Parameter parameter) => parameter.ContentType is { } type && MediaTypes.KindOf(type) == BodyKind.Json;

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

        return FormFields.TryRead(
            fields,
            new FieldShape(parameter.Name, [parameter.Schema], parameter.Style, parameter.Explode),
            IsClaimed,
            out value
        );

        bool IsClaimed(string field) =>
            operation.Parameters.Any(other =>
                other != parameter
                && other.Location == parameter.Location
                && (other.Name == field || other.Name == FormFields.RootName(field, []))
            ) || operation.Security.Any(schemes => schemes.Any(scheme => scheme.Location == parameter.Location && scheme.Name == field));
    }

    private static bool TryReadContent(string? text, Parameter parameter, out JsonNode? value)
    {
        value =
            text is null ? null
            : !IsJson(parameter) ? TextValues.Read(text, [parameter.Schema])
            : WireJson.TryParseNode(text, out var json) ? json
            : text;
        return text is not null;
    }
}
