namespace SpecMock.Contracts;

/// <summary>A media type from a document or an Accept header, which may hold wildcards.</summary>
internal sealed class MediaRange
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly string essence;
    private readonly bool isOneType;

    /// <summary>Those that tell types apart.</summary>
    private readonly List<Field> parameters = [];

    public MediaRange(string text)
    {
        essence = MediaTypes.WrittenEssence(text).ToString();
        isOneType = !essence.Contains('*');
        HasWildcard = text.Contains('*');
        var written = new HeaderParameters(text);
        while (written.MoveNext())
        {
            if (TellsTypesApart(written))
            {
                parameters.Add(new Field(written.Name.ToString(), written.Value));
            }
        }
    }

    public bool HasWildcard { get; }

    /// <summary>Null if type or subtype differ.</summary>
    public MediaFit? Fit(string type)
    {
        var written = MediaTypes.WrittenEssence(type);
        var isCovered = isOneType ? written.Equals(essence.AsSpan(), AnyCase) : WildcardCovers(essence.AsSpan(), written);
        if (!isCovered)
        {
            return null;
        }

        var specificity = isOneType ? int.MaxValue : essence.Length;
        var fit = new MediaFit(specificity, Shared: 0, Lacking: 0, Conflicts: false);
        foreach (var parameter in parameters)
        {
            fit = fit.With(parameter.Value, MediaTypes.Parameter(type, parameter.Name));
        }

        return fit;
    }

    private static bool TellsTypesApart(HeaderParameters parameter) =>
        !parameter.Name.IsEmpty && !parameter.IsNamed("charset") && !parameter.IsNamed("boundary") && !parameter.IsNamed("q");

    private static bool WildcardCovers(ReadOnlySpan<char> range, ReadOnlySpan<char> type)
    {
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
}
