namespace SpecMock.Contracts;

/// <summary>How closely a media range, from a document or an Accept header, fits a media type that it covers.</summary>
/// <param name="Specificity">Greater for fewer wildcards.</param>
/// <param name="Shared">How many of the range's parameters the type has too.</param>
/// <param name="Lacking">How many of them it lacks.</param>
/// <param name="Conflicts">Whether it has one of them with another value.</param>
internal readonly record struct MediaFit(int Specificity, int Shared, int Lacking, bool Conflicts)
{
    public bool IsCloserThan(MediaFit other) =>
        (!Conflicts, Specificity, -Lacking, Shared).CompareTo((!other.Conflicts, other.Specificity, -other.Lacking, other.Shared)) > 0;

    /// <summary>Takes one more parameter of the range into account.</summary>
    public MediaFit With(string inRange, string? inType) =>
        inType switch
        {
            null => this with { Lacking = Lacking + 1 },
            _ when inType.Equals(inRange, StringComparison.OrdinalIgnoreCase) => this with { Shared = Shared + 1 },
            _ => this with { Conflicts = true },
        };
}
