using System.Collections.Immutable;

namespace SpecMock;

/// <summary>The items of one collection, by id and in order of creation. A change gives a new list, in logarithmic time.</summary>
/// <param name="InOrder">Oldest first.</param>
/// <param name="ById">The same items.</param>
/// <param name="Removed">Where the latest deleted items stood, since a client that deletes as it pages has their ids as cursors.</param>
internal sealed record ItemList(
    ImmutableList<StoredItem> InOrder,
    ImmutableDictionary<string, StoredItem> ById,
    ImmutableList<StoredItem> Removed
)
{
    private const int MaxRemoved = 1000;

    public static ItemList Empty { get; } = new([], ImmutableDictionary<string, StoredItem>.Empty, []);

    public static IComparer<StoredItem> ByAge { get; } = Comparer<StoredItem>.Create((x, y) => x.Sequence.CompareTo(y.Sequence));

    public StoredItem? Find(string id) => ById.GetValueOrDefault(id);

    public StoredItem? FindCursor(string id) => Find(id) ?? Removed.FindLast(item => item.Id == id);

    /// <summary>Adds an item, or replaces the one of its id and age.</summary>
    public ItemList With(StoredItem item)
    {
        var index = InOrder.BinarySearch(item, ByAge);
        return new(index < 0 ? InOrder.Add(item) : InOrder.SetItem(index, item), ById.SetItem(item.Id, item), Removed);
    }

    public ItemList Without(StoredItem item)
    {
        var kept = Removed.Count < MaxRemoved ? Removed : Removed.RemoveAt(0);
        return new(InOrder.RemoveAt(InOrder.BinarySearch(item, ByAge)), ById.Remove(item.Id), kept.Add(item with { Json = default }));
    }
}
