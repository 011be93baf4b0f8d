using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>One character out of a set of code points: a literal, a class, an escape such as <c>\d</c>, or the dot.</summary>
internal sealed class CharacterSet : PatternNode
{
    public const int MaxCodePoint = 0x10FFFF;

    // In the order of UnicodeCategory.
    private static readonly string[] CategoryCodes =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly string[] CategoryNames =
    [
        "Uppercase_Letter",
        "Lowercase_Letter",
        "Titlecase_Letter",
        "Modifier_Letter",
        "Other_Letter",
        "Nonspacing_Mark",
        "Spacing_Mark",
        "Enclosing_Mark",
        "Decimal_Number",
        "Letter_Number",
        "Other_Number",
        "Space_Separator",
        "Line_Separator",
        "Paragraph_Separator",
        "Control",
        "Format",
        "Surrogate",
        "Private_Use",
        "Connector_Punctuation",
        "Dash_Punctuation",
        "Open_Punctuation",
        "Close_Punctuation",
        "Initial_Punctuation",
        "Final_Punctuation",
        "Other_Punctuation",
        "Math_Symbol",
        "Currency_Symbol",
        "Modifier_Symbol",
        "Other_Symbol",
        "Unassigned",
    ];

    public List<(int First, int Last)> Ranges { get; } = [];

    /// <summary>Unicode general categories by their codes, such as L or Nd.</summary>
    public List<(string Code, bool IsExcluded)> Categories { get; } = [];

    public bool IsNegated { get; set; }

    /// <summary>The code point, if this is a lone literal.</summary>
    public int? Single => !IsNegated && Categories.Count == 0 && Ranges is [var only] && only.First == only.Last ? only.First : null;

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
        var code = name switch
        {
            "L" or "M" or "N" or "P" or "S" or "Z" or "C" => name,
            "Letter" or "Mark" or "Number" or "Punctuation" or "Symbol" => name.Substring(0, 1),
            "Separator" => "Z",
            "Other" => "C",
            "digit" => "Nd",
            _ => Array.IndexOf(CategoryNames, name) is >= 0 and var index
                ? CategoryCodes[index]
                : Array.Find(CategoryCodes, known => known == name),
        };
        return code is not null ? new CharacterSet { Categories = { (code, complement) } }
            : name == "ASCII" ? OfRanges("\0\u007F", complement)
            : null;
    }

    public void Add(CharacterSet other)
    {
        Ranges.AddRange(other.Ranges);
        Categories.AddRange(other.Categories);
    }

    public bool Contains(int codePoint) =>
        IsNegated
        != (
            Ranges.Exists(range => range.First <= codePoint && codePoint <= range.Last)
            || Categories.Exists(category =>
                category.IsExcluded != CategoryOf(codePoint).StartsWith(category.Code, StringComparison.Ordinal)
            )
        );

    private static string CategoryOf(int codePoint) =>
        CategoryCodes[
            (int)(
                codePoint <= char.MaxValue
                    ? CharUnicodeInfo.GetUnicodeCategory((char)codePoint)
                    : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0)
            )
        ];
}
