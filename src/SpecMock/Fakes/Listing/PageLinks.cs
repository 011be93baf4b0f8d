using System.Globalization;

namespace SpecMock;

/// <summary>Writes the URLs of a list's other pages. They keep the request's origin and filters, so they lead back to the mock.</summary>
internal sealed class PageLinks(ItemPage page, PagingParameters paging, Uri url)
{
    public Uri Self => url;

    public Uri? Next => To(page.NextStart);

    public Uri? Previous => To(page.PreviousStart);

    public Uri? First => To(0);

    public Uri? Last => To(page.LastStart);

    /// <summary>The Link header (RFC 8288); null when one page holds all.</summary>
    public string? Header()
    {
        if (!paging.CanContinue || !(page.HasNext || page.HasPrevious))
        {
            return null;
        }

        (string Relation, Uri? Target)[] links = [("next", Next), ("prev", Previous), ("first", First), ("last", Last)];
        return string.Join(
            ", ",
            links.Where(link => link.Target is not null).Select(link => $"<{link.Target!.AbsoluteUri}>; rel=\"{link.Relation}\"")
        );
    }

    private static string Pair(QueryValue parameter, object value) =>
        Uri.EscapeDataString(parameter.Key) + "=" + Uri.EscapeDataString(Convert.ToString(value, CultureInfo.InvariantCulture)!);

    private Uri? To(long? start)
    {
        if (start is null || !paging.CanContinue)
        {
            return null;
        }

        var kept = url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Where(pair => !IsPosition(pair));
        var query = string.Join('&', kept.Concat(PositionOf(start.Value)));
        return new Uri(url.GetLeftPart(UriPartial.Path) + (query.Length == 0 ? "" : "?" + query));
    }

    private bool IsPosition(string pair)
    {
        var key = Fields.Decode(pair.Split('=')[0]);
        return paging.All.Any(parameter => parameter != paging.Size && parameter.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    // A cursor still leads on when items before it are deleted, so it is used wherever the list takes one.
    private IEnumerable<string> PositionOf(long start)
    {
        if (paging.After is not null)
        {
            return page.CursorOf(start) is { } cursor ? [Pair(paging.After, cursor)] : [];
        }

        return [paging.Offset is null ? Pair(paging.Page!, (start / page.Size) + paging.FirstPage) : Pair(paging.Offset, start)];
    }
}
