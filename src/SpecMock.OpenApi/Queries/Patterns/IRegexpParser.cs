using System.Globalization;

namespace SpecMock.OpenApi.Queries.Patterns;

/// <summary>Parses I-Regexp (RFC 9485). <c>^</c> and <c>$</c> are anchors, as they are after the RFC's mapping to ECMAScript.</summary>
internal sealed class IRegexpParser
{
    private const int DeepestNesting = 64;
    private const string Escapable = @"()*+-.?[\]^{|}";

    private readonly QueryScanner scanner;

    private IRegexpParser(string source) => scanner = new QueryScanner(source);

    /// <summary>Null if the text is no I-Regexp.</summary>
    public static PatternNode? Parse(string source)
    {
        var parser = new IRegexpParser(source);
        var pattern = parser.ReadAlternatives(depth: 0);
        return parser.scanner.IsAtEnd ? pattern : null;
    }

    private PatternNode.Alternatives? ReadAlternatives(int depth)
    {
        var options = new List<PatternNode>();
        do
        {
            if (depth > DeepestNesting || ReadSequence(depth) is not { } option)
            {
                return null;
            }

            options.Add(option);
        } while (scanner.Take("|"));

        return new PatternNode.Alternatives(options);
    }

    private PatternNode.Sequence? ReadSequence(int depth)
    {
        var items = new List<PatternNode>();
        while (!scanner.IsAtEnd && scanner.Next is not ('|' or ')'))
        {
            if (ReadAtom(depth) is not { } atom || ReadQuantifier(atom) is not { } piece)
            {
                return null;
            }

            items.Add(piece);
        }

        return new PatternNode.Sequence(items);
    }

    private PatternNode? ReadAtom(int depth)
    {
        if (scanner.Take("("))
        {
            var inner = ReadAlternatives(depth + 1);
            return scanner.Take(")") ? inner : null;
        }

        if (scanner.Take("["))
        {
            return ReadClass();
        }

        if (scanner.Take("."))
        {
            return CharacterSet.OfRanges("\n\n\r\r", complement: true);
        }

        if (scanner.Take("^"))
        {
            return PatternMachine.Start;
        }

        return scanner.Take("$") ? PatternMachine.End : ReadCharacter(forbidden: "*+?]{}");
    }

    private PatternNode? ReadQuantifier(PatternNode atom)
    {
        if (scanner.Take("*"))
        {
            return new PatternNode.Repeat(atom, 0, null);
        }

        if (scanner.Take("+"))
        {
            return new PatternNode.Repeat(atom, 1, null);
        }

        if (scanner.Take("?"))
        {
            return new PatternNode.Repeat(atom, 0, 1);
        }

        if (!scanner.Take("{"))
        {
            return atom;
        }

        var min = ReadCount();
        var max = scanner.Take(",") ? ReadCount() : min;
        return min is null || max < min || !scanner.Take("}") ? null : new PatternNode.Repeat(atom, min.Value, max);
    }

    private int? ReadCount()
    {
        var digits = scanner.TakeWhile(character => character is >= '0' and <= '9');
        if (digits.Length == 0)
        {
            return null;
        }

        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : int.MaxValue;
    }

    private CharacterSet? ReadClass()
    {
        var set = new CharacterSet { IsNegated = scanner.Take("^") };
        var part = scanner.Take("-") ? CharacterSet.Of('-') : ReadRange();
        while (part is not null)
        {
            set.Add(part);
            if (scanner.Take("-]"))
            {
                set.Add(CharacterSet.Of('-'));
                return set;
            }

            if (scanner.Take("]"))
            {
                return set;
            }

            part = ReadRange();
        }

        return null;
    }

    private CharacterSet? ReadRange()
    {
        const string Forbidden = "-[]";
        var part = ReadCharacter(Forbidden);
        var end = scanner.Offset;
        if (part?.Single is not { } first || !scanner.Take("-") || scanner.Next == ']')
        {
            scanner.Offset = end;
            return part;
        }

        var last = ReadCharacter(Forbidden)?.Single;
        return last >= first ? new CharacterSet { Ranges = { (first, last.Value) } } : null;
    }

    private CharacterSet? ReadCharacter(string forbidden)
    {
        if (scanner.Take("\\"))
        {
            return ReadEscape();
        }

        return scanner.IsAtEnd || forbidden.Contains(scanner.Next) ? null : CharacterSet.Of(scanner.ReadCodePoint());
    }

    private CharacterSet? ReadEscape()
    {
        var isComplement = scanner.Take("P{");
        if (isComplement || scanner.Take("p{"))
        {
            var code = scanner.TakeWhile(char.IsLetter);
            var isCategory = code != "Cs" && GeneralCategories.Find(code) == code;
            return isCategory && scanner.Take("}") ? CharacterSet.OfProperty(code, isComplement) : null;
        }

        if (scanner.IsAtEnd)
        {
            return null;
        }

        var escaped = scanner.ReadCodePoint();
        return escaped switch
        {
            'n' => CharacterSet.Of('\n'),
            'r' => CharacterSet.Of('\r'),
            't' => CharacterSet.Of('\t'),
            _ => Escapable.Any(symbol => symbol == escaped) ? CharacterSet.Of(escaped) : null,
        };
    }
}
