using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>
/// Most path parameters are an integer, a UUID or free text. For those the text alone settles
/// whether a value is valid and whether two are equal, with no JSON made of it.
/// </summary>
internal sealed class PlainValues
{
    private readonly Kind kind;
    private readonly bool hasOtherRules;
    private readonly long minimum = long.MinValue;
    private readonly long maximum = long.MaxValue;

    public PlainValues(Parameter parameter)
    {
        var types = parameter.Schema.AllowedTypes() & ~JsonTypes.Null;
        var isInteger = types == JsonTypes.Integer;
        var isUuid = false;
        foreach (var part in parameter.Schema.Parts())
        {
            isUuid |= part.Format == "uuid";
            hasOtherRules |=
                part.Enum is not null
                || part.OneOf.Count + part.AnyOf.Count > 0
                || part.Not is not null
                || part.If is not null
                || part.DynamicRef is not null;
            if (types == JsonTypes.String)
            {
                hasOtherRules |= part.Pattern is not null || part.Format is not (null or "uuid");
                (minimum, maximum) = (Math.Max(minimum, part.MinLength ?? 0), Math.Min(maximum, part.MaxLength ?? int.MaxValue));
                continue;
            }

            // ASP.NET Core describes an integer as "integer or string of digits".
            isInteger |= types == (JsonTypes.Integer | JsonTypes.String) && part.Format is "int32" or "int64";
            long low = long.MinValue,
                high = long.MaxValue;
            hasOtherRules |=
                part.MultipleOf is not null
                || part.ExclusiveMinimum is not null
                || part.ExclusiveMaximum is not null
                || part.Format is not (null or "int32" or "int64")
                || part.Minimum?.TryGetInt64(out low) == false
                || part.Maximum?.TryGetInt64(out high) == false;
            minimum = Math.Max(minimum, Math.Max(low, part.Format == "int32" ? int.MinValue : long.MinValue));
            maximum = Math.Min(maximum, Math.Min(high, part.Format == "int32" ? int.MaxValue : long.MaxValue));
        }

        kind =
            parameter.Style != ParameterStyle.Simple || parameter.ContentType is not null ? Kind.Other
            : isInteger ? Kind.Integer
            : types != JsonTypes.String || parameter.Schema.Parts().Exists(static part => part.Format == "date-time") ? Kind.Other
            : isUuid ? Kind.Uuid
            : Kind.Text;
    }

    private enum Kind
    {
        Other,
        Integer,
        Uuid,
        Text,
    }

    public static PlainValues[] OfPath(IReadOnlyList<Parameter> parameters)
    {
        var plain = new List<PlainValues>();
        while (plain.Count < parameters.Count && parameters[plain.Count].Location == ParameterLocation.Path)
        {
            plain.Add(parameters[plain.Count].Plain);
        }

        return plain.ToArray();
    }

    /// <summary>False means only that the full check must decide.</summary>
    public bool IsSurelyValid(string raw) =>
        !hasOtherRules
        && kind switch
        {
            Kind.Integer => TryReadInteger(raw, out var number) && number >= minimum && number <= maximum,
            Kind.Uuid => raw.Length == 36
                && raw.IndexOfAny(['x', 'X', '+']) < 0
                && Guid.TryParseExact(raw, "D", out _)
                && minimum <= 36
                && maximum >= 36,
            Kind.Text => raw.IndexOf('%') < 0 && raw.Length >= minimum && raw.Length <= maximum,
            _ => false,
        };

    /// <summary>Text that is the same for two decoded values exactly when they are equal; null if there is none.</summary>
    public string? Key(string text) =>
        kind switch
        {
            Kind.Integer => TextValues.IsPlainInteger(text.AsSpan()) ? text : null,
            Kind.Uuid => text.ToLowerInvariant(),
            Kind.Text => text,
            _ => null,
        };

    private static bool TryReadInteger(string raw, out long number) =>
        long.TryParse(raw, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number)
        && TextValues.IsPlainInteger(raw.AsSpan());
}
