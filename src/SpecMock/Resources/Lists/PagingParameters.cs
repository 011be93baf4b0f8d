namespace SpecMock;

/// <summary>The query parameters with which a list is read a page at a time. Each is null where the list has none.</summary>
internal sealed class PagingParameters
{
    /// <summary>For a list that can be paged, and whose document does not say how long a page is.</summary>
    private const int UsualSize = 100;

    private static readonly string[] Sizes = Split(
        "pagesize perpage limit pagelimit maxresults maxresultcount maxitems maxpagesize itemsperpage pagelen size top take count first max"
    );

    private static readonly string[] Offsets = Split("offset pageoffset skip skipcount start startat startindex");
    private static readonly string[] Pages = Split("page pagenumber pageindex pageno pagenum currentpage");
    private static readonly string[] Befores = Split("endingbefore before beforeid pagebefore");

    private static readonly string[] Afters = Split(
        "startingafter after afterid pageafter startafter sinceid cursor pagecursor nextcursor marker pagetoken nextpagetoken nexttoken "
            + "paginationtoken continue continuationtoken skiptoken page offset"
    );

    public PagingParameters(IReadOnlyList<QueryValue> query, ValueShape body)
    {
        var numbers = query.Where(value => value.Shape.IsNumber).ToList();
        Size = Find(numbers, Sizes);
        Offset = Find(numbers, Offsets);
        Page = Find(numbers, Pages);

        var cursors = query.Where(value => value != Offset && value != Page && CanBeCursor(value.Shape)).ToList();
        After = Find(cursors, Afters);
        Before = After is null ? null : Find(cursors, Befores);
        FirstPage = Page is null ? 1 : FindFirstPage(Page.Shape, body);
        MaxSize = (int)Math.Clamp(Size?.Shape.Maximum ?? int.MaxValue, 1, int.MaxValue);
        var stated = DefaultOf(Size?.Shape);
        var usual = CanContinue ? UsualSize : int.MaxValue;
        DefaultSize = Math.Min(MaxSize, stated > 0 ? stated.Value : usual);
    }

    public QueryValue? Size { get; }

    public QueryValue? Offset { get; }

    public QueryValue? Page { get; }

    /// <summary>Takes the id of the item that the page follows.</summary>
    public QueryValue? After { get; }

    public QueryValue? Before { get; }

    /// <summary>0 or 1.</summary>
    public int FirstPage { get; }

    public int DefaultSize { get; }

    public int MaxSize { get; }

    public bool CanContinue => (Offset ?? Page ?? After) is not null;

    public IEnumerable<QueryValue> All => new[] { Size, Offset, Page, After, Before }.OfType<QueryValue>();

    private static string[] Split(string names) => names.Split(' ');

    private static QueryValue? Find(List<QueryValue> query, string[] names) =>
        names.Select(name => query.Find(value => Spelling.Plain(value.Key) == name)).FirstOrDefault(value => value is not null);

    private static bool CanBeCursor(ValueShape shape) => shape.Allows(JsonTypes.String | JsonTypes.Number) && !shape.IsTime;

    private static int? DefaultOf(ValueShape? shape) =>
        shape?.Default is { ValueKind: JsonValueKind.Number } value && value.TryGetInt32(out var number) ? number : null;

    private static int FindFirstPage(ValueShape page, ValueShape body)
    {
        var stated = DefaultOf(page) ?? page.Minimum;
        if (stated is 0 or 1)
        {
            return (int)stated;
        }

        // An index counts from 0, and so does a page whose envelope speaks of elements.
        return page.PlainName.EndsWith("index", StringComparison.Ordinal) || body.Member("totalElements") is not null ? 0 : 1;
    }
}
