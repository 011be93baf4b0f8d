using System.Collections;

namespace SpecMock;

/// <summary>A live view of a fake's items, oldest first. Each item that it gives or takes is a copy.</summary>
/// <typeparam name="T">The type that the items are read and written as.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is named for the method that gives it.")]
public sealed class MockItems<T> : IReadOnlyCollection<T>
    where T : class
{
    private readonly FakeStore store;
    private readonly ItemArranger arranger;
    private readonly FakeResource resource;
    private readonly string?[] parents;

    internal MockItems(FakeStore store, ItemArranger arranger, FakeResource resource, string?[] parents)
    {
        this.store = store;
        this.arranger = arranger;
        this.resource = resource;
        this.parents = Array.ConvertAll(parents, parent => parent is null ? null : ItemIds.Of(parent));
    }

    /// <summary>How many items there are.</summary>
    public int Count
    {
        get
        {
            var contents = store.Contents;
            return Homes(contents).Sum(home => contents[home].InOrder.Count);
        }
    }

    /// <summary>The item with this id, which is a number, a string or a GUID. Setting it adds or replaces the item.</summary>
    /// <exception cref="KeyNotFoundException">There is no such item to get.</exception>
    /// <exception cref="InvalidOperationException">The item to set breaks the document, or its parent is missing.</exception>
    public T this[object id]
    {
        get
        {
            var key = KeyOf(id);
            var contents = store.Contents;
            var home = HomeWith(contents, key) ?? throw new KeyNotFoundException($"{resource.Path} has no item '{key}'.");
            return Read(contents.Require(home, key));
        }
        set
        {
            var key = KeyOf(id);
            var item = Write(value);
            Change(contents =>
                HomeWith(contents, key) is { } home
                    ? arranger.Put(contents, home, item, key)
                    : arranger.Add(contents, ItemArranger.HomeOf(item, resource, parents), item, key)
            );
        }
    }

    /// <summary>Adds an item, and gives it back as it is stored. One whose id is absent, 0 or empty gets the next id.</summary>
    /// <exception cref="InvalidOperationException">It is invalid, its id is taken, its parent is missing, or the fake is full.</exception>
    public T Add(T item)
    {
        var json = Write(item);
        return Read(Change(contents => arranger.Add(contents, ItemArranger.HomeOf(json, resource, parents), json, givenId: null)));
    }

    /// <summary>True if an item has this id.</summary>
    public bool ContainsId(object id) => HomeWith(store.Contents, KeyOf(id)) is not null;

    /// <summary>Removes the item with this id, and all that lies under it; false if there is none.</summary>
    public bool Remove(object id)
    {
        var key = KeyOf(id);
        return Change(contents =>
            HomeWith(contents, key) is { } home ? (contents.Without(home, contents.Require(home, key)), true) : (contents, false)
        );
    }

    /// <summary>Removes every item, and all that lies under them. Their ids are not given again.</summary>
    public void Clear() =>
        Change(contents => (All(contents).Aggregate(contents, (left, entry) => left.Without(entry.Home, entry.Item)), true));

    /// <summary>Goes through the items as they are now, whatever changes meanwhile.</summary>
    public IEnumerator<T> GetEnumerator() =>
        All(store.Contents).Select(entry => entry.Item).Order(ItemList.ByAge).Select(Read).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string KeyOf(object id) => ItemIds.Of(JsonValues.Write(id ?? throw new ArgumentNullException(nameof(id))));

    private static T Read(StoredItem item) => JsonValues.Read<T>(item.ToNode(), $"item '{item.Id}'");

    private static JsonObject Write(T item) =>
        JsonValues.Write(item ?? throw new ArgumentNullException(nameof(item))) as JsonObject
        ?? throw new ArgumentException("An item must be written as a JSON object.", nameof(item));

    private IEnumerable<ItemHome> Homes(FakeContents contents)
    {
        if (!parents.Contains(null))
        {
            return [new ItemHome(resource, parents!)];
        }

        return contents
            .HomesOf(resource)
            .Where(home => parents.Zip(home.Parents).All(pair => pair.First is null || pair.First == pair.Second));
    }

    private IEnumerable<(ItemHome Home, StoredItem Item)> All(FakeContents contents) =>
        Homes(contents).SelectMany(home => contents[home].InOrder.Select(item => (home, item)));

    private ItemHome? HomeWith(FakeContents contents, string id)
    {
        var homes = Homes(contents).Where(home => contents[home].Find(id) is not null).ToList();
        return homes.Count <= 1
            ? homes.FirstOrDefault()
            : throw new InvalidOperationException($"Both {homes[0]} and {homes[1]} have an item '{id}'. Give one of these paths to Items.");
    }

    private TResult Change<TResult>(Func<FakeContents, (FakeContents, TResult)> change)
    {
        try
        {
            return store.Change(change);
        }
        catch (FakeRefusal refusal)
        {
            throw new InvalidOperationException(refusal.Message);
        }
    }
}
