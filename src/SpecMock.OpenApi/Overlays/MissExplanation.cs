using SpecMock.OpenApi.Editing;
using SpecMock.OpenApi.Queries;

namespace SpecMock.OpenApi.Overlays;

/// <summary>Says how far a query that selects nothing got, and what may have been meant there.</summary>
internal static class MissExplanation
{
    private const int MostNamesCompared = 5000;
    private const int LongestNameCompared = 200;

    public static string Of(WrittenQuery query, QueryRun run)
    {
        var segments = query.Query.Segments;
        List<EditableNode> reached = [run.Document.Root];
        var failed = 0;
        while (segments[failed].Select(reached, run) is { Count: > 0 } next)
        {
            reached = next;
            failed++;
        }

        var start = segments[failed].Start;
        var end = failed + 1 < segments.Count ? segments[failed + 1].Start : query.Text.Length;
        var found = Excerpt.OneLine(query.Text.Substring(0, start));
        var missing = Excerpt.OneLine(query.Text.Substring(start, end - start));
        return $"'{query.Place.Key}' matches nothing, so the action has no effect: {found} has no {missing}. "
            + Advice(segments[failed].Single, reached, run);
    }

    private static string Advice(Selector? selector, List<EditableNode> reached, QueryRun run)
    {
        if (run.InvalidPattern is { } pattern)
        {
            return $@"The pattern {Excerpt.Quote(pattern)} is not I-Regexp, which has no \d, \w, lookarounds or lazy quantifiers.";
        }

        if (selector is Selector.Index index && reached.Exists(node => run.Document.Content(node).IsObject))
        {
            return $"Put a key in quotes, as in ['{index.Number}'].";
        }

        if (reached.Select(run.Document.Content).Select(node => node.Member("$ref")?.Text).ToList() is [{ } reference])
        {
            return $"It refers to {Excerpt.Quote(reference)}: select that place instead.";
        }

        if (selector is Selector.Name { Key.Length: <= LongestNameCompared } name)
        {
            var keys = reached.SelectMany(run.Document.Children).Select(member => member.Key).Take(MostNamesCompared);
            if (NearestName.Find(name.Key, keys) is { } nearest)
            {
                return $"Did you mean {Excerpt.Quote(nearest)}?";
            }
        }

        return "If the document has changed there, correct or remove the action.";
    }
}
