using System.Globalization;
using System.Text;

namespace SpecMock.Generator;

/// <summary>Turns any text into C# identifiers.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a full name, and type names are built from several of these.
    private const int MaxLength = 120;

    private const string KeywordList = """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum
        event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace
        new null object operator out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc
        static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        __arglist __makeref __reftype __refvalue
        """;

    // Each symbol, followed by its name.
    private const string SymbolList = """
        +Plus -Minus *Star /Slash \Backslash <Less >Greater =Equal !Not ?Question %Percent #Hash @At $Dollar &And |Or ^Caret ~Tilde
        .Dot ,Comma :Colon ;Semicolon "Quote 'Apostrophe `Backtick (Open )Close [OpenBracket ]CloseBracket {OpenBrace }CloseBrace
        _Underscore ±PlusMinus °Degree €Euro £Pound
        """;

    private static readonly HashSet<string> Keywords = [.. SplitList(KeywordList)];

    private static readonly Dictionary<char, string> Symbols = SplitList(SymbolList)
        .Append(" Space")
        .ToDictionary(entry => entry[0], entry => entry.Substring(1));

    /// <summary>The entries of a list that is written with spaces and line breaks between them.</summary>
    public static string[] SplitList(string list) => list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>"api-keys" gives ApiKeys, "IN_STOCK" InStock, "+1" Plus1, "19th" _19th, and "&lt;=" LessEqual.</summary>
    public static string Pascal(string text)
    {
        var words = Words(text, spellSymbols: false);
        return words.Length > 0 ? Finish(words) : Spelled(text);
    }

    /// <summary>For the end of a longer name, where a leading digit needs no underscore.</summary>
    public static string Continuation(string text) => Pascal(text).TrimStart('_');

    /// <summary>As <see cref="Continuation"/>, but empty for a text with no words.</summary>
    public static string Suffix(string text) => text.Any(char.IsLetterOrDigit) ? Continuation(text) : "";

    /// <summary>Names the symbols too, to tell apart texts that differ only in those: "m/s" gives MSlashS.</summary>
    public static string Spelled(string text) => Finish(Words(text, spellSymbols: true));

    /// <summary>"UserID" gives userID, and "URLPath" urlPath.</summary>
    public static string Camel(string pascal)
    {
        var capitals = pascal.TakeWhile(char.IsUpper).Count();
        var lastCapitalStartsWord = capitals > 1 && capitals < pascal.Length && char.IsLower(pascal[capitals]);
        var lowered = lastCapitalStartsWord ? capitals - 1 : capitals;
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

        var ending = "_" + Fnv1aHash(name).ToString("X8", CultureInfo.InvariantCulture);
        return name.Substring(0, MaxLength - ending.Length) + ending;
    }

    // string.GetHashCode differs from one process to the next.
    private static uint Fnv1aHash(string text) => text.Aggregate(2166136261u, (hash, c) => (hash ^ c) * 16777619);

    private static string Finish(string words)
    {
        if (words.Length == 0)
        {
            return "Empty";
        }

        return Shorten(char.IsDigit(words[0]) ? "_" + words : words);
    }

    private static string Words(string text, bool spellSymbols)
    {
        var name = new StringBuilder(text.Length);
        var isShouted = !text.Any(char.IsLower);
        var startsWord = true;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (!char.IsLetterOrDigit(c))
            {
                var isSign = i == 0 && StartsWithSignedNumber(text);
                if (spellSymbols || isSign)
                {
                    name.Append(NameOfSymbol(c));
                }

                startsWord = true;
            }
            else if (startsWord)
            {
                StartWord(name, c);
                startsWord = false;
            }
            else
            {
                name.Append(isShouted ? char.ToLowerInvariant(c) : c);
            }
        }

        return name.ToString();
    }

    private static void StartWord(StringBuilder name, char first)
    {
        // An underscore keeps 1.10 apart from 11.0.
        var followsDigit = name.Length > 0 && char.IsDigit(name[name.Length - 1]);
        if (followsDigit && char.IsDigit(first))
        {
            name.Append('_');
        }

        name.Append(char.ToUpperInvariant(first));
    }

    private static bool StartsWithSignedNumber(string text) => text.Length > 1 && text[0] is '+' or '-' && char.IsDigit(text[1]);

    private static string NameOfSymbol(char symbol) =>
        Symbols.TryGetValue(symbol, out var name) ? name : "U" + ((int)symbol).ToString("X4", CultureInfo.InvariantCulture);
}
