using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SpecMock.OpenApi.Queries;

/// <summary>Reads the words, strings and numbers of a query.</summary>
internal sealed class QueryScanner(string text)
{
    private const long LargestExactInteger = (1L << 53) - 1;

    private static readonly Regex IntegerSyntax = new(@"\G(?:0|-?[1-9][0-9]*)(?![0-9])");
    private static readonly Regex NumberSyntax = new(@"\G-?(?:0|[1-9][0-9]*)(?![0-9])(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?");

    public int Offset { get; set; }

    public bool IsAtEnd => Offset == text.Length;

    /// <summary>Zero at the end.</summary>
    public char Next => IsAtEnd ? '\0' : text[Offset];

    public bool IsAtNumber => Next is '-' or (>= '0' and <= '9');

    public bool IsAtString => Next is '\'' or '"';

    public bool Take(string symbol)
    {
        var isThere = string.CompareOrdinal(text, Offset, symbol, 0, symbol.Length) == 0;
        Offset += isThere ? symbol.Length : 0;
        return isThere;
    }

    /// <summary>Takes a symbol with the blanks on both sides of it, or else nothing.</summary>
    public bool TakeSpaced(string symbol)
    {
        var start = Offset;
        SkipBlanks();
        if (!Take(symbol))
        {
            Offset = start;
            return false;
        }

        SkipBlanks();
        return true;
    }

    public void SkipBlanks() => TakeWhile(character => character is ' ' or '\t' or '\r' or '\n');

    public string TakeWhile(Func<char, bool> belongs)
    {
        var start = Offset;
        while (!IsAtEnd && belongs(Next))
        {
            Offset++;
        }

        return text.Substring(start, Offset - start);
    }

    public QuerySyntaxException Expected(string what, string advice = "")
    {
        var found = IsAtEnd ? "the end" : Excerpt.Quote(text.Substring(Offset, char.IsSurrogatePair(text, Offset) ? 2 : 1));
        return new QuerySyntaxException($"Expected {what}, but found {found}. {advice}".TrimEnd(), Offset);
    }

    public int ReadCodePoint()
    {
        var isPair = char.IsSurrogatePair(text, Offset);
        var codePoint = isPair ? char.ConvertToUtf32(text, Offset) : Next;
        Offset += isPair ? 2 : 1;
        return codePoint;
    }

    public long ReadInteger()
    {
        var start = Offset;
        var digits = Read(IntegerSyntax) ?? throw Expected("a whole number without leading zeros");
        var isLong = long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        if (!isLong || number is > LargestExactInteger or < -LargestExactInteger)
        {
            throw new QuerySyntaxException("The index is too large.", start);
        }

        return number;
    }

    public string ReadNumber() => Read(NumberSyntax) ?? throw Expected("a number without leading zeros");

    public string ReadString()
    {
        var quote = Next;
        var value = new StringBuilder();
        Offset++;
        while (Next != quote)
        {
            if (Next < ' ')
            {
                throw Expected($"the closing {quote}");
            }

            var character = Next;
            Offset++;
            value.Append(character == '\\' ? ReadEscape(quote) : character.ToString());
        }

        Offset++;
        return value.ToString();
    }

    private string? Read(Regex syntax)
    {
        var match = syntax.Match(text, Offset);
        Offset += match.Length;
        return match.Success ? match.Value : null;
    }

    private string ReadEscape(char quote)
    {
        if (Take("u"))
        {
            return ReadUnicodeEscape();
        }

        var character = Next switch
        {
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            '/' or '\\' => Next,
            _ when Next == quote => quote,
            _ => throw Expected(@"an escape such as \n or \u00E9", "Write a backslash itself twice."),
        };
        Offset++;
        return character.ToString();
    }

    private string ReadUnicodeEscape()
    {
        var first = ReadCodeUnit();
        if (!char.IsSurrogate(first))
        {
            return first.ToString();
        }

        var second = Take(@"\u") ? ReadCodeUnit() : '\0';
        if (!char.IsSurrogatePair(first, second))
        {
            throw new QuerySyntaxException("The escape is half of a surrogate pair.", Offset);
        }

        return new string([first, second]);
    }

    private char ReadCodeUnit()
    {
        var unit = 0;
        for (var i = 0; i < 4; i++)
        {
            unit = (unit * 16) + (Uri.IsHexDigit(Next) ? Uri.FromHex(Next) : throw Expected("four hexadecimal digits"));
            Offset++;
        }

        return (char)unit;
    }
}
