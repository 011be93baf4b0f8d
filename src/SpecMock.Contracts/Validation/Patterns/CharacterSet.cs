namespace SpecMock.Contracts;

/// <summary>One character out of a set of code points: a literal, a class, an escape such as <c>\d</c>, or the dot.</summary>
internal sealed class CharacterSet : PatternNode
{
    public const int MaxCodePoint = 0x10FFFF;

    public List<(int First, int Last)> Ranges { get; } = [];

    /// <summary>Unicode general categories by their codes, such as L or Nd.</summary>
    public List<(string Code, bool IsExcluded)> Categories { get; } = [];

    public bool IsNegated { get; set; }

    /// <summary>The code point, if this is a lone literal.</summary>
    public int? Single
    {
        get
        {
            var isOneRange = !IsNegated && Categories.Count == 0 && Ranges.Count == 1;
            return isOneRange && Ranges[0].First == Ranges[0].Last ? Ranges[0].First : null;
        }
    }

    public static CharacterSet Of(int codePoint) => new() { Ranges = { (codePoint, codePoint) } };

    /// <summary>From pairs of characters in ascending order, each the first and last of a range.</summary>
    public static CharacterSet OfRanges(string pairs, bool complement)
    {
        var set = new CharacterSet();
        var next = 0;
        for (var i = 0; i < pairs.Length; i += 2)
        {
            set.Ranges.Add(complement ? (next, pairs[i] - 1) : (pairs[i], pairs[i + 1]));
            next = pairs[i + 1] + 1;
        }

        if (complement)
        {
            set.Ranges.Add((next, MaxCodePoint));
        }

        set.Ranges.RemoveAll(range => range.First > range.Last);
        return set;
    }

    /// <summary>The set of <c>\p{name}</c>; null for scripts and other properties that .NET has no table for.</summary>
    public static CharacterSet? OfProperty(string name, bool complement)
    {
        name = name.Replace("General_Category=", "").Replace("gc=", "");
        if (GeneralCategories.Find(name) is { } code)
        {
            return new CharacterSet { Categories = { (code, complement) } };
        }

        return name == "ASCII" ? OfRanges("\0\u007F", complement) : null;
    }

    public void Add(CharacterSet other)
    {
        Ranges.AddRange(other.Ranges);
        Categories.AddRange(other.Categories);
    }

    public bool Contains(int codePoint)
    {
        var isListed = IsInRanges(codePoint) || IsInCategories(codePoint);
        return IsNegated ? !isListed : isListed;
    }

    private bool IsInRanges(int codePoint) => Ranges.Exists(range => range.First <= codePoint && codePoint <= range.Last);

    private bool IsInCategories(int codePoint) =>
        Categories.Exists(category => GeneralCategories.Contains(category.Code, codePoint) != category.IsExcluded);
}
