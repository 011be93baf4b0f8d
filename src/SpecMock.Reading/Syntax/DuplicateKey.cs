namespace SpecMock.Reading.Syntax;

/// <summary>A key that one object has twice. The later value wins, as in JavaScript and most OpenAPI tools.</summary>
internal sealed class DuplicateKey(Node earlier, Node later)
{
    public Node Earlier { get; } = earlier;

    public Node Later { get; } = later;

    private bool IsProse => Later.Text is not null && Later.Key is "description" or "summary" or "title";

    /// <summary>Warns of those that made a difference to what was read.</summary>
    public static void Report(IEnumerable<SourceFile> files, ReadContext context)
    {
        foreach (var duplicate in files.SelectMany(file => file.DuplicateKeys))
        {
            var (earlier, later) = (duplicate.Earlier, duplicate.Later);
            if (later.Parent!.IsVisited && !duplicate.IsProse && !later.IsExtension() && !AreEqual(earlier, later))
            {
                context.Warn(
                    ProblemKind.Ambiguous,
                    later,
                    $"The key {Excerpt.Quote(later.Key)} is also on line {earlier.Position.Line}, with another value. This later one is used; remove one of them."
                );
            }
        }
    }

    private static bool AreEqual(Node left, Node right)
    {
        if (left.Kind != right.Kind || left.Text != right.Text || left.Key != right.Key || left.Count != right.Count)
        {
            return false;
        }

        for (var i = 0; i < left.Count; i++)
        {
            if (!AreEqual(left.Children[i], right.Children[i]))
            {
                return false;
            }
        }

        return true;
    }
}
