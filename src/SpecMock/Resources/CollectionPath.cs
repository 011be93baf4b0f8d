namespace SpecMock;

/// <summary>A path template without what does not tell resources apart: a trailing slash, <c>.json</c>, and letter case.</summary>
internal sealed class CollectionPath
{
    private const string Extension = ".json";
    private const string AnyParameter = "{}";

    private readonly string[] texts;
    private readonly SegmentTemplate[] segments;

    private CollectionPath(string[] texts)
    {
        this.texts = texts;
        segments = Array.ConvertAll(texts, text => new SegmentTemplate(text));
        Parameters = [.. segments.SelectMany(segment => segment.Names)];
        Key = string.Concat(segments.Select(segment => "/" + segment.Shape.ToLowerInvariant()));
    }

    /// <summary>Equal for templates that differ only in the names of their parameters.</summary>
    public string Key { get; }

    public string ItemKey => $"{Key}/{AnyParameter}";

    public IReadOnlyList<string> Parameters { get; }

    public bool EndsInParameter => segments.Length > 0 && segments[^1].IsBare;

    /// <summary>The last literal segment, plain.</summary>
    public string Name => Spelling.Plain(segments.LastOrDefault(segment => !segment.IsBare)?.Shape ?? "");

    /// <summary>The path without its last segment.</summary>
    public CollectionPath Above => new([.. texts.SkipLast(1)]);

    public static CollectionPath Of(string template) => new(Split(template));

    /// <summary>The plain name of the segment before a parameter's, as <c>users</c> is before <c>{id}</c>.</summary>
    public string NameBefore(int parameter)
    {
        var index = segments.SelectMany((segment, position) => segment.Names.Select(_ => position)).ElementAt(parameter);
        return index == 0 ? "" : Spelling.Plain(segments[index - 1].Shape);
    }

    public bool IsBeneath(string key) => Key.StartsWith(key + "/", StringComparison.Ordinal);

    /// <summary>The values that a user's path gives the parameters, with null for one left in braces; null for another path.</summary>
    public string?[]? Match(string path)
    {
        var given = Split("/" + path.TrimStart('/'));
        if (given.Length != segments.Length)
        {
            return null;
        }

        var values = new string[Parameters.Count];
        var next = 0;
        foreach (var (segment, text) in segments.Zip(given))
        {
            var matches =
                segment.Names.Length == 0
                    ? segment.Shape.Equals(Fields.Decode(text), StringComparison.OrdinalIgnoreCase)
                    : segment.Match(text, values, next, StringComparison.OrdinalIgnoreCase);
            if (!matches)
            {
                return null;
            }

            next += segment.Names.Length;
        }

        return Array.ConvertAll(values, value => value.StartsWith('{') ? null : Fields.Decode(value));
    }

    /// <summary>The path with these values in place of its parameters.</summary>
    public string With(IReadOnlyList<string> values)
    {
        var next = 0;
        return string.Concat(segments.Select(segment => "/" + segment.Literals.Aggregate((text, after) => text + values[next++] + after)));
    }

    public override string ToString() => "/" + string.Join('/', texts);

    private static string[] Split(string template)
    {
        var path = template[..PathTemplate.EndOfPath(template)].TrimEnd('/');
        var bare = path.EndsWith(Extension, StringComparison.Ordinal) ? path[..^Extension.Length] : path;
        return bare.Length == 0 ? [] : PathTemplate.Split(bare);
    }
}
