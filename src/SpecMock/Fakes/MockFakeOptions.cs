namespace SpecMock;

/// <summary>Corrections to what a <see cref="MockFake"/> infers, and its limit. A resource is named by its collection's path.</summary>
public sealed record MockFakeOptions
{
    /// <summary>For a collection, the member that holds an item's id: <c>["/users"] = "email"</c>. Dots lead into objects.</summary>
    public IDictionary<string, string> IdMembers
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new Dictionary<string, string>();

    /// <summary>The collections that the fake leaves to stubs and examples. As parents, their items are taken to exist.</summary>
    public IReadOnlyCollection<string> Exclude
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    /// <summary>How many items the fake holds in all, before it refuses more with 507. The default is 200,000.</summary>
    public int MaxItems
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxItems cannot be negative.");
    } = 200_000;
}
