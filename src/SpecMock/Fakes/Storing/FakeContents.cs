using System.Collections.Immutable;

namespace SpecMock;

/// <summary>All the items and id counters of a fake. It never changes, so keeping a reference to it is a snapshot.</summary>
internal sealed record FakeContents
{
    public static FakeContents Empty { get; } = new();

    public int Count { get; private init; }

    private ImmutableDictionary<ItemHome, ItemList> Lists { get; init; } = ImmutableDictionary<ItemHome, ItemList>.Empty;

    /// <summary>Has each resource that ever held an item.</summary>
    private ImmutableDictionary<FakeResource, long> Counters { get; init; } = ImmutableDictionary<FakeResource, long>.Empty;

    private long LastSequence { get; init; }

    public ItemList this[ItemHome home] => Lists.GetValueOrDefault(home) ?? ItemList.Empty;

    public IEnumerable<ItemHome> HomesOf(FakeResource resource) => Lists.Keys.Where(home => home.Resource == resource);

    public bool HasEverHeld(FakeResource resource) => Counters.ContainsKey(resource);

    /// <summary>The number that the resource's latest id was made from.</summary>
    public long CounterOf(FakeResource resource) => Counters.GetValueOrDefault(resource);

    public FakeContents WithCounter(FakeResource resource, long counter) =>
        this with
        {
            Counters = Counters.SetItem(resource, Math.Max(counter, CounterOf(resource))),
        };

    /// <summary>Adds an item, or replaces the one with its id, which keeps its place in the order.</summary>
    public FakeContents With(ItemHome home, string id, JsonElement json)
    {
        var list = this[home];
        var old = list.Find(id);
        return WithCounter(home.Resource, 0) with
        {
            Lists = Lists.SetItem(home, list.With(new StoredItem(id, old?.Sequence ?? LastSequence + 1, json))),
            Count = old is null ? Count + 1 : Count,
            LastSequence = LastSequence + 1,
        };
    }

    /// <summary>Removes an item, and all that lies under it.</summary>
    public FakeContents Without(ItemHome home, StoredItem item)
    {
        var beneath = home.Resource.Descendants.Count == 0 ? [] : Lists.Keys.Where(IsBeneathItem).ToList();
        return this with
        {
            Lists = Lists.SetItem(home, this[home].Without(item)).RemoveRange(beneath),
            Count = Count - 1 - beneath.Sum(child => this[child].InOrder.Count),
        };

        bool IsBeneathItem(ItemHome other) =>
            other.Resource.Ancestors.Contains(home.Resource) && other.Above(home.Resource).Equals((home, item.Id));
    }

    /// <exception cref="FakeRefusal">There is no such item.</exception>
    public StoredItem Require(ItemHome home, string id) => this[home].Find(id) ?? throw FakeRefusal.NotFound(home, id);

    /// <exception cref="FakeRefusal">An item that the collection lies under is missing.</exception>
    public void RequireParents(ItemHome home)
    {
        // A parent that no request can create is taken to exist, until a test says which ones do.
        foreach (
            var ancestor in home.Resource.Ancestors.Where(ancestor =>
                !ancestor.IsTenant && (ancestor.CanBeCreated || HasEverHeld(ancestor))
            )
        )
        {
            var (above, id) = home.Above(ancestor);
            Require(above, id);
        }
    }
}
