using System.Globalization;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

/// <summary>Reads the regular expressions of ECMA-262, and the few habits from other dialects whose meaning is plain.</summary>
internal sealed partial class PatternParser
{
    private const int MaxNesting = 100;
    private const string LineBreakRanges = "\n\n\r\r\u2028\u2029";

    private static readonly string[] NonCapturingOpenings = ["?:", "?=", "?!", "?<=", "?<!"];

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
            if (!parser.AtEnd)
            {
                return null;
            }

            return new ParsedPattern(root)
            {
                IsStandard = parser.isStandard,
                IsExact = parser.isExact,
                NamesSurrogates = parser.namesSurrogates,
            };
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
        nesting++;
        Require(nesting <= MaxNesting);
        List<PatternNode> options = [ReadSequence()];
        while (Take("|"))
        {
            options.Add(ReadSequence());
        }

        nesting--;
        return options.Count == 1 ? options[0] : new Alternatives(options);
    }

    private Sequence ReadSequence()
    {
        var items = new List<PatternNode>();
        while (!AtEnd && source[position] is not ('|' or ')'))
        {
            items.Add(ReadQuantifier(ReadAtom()));
        }

        return new Sequence(items);
    }

    private PatternNode ReadAtom()
    {
        var first = ReadCodePoint();
        Require(first is not ('*' or '+' or '?'));
        return first switch
        {
            '^' => new Assertion("^"),
            '$' => new Assertion(@"\z"),
            '.' => CharacterSet.OfRanges(LineBreakRanges, complement: true),
            '(' => ReadGroup(),
            '[' => ReadClass(),
            '\\' => ReadEscape(),
            _ => CharacterSet.Of(first),
        };
    }

    private PatternNode ReadQuantifier(PatternNode atom)
    {
        if (ReadBounds() is not { } bounds)
        {
            return atom;
        }

        Require(bounds.Max is null || bounds.Max >= bounds.Min);
        return new Repeat(atom, bounds.Min, bounds.Max) { IsLazy = Take("?") };
    }

    private (int Min, int? Max)? ReadBounds()
    {
        if (Take("*"))
        {
            return (0, null);
        }

        if (Take("+"))
        {
            return (1, null);
        }

        if (Take("?"))
        {
            return (0, 1);
        }

        return ReadBraces();
    }

    /// <summary>A brace that starts no quantifier is a literal.</summary>
    private (int Min, int? Max)? ReadBraces()
    {
        var start = position;
        if (Take("{"))
        {
            var min = ReadNumber();
            var max = Take(",") ? ReadNumber() : min;
            var hasNumber = min is not null || max is not null;
            if (hasNumber && Take("}"))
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
        foreach (var opening in NonCapturingOpenings)
        {
            if (Take(opening))
            {
                return ReadGroupBody(opening, number: 0);
            }
        }

        if (Take("?<") || TakeForeign("?P<"))
        {
            groupNumbers[ReadUntil('>')] = groups + 1;
        }
        else if (Take("?"))
        {
            return ReadFlags();
        }

        groups++;
        return ReadGroupBody(opening: "", number: groups);
    }

    /// <summary>The rest of <c>(?i)</c>, or of a group with flags such as <c>(?i:...)</c>.</summary>
    private PatternNode ReadFlags()
    {
        if (TakeForeign("i)"))
        {
            return new Assertion("(?i)");
        }

        var flags = ReadUntil(':');
        Require(flags.All(flag => flag is 'i' or 'm' or 's' or '-'));
        isExact &= flags is "i" or "-i";
        return ReadGroupBody($"?{flags}:", number: 0);
    }

    private Group ReadGroupBody(string opening, int number)
    {
        var body = ReadAlternatives();
        Require(Take(")"));
        return new Group(opening, body, number);
    }

    private CharacterSet ReadClass()
    {
        var set = new CharacterSet { IsNegated = Take("^") };

        // "[]...]" starts with a literal bracket in most other dialects.
        var mayStartWithBracket = IsNext("]") && source.IndexOf(']', position + 1) >= 0;
        isExact &= !mayStartWithBracket;
        while (!Take("]"))
        {
            // POSIX classes and Java's intersections parse, but not as their authors meant.
            var isPosixClass = IsNext("[:") && source.IndexOf(":]", position, StringComparison.Ordinal) > 0;
            var isIntersection = IsNext("&&[");
            isExact &= !isPosixClass && !isIntersection;
            ReadMemberOrRange(set);
        }

        return set;
    }

    private void ReadMemberOrRange(CharacterSet set)
    {
        var first = ReadClassMember();
        if (first.Single is not { } from || !TakeRangeDash())
        {
            set.Add(first);
            return;
        }

        var last = ReadClassMember();
        if (last.Single is not { } to)
        {
            // In [a-\d] the dash stands for itself.
            set.Add(CharacterSet.Of('-'));
            set.Add(last);
            set.Add(first);
            return;
        }

        Require(from <= to);
        var overlapsSurrogates = from <= '\uDFFF' && to >= '\uD800';
        namesSurrogates |= overlapsSurrogates && to <= char.MaxValue;
        set.Ranges.Add((from, to));
    }

    /// <summary>A dash at the end of a class stands for itself.</summary>
    private bool TakeRangeDash() => !IsNext("-]") && Take("-");

    private CharacterSet ReadClassMember()
    {
        if (Take(@"\b"))
        {
            return CharacterSet.Of('\b');
        }

        return Take("\\") ? ReadCharacterEscape() : CharacterSet.Of(ReadCodePoint());
    }

    private int ReadCodePoint()
    {
        Require(!AtEnd);
        var isPair = char.IsSurrogatePair(source, position);
        var codePoint = isPair ? char.ConvertToUtf32(source, position) : source[position];
        position += isPair ? 2 : 1;
        return codePoint;
    }

    /// <summary>Null if no digit is next. A number too large for an integer counts as the largest.</summary>
    private int? ReadNumber()
    {
        var digits = source.Substring(position, AsciiChars.CountDigits(source.AsSpan(position)));
        if (digits.Length == 0)
        {
            return null;
        }

        position += digits.Length;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue;
    }

    private string ReadUntil(char end)
    {
        var start = position;
        var stop = source.IndexOf(end, start);
        Require(stop > start);
        position = stop + 1;
        return source.Substring(start, stop - start);
    }

    private bool IsNext(string text) => source.AsSpan(position).StartsWith(text.AsSpan());

    private bool Take(string text)
    {
        if (!IsNext(text))
        {
            return false;
        }

        position += text.Length;
        return true;
    }

    /// <summary>Takes syntax that only other dialects have.</summary>
    private bool TakeForeign(string text)
    {
        if (!Take(text))
        {
            return false;
        }

        isStandard = false;
        return true;
    }
}
