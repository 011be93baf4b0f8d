using System.Globalization;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

/// <summary>Reads the regular expressions of ECMA-262, and the few habits from other dialects whose meaning is plain.</summary>
internal sealed partial class PatternParser
{
    private const int MaxNesting = 100;

    private readonly string source;
    private readonly Dictionary<string, int> groupNumbers = [];
    private int position;
    private int groups;
    private int nesting;
    private bool isStandard = true;
    private bool isExact = true;
    private bool namesSurrogates;

    private PatternParser(string source) => this.source = source;

    private bool AtEnd => position >= source.Length;

    /// <summary>Null if the pattern is malformed.</summary>
    public static ParsedPattern? Parse(string source)
    {
        try
        {
            var parser = new PatternParser(source);
            var root = parser.ReadAlternatives();
            return parser.AtEnd
                ? new ParsedPattern(root)
                {
                    IsStandard = parser.isStandard,
                    IsExact = parser.isExact,
                    NamesSurrogates = parser.namesSurrogates,
                }
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static void Require(bool isWellFormed)
    {
        if (!isWellFormed)
        {
            throw new FormatException();
        }
    }

    private PatternNode ReadAlternatives()
    {
        Require(++nesting <= MaxNesting);
        var options = new List<PatternNode>();
        do
        {
            var items = new List<PatternNode>();
            while (!AtEnd && source[position] is not ('|' or ')'))
            {
                items.Add(ReadQuantifier(ReadAtom()));
            }

            options.Add(new Sequence(items));
        } while (Take("|"));

        nesting--;
        return options.Count == 1 ? options[0] : new Alternatives(options);
    }

    private PatternNode ReadAtom()
    {
        Require(source[position] is not ('*' or '+' or '?'));
        return Take("^") ? new Assertion("^")
            : Take("$") ? new Assertion(@"\z")
            : Take(".") ? CharacterSet.OfRanges("\n\n\r\r\u2028\u2029", complement: true)
            : Take("(") ? ReadGroup()
            : Take("[") ? ReadClass()
            : Take("\\") ? ReadEscape()
            : CharacterSet.Of(ReadCodePoint());
    }

    private PatternNode ReadQuantifier(PatternNode atom)
    {
        var bounds =
            Take("*") ? (0, null)
            : Take("+") ? (1, null)
            : Take("?") ? (0, 1)
            : ReadBraces();
        if (bounds is not var (min, max))
        {
            return atom;
        }

        Require(!(max < min));
        return new Repeat(atom, min, max) { IsLazy = Take("?") };
    }

    /// <summary>A brace that starts no quantifier is a literal.</summary>
    private (int Min, int? Max)? ReadBraces()
    {
        var start = position;
        if (Take("{"))
        {
            var min = ReadNumber();
            var max = Take(",") ? ReadNumber() : min;
            if (Take("}") && (min ?? max) is not null)
            {
                // {,5} is text in ECMA-262 and a quantifier in Python.
                isExact &= min is not null;
                return (min ?? 0, max);
            }
        }

        position = start;
        return null;
    }

    private PatternNode ReadGroup()
    {
        var opening =
            Take("?:") ? "?:"
            : Take("?=") ? "?="
            : Take("?!") ? "?!"
            : Take("?<=") ? "?<="
            : Take("?<!") ? "?<!"
            : "";
        if (opening == "" && (Take("?<") || TakeForeign("?P<")))
        {
            groupNumbers[ReadUntil('>')] = groups + 1;
        }
        else if (opening == "" && Take("?"))
        {
            if (TakeForeign("i)"))
            {
                return new Assertion("(?i)");
            }

            var flags = ReadUntil(':');
            Require(flags.Trim('i', 'm', 's', '-').Length == 0);
            isExact &= flags is "i" or "-i";
            opening = $"?{flags}:";
        }

        var number = opening == "" ? ++groups : 0;
        var body = ReadAlternatives();
        Require(Take(")"));
        return new Group(opening, body, number);
    }

    private CharacterSet ReadClass()
    {
        var set = new CharacterSet { IsNegated = Take("^") };

        // "[]...]" starts with a literal bracket in most other dialects.
        isExact &= !IsNext("]") || source.IndexOf(']', position + 1) < 0;
        while (!Take("]"))
        {
            // POSIX classes and Java's intersections parse, but not as their authors meant.
            isExact &= !(IsNext("[:") && source.IndexOf(":]", position, StringComparison.Ordinal) > 0) && !IsNext("&&[");
            var first = ReadClassMember();
            if (first.Single is { } from && !IsNext("-]") && Take("-"))
            {
                var last = ReadClassMember();
                if (last.Single is { } to)
                {
                    Require(from <= to);
                    namesSurrogates |= from <= 0xDFFF && to is >= 0xD800 and <= char.MaxValue;
                    set.Ranges.Add((from, to));
                    continue;
                }

                set.Add(CharacterSet.Of('-'));
                set.Add(last);
            }

            set.Add(first);
        }

        return set;
    }

    private CharacterSet ReadClassMember() =>
        Take(@"\b") ? CharacterSet.Of('\b')
        : Take("\\") ? ReadCharacterEscape()
        : CharacterSet.Of(ReadCodePoint());

    private int ReadCodePoint()
    {
        Require(!AtEnd);
        var c = source[position++];
        return char.IsHighSurrogate(c) && !AtEnd && char.IsLowSurrogate(source[position]) ? char.ConvertToUtf32(c, source[position++]) : c;
    }

    private int? ReadNumber()
    {
        var digits = source.Substring(position, AsciiChars.CountDigits(source.AsSpan(position)));
        position += digits.Length;
        return digits.Length == 0 ? null
            : int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
            : int.MaxValue;
    }

    private string ReadUntil(char end)
    {
        var (start, stop) = (position, source.IndexOf(end, position));
        Require(stop > start);
        position = stop + 1;
        return source.Substring(start, stop - start);
    }

    private bool IsNext(string text) => source.AsSpan(position).StartsWith(text.AsSpan());

    private bool Take(string text)
    {
        var isNext = IsNext(text);
        position += isNext ? text.Length : 0;
        return isNext;
    }

    private bool TakeForeign(string text)
    {
        var isNext = Take(text);
        isStandard &= !isNext;
        return isNext;
    }
}
