namespace SpecMock.Contracts;

/// <summary>How closely a media range, from a document or an Accept header, fits a media type that it covers.</summary>
/// <param name="Specificity">Greater for fewer wildcards.</param>
/// <param name="Shared">How many of the range's parameters the type has too.</param>
/// <param name="Lacking">How many of them it lacks.</param>
/// <param name="Conflicts">Whether it has one of them with another value.</param>
internal readonly record struct MediaFit(int Specificity, int Shared, int Lacking, bool Conflicts)
{
    /// <summary>Null if type or subtype differ.</summary>
    public static MediaFit? Of(string range, string type)
    {
        var essence = MediaTypes.Essence(range);
        if (!Matches(essence, MediaTypes.Essence(type)))
        {
            return null;
        }

        var fit = new MediaFit(essence.Contains('*') ? essence.Length : int.MaxValue, 0, 0, Conflicts: false);
        foreach (var parameter in MediaTypes.Parameters(range).Where(TellsTypesApart))
        {
            fit = MediaTypes.Parameter(type, parameter.Name) switch
            {
                null => fit with { Lacking = fit.Lacking + 1 },
                var value when value.Equals(parameter.Value, StringComparison.OrdinalIgnoreCase) => fit with { Shared = fit.Shared + 1 },
                _ => fit with { Conflicts = true },
            };
        }

        return fit;
    }

    public bool IsCloserThan(MediaFit other) =>
        (!Conflicts, Specificity, -Lacking, Shared).CompareTo((!other.Conflicts, other.Specificity, -other.Lacking, other.Shared)) > 0;

    private static bool TellsTypesApart(Field parameter) => parameter.Name is not ("" or "charset" or "boundary" or "q");

    private static bool Matches(string range, string type)
    {
        var rangeSlash = range.IndexOf('/');
        var typeSlash = type.IndexOf('/');
        if (rangeSlash < 0 || typeSlash < 0)
        {
            return range == type || range is "*" or "*/*";
        }

        return HalfMatches(range.AsSpan(0, rangeSlash), type.AsSpan(0, typeSlash))
            && HalfMatches(range.AsSpan(rangeSlash + 1), type.AsSpan(typeSlash + 1));
    }

    private static bool HalfMatches(ReadOnlySpan<char> range, ReadOnlySpan<char> half)
    {
        if (range is not ['*', ..])
        {
            return half.SequenceEqual(range);
        }

        // *+json covers plain json too.
        return half.EndsWith(range.Slice(1)) || (range is ['*', '+', ..] && half.SequenceEqual(range.Slice(2)));
    }
}
