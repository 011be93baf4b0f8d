namespace SpecMock.OpenApi.Queries;

internal sealed partial class QueryParser
{
    private const int DeepestNesting = 32;

    private int nesting;

    private static FilterTest AsTest(FilterTerm term, int start) =>
        term.Test ?? throw new QuerySyntaxException("This is a value where a test is needed. Compare it with something.", start);

    private static FilterValue AsValue(FilterTerm term, int start) =>
        term.Value
        ?? throw new QuerySyntaxException("Only a single value can be compared, not a test or a path that may select several.", start);

    private FilterTest ReadTest(Func<FilterTerm> read)
    {
        var start = scanner.Offset;
        return AsTest(read(), start);
    }

    private FilterTerm ReadAlternatives()
    {
        nesting++;
        if (nesting > DeepestNesting)
        {
            throw new QuerySyntaxException($"Filters and brackets are nested more than {DeepestNesting} levels deep.", scanner.Offset);
        }

        var term = ReadJoined("||", ReadConjunction, tests => (current, run) => tests.Exists(test => test(current, run)));
        nesting--;
        return term;
    }

    private FilterTerm ReadConjunction() =>
        ReadJoined("&&", ReadBasic, tests => (current, run) => tests.TrueForAll(test => test(current, run)));

    /// <summary>A term that stands alone keeps its type, since it may be a function's argument.</summary>
    private FilterTerm ReadJoined(string symbol, Func<FilterTerm> read, Func<List<FilterTest>, FilterTest> join)
    {
        var start = scanner.Offset;
        var first = read();
        if (!scanner.TakeSpaced(symbol))
        {
            return first;
        }

        List<FilterTest> tests = [AsTest(first, start), ReadTest(read)];
        while (scanner.TakeSpaced(symbol))
        {
            tests.Add(ReadTest(read));
        }

        return new FilterTerm(join(tests));
    }

    private FilterTerm ReadBasic()
    {
        if (scanner.TakeSpaced("!"))
        {
            var negated = ReadTest(ReadOperand);
            return new FilterTerm((current, run) => !negated(current, run));
        }

        var leftStart = scanner.Offset;
        var first = ReadOperand();
        if (Array.Find(Comparisons.Operators, scanner.TakeSpaced) is not { } symbol)
        {
            return first;
        }

        var left = AsValue(first, leftStart);
        var rightStart = scanner.Offset;
        var right = AsValue(ReadOperand(), rightStart);
        return new FilterTerm((current, run) => Comparisons.Holds(left(current, run), symbol, right(current, run), run));
    }

    private FilterTerm ReadOperand()
    {
        if (scanner.TakeSpaced("("))
        {
            var inner = ReadTest(ReadAlternatives);
            Close(")");
            return new FilterTerm(inner);
        }

        var isRelative = scanner.Take("@");
        if (isRelative || scanner.Take("$"))
        {
            return FilterTerm.Of(ReadSegments(isRelative));
        }

        if (scanner.IsAtString)
        {
            return FilterTerm.Literal(NodeKind.String, scanner.ReadString());
        }

        return scanner.IsAtNumber ? FilterTerm.Literal(NodeKind.Number, scanner.ReadNumber()) : ReadWord();
    }

    private FilterTerm ReadWord()
    {
        var start = scanner.Offset;
        var word = scanner.TakeWhile(IsInName);
        if (scanner.Take("("))
        {
            return ReadCall(word, start);
        }

        if (word is "true" or "false" or "null")
        {
            return FilterTerm.Literal(Scalars.KindOfPlain(word), word);
        }

        scanner.Offset = start;
        throw scanner.Expected("a path such as @.name, a text in quotes, a number or a function");
    }

    private FilterTerm ReadCall(string name, int start)
    {
        if (FilterFunctions.ParametersOf(name) is not { } parameters)
        {
            throw new QuerySyntaxException($"{Excerpt.Quote(name)} is no function. Use length, count, match, search or value.", start);
        }

        scanner.SkipBlanks();
        List<FilterTerm> arguments = scanner.Next == ')' ? [] : [ReadAlternatives()];
        while (scanner.TakeSpaced(","))
        {
            arguments.Add(ReadAlternatives());
        }

        Close(")");
        return FilterFunctions.Call(name, arguments) ?? throw new QuerySyntaxException($"{name}() takes {parameters}.", start);
    }
}
