namespace SpecMock.Contracts;

/// <summary>Most path parameters are an integer, a UUID or free text. Their values have a key, by which stubs are indexed.</summary>
internal sealed class PathKeys(Parameter parameter)
{
    private readonly Kind kind = KindOf(parameter);

    private enum Kind
    {
        Other,
        Integer,
        Uuid,
        Text,
    }

    /// <summary>Text that is the same for two decoded values exactly when they are equal; null if there is none.</summary>
    public string? Of(string text) =>
        kind switch
        {
            Kind.Integer when TextValues.IsPlainInteger(text.AsSpan()) => text,
            Kind.Uuid => Guid.TryParse(text, out var uuid) ? uuid.ToString() : text,
            Kind.Text => text,
            _ => null,
        };

    private static Kind KindOf(Parameter parameter)
    {
        if (parameter.Style != ParameterStyle.Simple || parameter.ContentType is not null)
        {
            return Kind.Other;
        }

        var parts = parameter.Schema.Parts();
        var types = parameter.Schema.AllowedTypes() & ~JsonTypes.Null;
        var format = parts.Find(part => part.Format is not null)?.Format;
        var isRespelt = parameter.Schema.Habits != Habits.None && (format is not null || parts.Exists(part => part.Enum is not null));
        return (types, format) switch
        {
            (JsonTypes.Integer, _) or (JsonTypes.Integer | JsonTypes.String, "int32" or "int64") => Kind.Integer,
            (JsonTypes.String, "uuid" or "guid") => Kind.Uuid,
            (JsonTypes.String, not "date-time") when !isRespelt => Kind.Text,
            _ => Kind.Other,
        };
    }
}
