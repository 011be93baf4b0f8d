namespace SpecMock.Contracts;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class NearestName
{
    /// <summary>Null when nothing is near. Differences of case and separators are the nearest; ties go by ordinal order.</summary>
    public static string? Find(string wrong, IEnumerable<string> candidates)
    {
        var letters = Normalize(wrong);
        string? nearest = null;
        var least = int.MaxValue;
        foreach (var candidate in candidates)
        {
            var other = Normalize(candidate);
            var allowed = Math.Min(3, Math.Max(letters.Length, other.Length) / 3);
            var distance =
                candidate == wrong ? -1
                : Math.Abs(letters.Length - other.Length) > allowed ? int.MaxValue
                : Distance(letters, other);
            if (distance <= allowed && (distance < least || (distance == least && string.CompareOrdinal(candidate, nearest) < 0)))
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    /// <summary>The name without what naming conventions differ in.</summary>
    public static string Normalize(string name) => name.Replace("_", "").Replace("-", "").Replace(" ", "").ToLowerInvariant();

    /// <summary>Edit distance in which swapping two neighbours is one edit.</summary>
    private static int Distance(string left, string right)
    {
        var (older, previous, current) = (new int[right.Length + 1], new int[right.Length + 1], new int[right.Length + 1]);
        for (var i = 0; i <= left.Length; i++)
        {
            (older, previous, current) = (previous, current, older);
            for (var j = 0; j <= right.Length; j++)
            {
                current[j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(previous[j], current[j - 1]) + 1, previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
                }
            }
        }

        return current[right.Length];
    }
}
