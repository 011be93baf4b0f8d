using System.Globalization;
using System.Text;

namespace SpecMock.Generator;

/// <summary>Turns any text into C# identifiers.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a full name, and type names are built from several of these.
    private const int MaxLength = 120;

    private static readonly HashSet<string> Keywords =
    [
        .. (
            "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit extern false "
            + "finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null object operator out override params private "
            + "protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked "
            + "unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue"
        ).Split(' '),
    ];

    private static readonly Dictionary<char, string> Symbols = (
        "+Plus -Minus *Star /Slash \\Backslash <Less >Greater =Equal !Not ?Question %Percent #Hash @At $Dollar &And |Or ^Caret ~Tilde .Dot ,Comma :Colon ;Semicolon "
        + "\"Quote 'Apostrophe `Backtick (Open )Close [OpenBracket ]CloseBracket {OpenBrace }CloseBrace _Underscore ±PlusMinus °Degree €Euro £Pound"
    )
        .Split(' ')
        .Append(" Space")
        .ToDictionary(entry => entry[0], entry => entry.Substring(1));

    /// <summary>"api-keys" gives ApiKeys, "IN_STOCK" InStock, "+1" Plus1, "19th" _19th, and "&lt;=" LessEqual.</summary>
    public static string Pascal(string text) =>
        Finish(Words(text, spellSymbols: false) is { Length: > 0 } words ? words : Words(text, spellSymbols: true));

    /// <summary>The words alone, for the end of a longer name; empty if there are none.</summary>
    public static string Suffix(string text) => text.Any(char.IsLetterOrDigit) ? Pascal(text).TrimStart('_') : "";

    /// <summary>Names the symbols too, to tell apart texts that differ only in those: "m/s" gives MSlashS.</summary>
    public static string Spelled(string text) => Finish(Words(text, spellSymbols: true));

    /// <summary>"UserID" gives userID, and "URLPath" urlPath.</summary>
    public static string Camel(string pascal)
    {
        var capitals = pascal.TakeWhile(char.IsUpper).Count();
        var lowered = capitals > 1 && capitals < pascal.Length && char.IsLower(pascal[capitals]) ? capitals - 1 : capitals;
        return pascal.Substring(0, lowered).ToLowerInvariant() + pascal.Substring(lowered);
    }

    public static string Escape(string identifier) => Keywords.Contains(identifier) ? "@" + identifier : identifier;

    public static bool IsValid(string identifier) =>
        identifier.Length > 0 && !char.IsDigit(identifier[0]) && identifier.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>Cuts a long name, ending it in a hash so that it stays its own.</summary>
    public static string Shorten(string name)
    {
        if (name.Length <= MaxLength)
        {
            return name;
        }

        var hash = name.Aggregate(2166136261u, (sum, c) => (sum ^ c) * 16777619);
        return name.Substring(0, MaxLength - 9) + "_" + hash.ToString("X8", CultureInfo.InvariantCulture);
    }

    private static string Finish(string words) => words.Length == 0 ? "Empty" : Shorten(char.IsDigit(words[0]) ? "_" + words : words);

    private static string Words(string text, bool spellSymbols)
    {
        var name = new StringBuilder(text.Length);
        var isShouted = !text.Any(char.IsLower);
        var startsWord = true;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsLetterOrDigit(c))
            {
                // An underscore keeps 1.10 apart from 11.0.
                if (startsWord && char.IsDigit(c) && name.Length > 0 && char.IsDigit(name[name.Length - 1]))
                {
                    name.Append('_');
                }

                name.Append(
                    startsWord ? char.ToUpperInvariant(c)
                    : isShouted ? char.ToLowerInvariant(c)
                    : c
                );
                startsWord = false;
                continue;
            }

            var isSign = i == 0 && c is '+' or '-' && text.Length > 1 && char.IsDigit(text[1]);
            if (spellSymbols || isSign)
            {
                name.Append(Symbols.TryGetValue(c, out var word) ? word : "U" + ((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }

            startsWord = true;
        }

        return name.ToString();
    }
}
