using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>Unicode's general categories by their codes: two letters such as Nd, or one for a whole group such as N.</summary>
internal static class GeneralCategories
{
    // In the order of UnicodeCategory.
    private static readonly string[] Codes =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly string[] Names =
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

    /// <summary>The code for any of a category's names; null if it names none.</summary>
    public static string? Find(string name) =>
        name switch
        {
            "L" or "M" or "N" or "P" or "S" or "Z" or "C" => name,
            "Letter" or "Mark" or "Number" or "Punctuation" or "Symbol" => name.Substring(0, 1),
            "Separator" => "Z",
            "Other" => "C",
            "digit" => "Nd",
            _ when Array.IndexOf(Codes, name) >= 0 => name,
            _ => FindByLongName(name),
        };

    public static bool Contains(string code, int codePoint) => Codes[(int)CategoryOf(codePoint)].StartsWith(code, StringComparison.Ordinal);

    private static string? FindByLongName(string name)
    {
        var index = Array.IndexOf(Names, name);
        return index < 0 ? null : Codes[index];
    }

    private static UnicodeCategory CategoryOf(int codePoint) =>
        codePoint <= char.MaxValue
            ? CharUnicodeInfo.GetUnicodeCategory((char)codePoint)
            : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0);
}
