using System.Collections.Immutable;
using System.Globalization;

namespace SpecMock;

/// <summary>The part of a collection that a request asks for.</summary>
/// <param name="All">The items that pass the filters.</param>
/// <param name="Start">The index of the page's first item. It may lie past the end.</param>
/// <param name="Count">How many items the page has.</param>
/// <param name="Size">How many it could have.</param>
internal sealed record ItemPage(ImmutableList<StoredItem> All, long Start, int Count, int Size)
{
    /// <summary>True if the client walks towards the oldest item.</summary>
    public bool IsBackwards { get; private init; }

    public IEnumerable<StoredItem> Items => Enumerable.Range(0, Count).Select(index => All[(int)Start + index]);

    public bool HasNext => Start + Count < All.Count;

    public bool HasPrevious => Start > 0;

    public int PageCount => (int)((All.Count + (long)Size - 1) / Size);

    public long? NextStart => HasNext ? Start + Count : null;

    public long? PreviousStart => HasPrevious ? Math.Max(0, Start - Size) : null;

    public long LastStart => Math.Max(0, PageCount - 1) * (long)Size;

    /// <exception cref="FakeRefusal">The cursor is none that the fake gave.</exception>
    public static ItemPage Of(ItemList list, ListLayout layout, MockRequest request)
    {
        var paging = layout.Paging;
        var all = ItemFilters.Apply(list.InOrder, layout, request);
        var asked = NumberIn(paging.Size, request);
        var size = asked > 0 ? Math.Min(asked.Value, paging.MaxSize) : paging.DefaultSize;
        var after = CursorIn(paging.After, list, request);
        var before = CursorIn(paging.Before, list, request);
        var end = before is null ? all.Count : CountOlder(all, before.Sequence);
        if (before is not null && after is null)
        {
            var count = Math.Min(size, end);
            return new ItemPage(all, end - count, count, size) { IsBackwards = true };
        }

        var skippedPages = (long?)NumberIn(paging.Page, request) - paging.FirstPage;
        var skipped = Math.Max(0, NumberIn(paging.Offset, request) ?? 0) + (Math.Max(0, skippedPages ?? 0) * size);
        var start = after is null ? skipped : CountOlder(all, after.Sequence + 1);
        return new ItemPage(all, start, (int)Math.Clamp(end - start, 0, size), size);
    }

    /// <summary>The cursor of the page that begins at this index; null for the first page.</summary>
    public string? CursorOf(long start) => start > 0 && All.Count > 0 ? All[(int)Math.Min(start, All.Count) - 1].Id : null;

    private static int CountOlder(ImmutableList<StoredItem> items, long sequence)
    {
        var index = items.BinarySearch(new StoredItem("", sequence, default), ItemList.ByAge);
        return index < 0 ? ~index : index;
    }

    private static int? NumberIn(QueryValue? parameter, MockRequest request)
    {
        var text = WireJson.ToPlainText(parameter.ValueIn(request));
        return double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? (int)Math.Clamp(number, -1, int.MaxValue) : null;
    }

    private static StoredItem? CursorIn(QueryValue? parameter, ItemList list, MockRequest request)
    {
        var value = parameter.ValueIn(request);
        if (!ItemIds.IsGiven(value))
        {
            return null;
        }

        var id = ItemIds.Of(value);
        return list.FindCursor(id) ?? throw new FakeRefusal(400, $"The cursor {parameter!.Key} is '{id}', which is no item of this list.");
    }
}
