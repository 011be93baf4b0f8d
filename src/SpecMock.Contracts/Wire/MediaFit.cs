namespace SpecMock.Contracts;

/// <summary>How closely a media range, from a document or an Accept header, fits a media type that it covers.</summary>
/// <param name="Specificity">Greater for fewer wildcards.</param>
/// <param name="Shared">How many of the range's parameters the type has too.</param>
/// <param name="Lacking">How many of them it lacks.</param>
/// <param name="Conflicts">Whether it has one of them with another value.</param>
internal readonly record struct MediaFit(int Specificity, int Shared, int Lacking, bool Conflicts)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Null if type or subtype differ.</summary>
    public static MediaFit? Of(string range, string type)
    {
        var essence = MediaTypes.WrittenEssence(range);
        if (!Matches(essence, MediaTypes.WrittenEssence(type)))
        {
            return null;
        }

        var fit = new MediaFit(essence.IndexOf('*') < 0 ? int.MaxValue : essence.Length, 0, 0, Conflicts: false);
        var parameters = new HeaderParameters(range);
        while (parameters.MoveNext())
        {
            if (TellsTypesApart(parameters))
            {
                fit = fit.With(parameters.Value, MediaTypes.Parameter(type, parameters.Name.ToString()));
            }
        }

        return fit;
    }

    public bool IsCloserThan(MediaFit other) =>
        (!Conflicts, Specificity, -Lacking, Shared).CompareTo((!other.Conflicts, other.Specificity, -other.Lacking, other.Shared)) > 0;

    private static bool TellsTypesApart(HeaderParameters parameter) =>
        !parameter.Name.IsEmpty && !parameter.IsNamed("charset") && !parameter.IsNamed("boundary") && !parameter.IsNamed("q");

    private static bool Matches(ReadOnlySpan<char> range, ReadOnlySpan<char> type)
    {
        if (range.SequenceEqual(type))
        {
            return true;
        }

        var rangeSlash = range.IndexOf('/');
        var typeSlash = type.IndexOf('/');
        if (rangeSlash < 0 || typeSlash < 0)
        {
            return range.Equals(type, AnyCase) || range is "*" or "*/*";
        }

        return HalfMatches(range.Slice(0, rangeSlash), type.Slice(0, typeSlash))
            && HalfMatches(range.Slice(rangeSlash + 1), type.Slice(typeSlash + 1));
    }

    private static bool HalfMatches(ReadOnlySpan<char> range, ReadOnlySpan<char> half)
    {
        if (range is not ['*', ..])
        {
            return half.Equals(range, AnyCase);
        }

        // *+json covers plain json too.
        return half.EndsWith(range.Slice(1), AnyCase) || (range is ['*', '+', ..] && half.Equals(range.Slice(2), AnyCase));
    }

    private MediaFit With(string inRange, string? inType) =>
        inType switch
        {
            null => this with { Lacking = Lacking + 1 },
            _ when inType.Equals(inRange, AnyCase) => this with { Shared = Shared + 1 },
            _ => this with { Conflicts = true },
        };
}
