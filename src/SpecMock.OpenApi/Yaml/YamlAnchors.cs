namespace SpecMock.OpenApi.Yaml;

/// <summary>
/// The anchors of one file. An alias shares its anchor's content, but later stages walk it as if it were written out,
/// so the limits are checked against the expanded size.
/// </summary>
internal sealed class YamlAnchors
{
    private const int CharactersPerValue = 32;

    /// <summary>Null while the anchored object or list is still open.</summary>
    private readonly Dictionary<string, Node?> anchors = new(StringComparer.Ordinal);

    private long expansion;

    public void Open(string? name) => Define(name, null);

    public void Define(string? name, Node? node)
    {
        if (!string.IsNullOrEmpty(name))
        {
            anchors[name!] = node;
        }
    }

    public Node Expand(string name, Node place, TreeBuilder builder)
    {
        if (!anchors.TryGetValue(name, out var target))
        {
            throw ProblemException.At(
                ProblemKind.Syntax,
                place,
                $"No anchor {Excerpt.Quote("&" + name)} comes before this alias. "
                    + "Define it above, or put text that starts with '*' in quotes."
            );
        }

        if (target is null)
        {
            throw ProblemException.At(
                ProblemKind.Syntax,
                place,
                $"The alias {Excerpt.Quote("*" + name)} lies inside its own anchor, so it never ends. Use $ref for recursion."
            );
        }

        var height = Measure(target, place);
        builder.CheckNesting(place, height);
        return target.CopyAt(place.Offset, name.Length + 1);
    }

    /// <summary>Counts a value towards the expansion and returns its height. The limit bounds the time that this takes, too.</summary>
    private int Measure(Node node, Node place)
    {
        var characters = node.Key.Length + (node.Text?.Length ?? 0);
        expansion += 1 + (characters / CharactersPerValue);
        if (expansion > Limits.AliasExpansion)
        {
            throw ProblemException.At(
                ProblemKind.LimitExceeded,
                place,
                $"The file's aliases expand to more than {Limits.AliasExpansion / 1_000_000} million values. "
                    + "Share large parts with $ref instead."
            );
        }

        var height = 0;
        for (var i = 0; i < node.Count; i++)
        {
            height = Math.Max(height, Measure(node.Children[i], place));
        }

        var isContainer = node.Text is null;
        return isContainer ? height + 1 : 0;
    }
}
