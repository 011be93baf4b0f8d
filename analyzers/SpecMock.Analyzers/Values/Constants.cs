using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>C# constants as the JSON that they are written as.</summary>
internal static class Constants
{
    public static SourceValue Read(object? constant, ITypeSymbol? type, WrittenPlace place, GeneratedTypes types)
    {
        if (constant is not null && type is { TypeKind: TypeKind.Enum })
        {
            var wireValues = types.WireValuesOf(type);
            if (wireValues is null && JsonAttributes.HasCustomWriting(type))
            {
                return SourceValue.Unknown(place);
            }

            if (wireValues is { Length: > 0 } && NameOf(constant, type, wireValues) is { } name)
            {
                return SourceValue.Text(place, name);
            }
        }

        return constant switch
        {
            null => SourceValue.Null(place),
            string or char => SourceValue.Text(place, constant.ToString()),
            bool flag => SourceValue.Scalar(place, JsonTypes.Boolean, flag ? "true" : "false"),
            IFormattable number when IsFinite(number) => SourceValue.Scalar(place, JsonTypes.Number, Format(number)),
            _ => SourceValue.Unknown(place),
        };
    }

    private static string? NameOf(object member, ITypeSymbol type, string[] names)
    {
        var number = Convert.ToInt64(member, CultureInfo.InvariantCulture);
        if (type.IsFlags())
        {
            return FlagsEnums.NamesOf(number, names);
        }

        return number >= 0 && number < names.Length ? names[number] : null;
    }

    private static bool IsFinite(IFormattable number) =>
        number switch
        {
            double value => !double.IsNaN(value) && !double.IsInfinity(value),
            float value => !float.IsNaN(value) && !float.IsInfinity(value),
            _ => true,
        };

    private static string Format(IFormattable number)
    {
        var roundTrip = number is double or float ? "R" : null;
        return number.ToString(roundTrip, CultureInfo.InvariantCulture);
    }
}
