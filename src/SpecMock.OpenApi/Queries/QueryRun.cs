using SpecMock.OpenApi.Editing;
using SpecMock.OpenApi.Queries.Patterns;

namespace SpecMock.OpenApi.Queries;

/// <summary>What a query has while it runs: the document, and someone to count its steps, who throws when they are too many.</summary>
internal sealed class QueryRun(EditableDocument document, Action<long> spend)
{
    private const int CharactersPerStep = 32;

    private readonly Dictionary<string, PatternMachine?> patterns = new(StringComparer.Ordinal);

    public EditableDocument Document { get; } = document;

    /// <summary>A pattern that was no I-Regexp, and so matched nothing.</summary>
    public string? InvalidPattern => patterns.FirstOrDefault(pattern => pattern.Value is null).Key;

    public void Spend(long steps) => spend(steps);

    public void SpendOnText(string? text) => spend(1 + ((text?.Length ?? 0) / CharactersPerStep));

    public IReadOnlyList<EditableNode> Children(EditableNode node)
    {
        var children = Document.Children(node);
        spend(children.Count);
        return children;
    }

    public IReadOnlyList<EditableNode> Items(EditableNode node) => Document.Content(node) is { IsArray: true } list ? list.Children : [];

    public PatternMachine? Pattern(string source)
    {
        SpendOnText(source);
        if (!patterns.TryGetValue(source, out var machine))
        {
            spend(source.Length);
            machine = IRegexpParser.Parse(source) is { } parsed ? new PatternMachine(parsed, spend) : null;
            patterns[source] = machine;
        }

        return machine;
    }
}
