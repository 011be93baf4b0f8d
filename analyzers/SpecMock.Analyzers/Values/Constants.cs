using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>C# constants as the JSON that they are written as.</summary>
internal static class Constants
{
    public static SourceValue Read(object? constant, ITypeSymbol? type, Place place, GeneratedTypes types)
    {
        if (constant is not null && type is { TypeKind: TypeKind.Enum })
        {
            var wireValues = types.WireValuesOf(type);
            if (wireValues is null && JsonAttributes.HasCustomWriting(type))
            {
                return SourceValue.Unknown(place);
            }

            if (constant is int index && index >= 0 && index < wireValues?.Length)
            {
                return SourceValue.Text(place, wireValues[index]);
            }
        }

        return constant switch
        {
            null => SourceValue.Null(place),
            string or char => SourceValue.Text(place, constant.ToString()),
            bool flag => SourceValue.Scalar(place, JsonTypes.Boolean, flag ? "true" : "false"),
            double.NaN
            or double.PositiveInfinity
            or double.NegativeInfinity
            or float.NaN
            or float.PositiveInfinity
            or float.NegativeInfinity => SourceValue.Unknown(place),
            IFormattable number => SourceValue.Scalar(
                place,
                JsonTypes.Number,
                number.ToString(number is double or float ? "R" : null, CultureInfo.InvariantCulture)
            ),
            _ => SourceValue.Unknown(place),
        };
    }
}
