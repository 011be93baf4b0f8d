namespace SpecMock;

/// <summary>Tells from its name and type what a member or header says about a page.</summary>
internal static class PageFacts
{
    private static readonly string[] LinkEndings = ["url", "uri", "link", "href"];

    private static readonly string[] HolderParts = ["meta", "pag", "link", "cursor", "info"];

    private static readonly Dictionary<string, PageFact> Numbers = Table(
        (PageFact.Total, "total totalcount totalitems totalentries totalelements totalrecords totalresults totalsize totalitemcount"),
        (PageFact.Total, "totalrows totalhits odatacount recordcount paginationcount"),
        (PageFact.Count, "count itemcount numberofelements"),
        (PageFact.Remaining, "remaining remainingitemcount"),
        (PageFact.PageCount, "totalpages pagecount pages lastpage"),
        (PageFact.PageNumber, "page pagenumber pageindex currentpage number"),
        (PageFact.Size, "pagesize perpage limit size maxresults itemsperpage pagelen take"),
        (PageFact.Offset, "offset skip start startat startindex"),
        (PageFact.End, "end"),
        (PageFact.NextNumber, "next nextpage nextoffset"),
        (PageFact.PreviousNumber, "prev previous prevpage previouspage prevoffset previousoffset"),
        (PageFact.NextCursor, "nextcursor cursor after"),
        (PageFact.FirstId, "firstid"),
        (PageFact.LastId, "lastid")
    );

    private static readonly Dictionary<string, PageFact> Flags = Table(
        (PageFact.HasNext, "hasmore hasnext hasnextpage hasmoreitems more istruncated"),
        (PageFact.HasPrevious, "hasprev hasprevious haspreviouspage"),
        (PageFact.IsFirst, "first isfirst isfirstpage"),
        (PageFact.IsLast, "last islast islastpage"),
        (PageFact.IsEmpty, "empty"),
        (PageFact.Succeeded, "ok success")
    );

    private static readonly Dictionary<string, PageFact> Texts = Table(
        (PageFact.FirstId, "firstid startcursor"),
        (PageFact.LastId, "lastid endcursor"),
        (PageFact.NextCursor, "next nextpage nextcursor nextmarker nextpagetoken nexttoken cursor after continue continuationtoken"),
        (PageFact.PreviousCursor, "prev previous prevpage previouspage prevcursor previouscursor prevmarker before")
    );

    private static readonly Dictionary<string, PageFact> Links = Table(
        (PageFact.SelfLink, "self current"),
        (PageFact.NextLink, "next nextpage odatanext"),
        (PageFact.PreviousLink, "prev previous prevpage previouspage"),
        (PageFact.FirstLink, "first firstpage"),
        (PageFact.LastLink, "last lastpage")
    );

    /// <param name="steps">The way to the member.</param>
    /// <param name="shape">What it holds.</param>
    /// <param name="takesCursor">Whether the list has a parameter that a cursor could be sent back in.</param>
    public static PageFact? Of(IReadOnlyList<string> steps, ValueShape shape, bool takesCursor)
    {
        var name = Spelling.Plain(steps[^1]);
        if (shape.IsNumber)
        {
            return Find(Numbers, name);
        }

        if (!shape.Allows(JsonTypes.String))
        {
            return shape.Allows(JsonTypes.Boolean) ? Find(Flags, name) : null;
        }

        var holder = steps.Count > 1 ? Spelling.Plain(steps[^2]) : "";
        if (Array.Find(LinkEndings, ending => name.EndsWith(ending, StringComparison.Ordinal)) is { } ending)
        {
            // In next.href, the object around the link names it.
            return name == ending ? Find(Links, holder) ?? PageFact.SelfLink : Find(Links, name[..^ending.Length]);
        }

        var isLink = !takesCursor || holder == "links" || shape.Format is "uri" or "uri-reference" or "url";
        return isLink ? Find(Links, name) ?? Find(Texts, name) : Find(Texts, name) ?? Find(Links, name);
    }

    /// <summary>A header's type is often left as text, so its name alone decides.</summary>
    public static PageFact? OfHeader(string name)
    {
        var plain = Spelling.Plain(name.StartsWith("X-", StringComparison.OrdinalIgnoreCase) ? name[2..] : name);
        return Find(Numbers, plain) ?? Find(Flags, plain) ?? Find(Texts, plain);
    }

    /// <summary>True for an object such as <c>meta</c>, <c>pagination</c> or <c>next</c>.</summary>
    public static bool CanHoldFacts(string name)
    {
        var plain = Spelling.Plain(name);
        return Links.ContainsKey(plain) || HolderParts.Any(plain.Contains);
    }

    public static bool IsLink(this PageFact fact) => fact >= PageFact.SelfLink;

    private static PageFact? Find(Dictionary<string, PageFact> table, string name) => table.TryGetValue(name, out var fact) ? fact : null;

    private static Dictionary<string, PageFact> Table(params (PageFact Fact, string Names)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => KeyValuePair.Create(name, row.Fact))).ToDictionary();
}
