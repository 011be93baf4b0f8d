namespace SpecMock.Reading.Syntax;

/// <summary>A key that one object has twice. The later value wins, as in JavaScript and most OpenAPI tools.</summary>
internal sealed class DuplicateKey(Node earlier, Node later)
{
    public Node Earlier { get; } = earlier;

    public Node Later { get; } = later;

    private bool IsProse => Later.Text is not null && Later.Key is "description" or "summary" or "title";

    private bool MadeADifference
    {
        get
        {
            var wasRead = Later.Parent!.IsVisited && !IsProse && !Later.IsExtension();
            return wasRead && !AreEqual(Earlier, Later);
        }
    }

    /// <summary>Warns of those that made a difference to what was read.</summary>
    public static void Report(IEnumerable<SourceFile> files, ReadContext context)
    {
        foreach (var duplicate in files.SelectMany(file => file.DuplicateKeys).Where(duplicate => duplicate.MadeADifference))
        {
            var message =
                $"The key {Excerpt.Quote(duplicate.Later.Key)} is also on line {duplicate.Earlier.Position.Line}, with another value. "
                + "This later one is used; remove one of them.";
            context.Warn(ProblemKind.Ambiguous, duplicate.Later, message);
        }
    }

    private static bool AreEqual(Node left, Node right)
    {
        var looksTheSame = left.Kind == right.Kind && left.Text == right.Text && left.Key == right.Key;
        if (!looksTheSame || left.Count != right.Count)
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
