namespace SpecMock.Contracts;

/// <summary>Tells by its name whether a member or a header makes a client ask for another page.</summary>
internal static class PagingNames
{
    private static readonly string[] WordsForNext = ["next", "continue", "continuation"];
    private static readonly string[] WordsForPointer = ["next", "continue", "page", "cursor", "token", "marker", "link", "url", "uri"];
    private static readonly string[] WordsForPosition = ["continuation", "href", "offset", "start", "key", "number"];
    private static readonly string[] WordsForItems = ["page", "pages", "results", "records", "items", "data"];
    private static readonly string[] WordsForPaging = ["paging", "pagination", "cursor", "cursors", "page"];

    /// <summary>The wider test, for a member that would be made up, where leaving out too much does no harm.</summary>
    public static bool MayBePointer(string name)
    {
        var words = PlausibleValues.WordsOf(name);
        return words.Exists(WordsForNext.Contains) && WordsForPointer.Contains(words[words.Count - 1]);
    }

    /// <summary>True for <c>@odata.nextLink</c> and <c>next_page_token</c>, but not for <c>next_invoice_url</c>.</summary>
    public static bool IsPointer(string name, string ownerName)
    {
        var words = PlausibleValues.WordsOf(name);
        var next = words.FindIndex(WordsForNext.Contains);
        if (next >= 0)
        {
            return words.Skip(next + 1).All(IsAboutPages);
        }

        return words switch
        {
            ["cursor"] or ["x", "cursor"] or ["after", "cursor" or "url"] or ["last", "evaluated", "key"] => true,
            ["after"] => PlausibleValues.WordsOf(ownerName).Exists(WordsForPaging.Contains),
            _ => false,
        };
    }

    /// <summary>True for <c>has_more</c>, <c>hasNextPage</c> and <c>IsTruncated</c>.</summary>
    public static bool SaysThereIsMore(string name)
    {
        var words = PlausibleValues.WordsOf(name).Except(WordsForItems).ToList();
        return words is ["more"] or ["has", "more" or "next"] or ["is", "truncated"] or ["more", "available"];
    }

    private static bool IsAboutPages(string word) =>
        WordsForPointer.Contains(word) || WordsForPosition.Contains(word) || WordsForItems.Contains(word);
}
