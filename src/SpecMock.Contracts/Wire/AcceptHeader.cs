using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>RFC 9110, section 12.5.1.</summary>
internal static class AcceptHeader
{
    // Less than the smallest step of q, so that it only breaks ties.
    private const double ShareWhenParametersDiffer = 0.9999;

    /// <summary>How much an Accept header wants a type, from 0 to 1. No header accepts everything.</summary>
    public static double Quality(string? accept, string contentType)
    {
        if (string.IsNullOrWhiteSpace(accept))
        {
            return 1;
        }

        string? closest = null;
        MediaFit closestFit = default;
        foreach (var range in Ranges(accept!))
        {
            if (new MediaRange(range).Fit(contentType) is { Conflicts: false } fit && (closest is null || fit.IsCloserThan(closestFit)))
            {
                closest = range;
                closestFit = fit;
            }
        }

        if (closest is null)
        {
            return 0;
        }

        // Clients add parameters that documents leave out, so such a type is wanted too, after one that has them.
        var weight = WeightOf(closest);
        return closestFit.Lacking > 0 ? weight * ShareWhenParametersDiffer : weight;
    }

    public static bool AcceptsAnything(string? accept) =>
        string.IsNullOrWhiteSpace(accept) || Ranges(accept!).Exists(range => MediaTypes.Essence(range) == "*/*");

    /// <summary>Where the header first names a range that covers the type; -1 if nowhere.</summary>
    public static int PositionOf(string accept, string contentType) =>
        Ranges(accept).FindIndex(range => MediaTypes.Covers(range, contentType));

    private static List<string> Ranges(string accept) => Fields.SplitOutsideQuotes(accept, ',');

    private static double WeightOf(string range) =>
        double.TryParse(MediaTypes.Parameter(range, "q"), NumberStyles.Float, CultureInfo.InvariantCulture, out var weight) ? weight : 1;
}
