namespace SpecMock.OpenApi.Queries;

/// <summary>Parses JSONPath by the grammar of RFC 9535.</summary>
internal sealed partial class QueryParser
{
    private const string BracketAdvice = "Put a name that has symbols in brackets and quotes, as in $.paths['/users'].";

    private readonly QueryScanner scanner;
    private readonly bool allowsLooseNames;

    private QueryParser(string text, bool allowsLooseNames)
    {
        scanner = new QueryScanner(text);
        this.allowsLooseNames = allowsLooseNames;
    }

    /// <param name="text">The query.</param>
    /// <param name="allowsLooseNames">Takes <c>.x-logo</c> and <c>.200</c> too, as the Overlay Specification's examples need.</param>
    /// <exception cref="QuerySyntaxException">The text is no query.</exception>
    public static Query Parse(string text, bool allowsLooseNames) => new QueryParser(text, allowsLooseNames).ReadWhole();

    private static bool IsDigit(char character) => character is >= '0' and <= '9';

    private static bool IsLetter(char character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or >= '\u0080';

    private Query ReadWhole()
    {
        if (!scanner.Take("$"))
        {
            throw scanner.Expected("'$'", "A path starts at the document's root, as in $.info.");
        }

        var query = ReadSegments(isRelative: false);
        return scanner.IsAtEnd ? query : throw scanner.Expected("'.' or '['", BracketAdvice);
    }

    private Query ReadSegments(bool isRelative)
    {
        var segments = new List<QuerySegment>();
        while (true)
        {
            var start = scanner.Offset;
            scanner.SkipBlanks();
            if (scanner.Take(".."))
            {
                segments.Add(new QuerySegment(start, isDescendant: true, scanner.Take("[") ? ReadBracketed() : [ReadShorthand()]));
            }
            else if (scanner.Take("."))
            {
                segments.Add(new QuerySegment(start, isDescendant: false, [ReadShorthand()]));
            }
            else if (scanner.Take("["))
            {
                segments.Add(new QuerySegment(start, isDescendant: false, ReadBracketed()));
            }
            else
            {
                scanner.Offset = start;
                return new Query(isRelative, segments);
            }
        }
    }

    private Selector ReadShorthand()
    {
        if (scanner.Take("*"))
        {
            return new Selector.Wildcard();
        }

        var startsName = IsLetter(scanner.Next) || (allowsLooseNames && IsDigit(scanner.Next));
        if (!startsName)
        {
            throw scanner.Expected("a name or '*'", BracketAdvice);
        }

        return new Selector.Name(scanner.TakeWhile(IsInName));
    }

    private bool IsInName(char character) => IsLetter(character) || IsDigit(character) || (allowsLooseNames && character == '-');

    private List<Selector> ReadBracketed()
    {
        scanner.SkipBlanks();
        List<Selector> selectors = [ReadSelector()];
        while (scanner.TakeSpaced(","))
        {
            selectors.Add(ReadSelector());
        }

        Close("]");
        return selectors;
    }

    private void Close(string bracket)
    {
        scanner.SkipBlanks();
        if (!scanner.Take(bracket))
        {
            throw scanner.Expected($"'{bracket}'", scanner.Next == '=' ? "Compare with ==, or with match() for a pattern." : "");
        }
    }

    private Selector ReadSelector()
    {
        if (scanner.IsAtString)
        {
            return new Selector.Name(scanner.ReadString());
        }

        if (scanner.Take("*"))
        {
            return new Selector.Wildcard();
        }

        return scanner.TakeSpaced("?") ? new Selector.Filter(ReadTest(ReadAlternatives)) : ReadIndexOrSlice();
    }

    private Selector ReadIndexOrSlice()
    {
        var start = ReadOptionalInteger();
        if (!scanner.TakeSpaced(":"))
        {
            return new Selector.Index(start ?? throw scanner.Expected("a name in quotes, an index, '*' or '?'"));
        }

        var end = ReadOptionalInteger();
        var step = scanner.TakeSpaced(":") ? ReadOptionalInteger() : null;
        return new Selector.Slice(start, end, step ?? 1);
    }

    private long? ReadOptionalInteger() => scanner.IsAtNumber ? scanner.ReadInteger() : null;
}
