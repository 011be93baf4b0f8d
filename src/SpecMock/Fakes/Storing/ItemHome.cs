namespace SpecMock;

/// <summary>One collection of a resource: all of /users, or the posts of /users/1.</summary>
/// <param name="resource">The kind of item.</param>
/// <param name="parents">A value for each parameter of the resource's path.</param>
internal sealed class ItemHome(FakeResource resource, string[] parents) : IEquatable<ItemHome>
{
    public FakeResource Resource => resource;

    public string[] Parents => parents;

    /// <summary>The collection of an ancestor that this one lies under, and the id of that ancestor.</summary>
    public (ItemHome Home, string Id) Above(FakeResource ancestor)
    {
        var count = ancestor.Path.Parameters.Count;
        return (new ItemHome(ancestor, parents[..count]), parents[count]);
    }

    public bool Equals(ItemHome? other) => resource == other?.Resource && parents.AsSpan().SequenceEqual(other.Parents);

    public override bool Equals(object? obj) => Equals(obj as ItemHome);

    public override int GetHashCode() => parents.Aggregate(resource.GetHashCode(), HashCode.Combine);

    public override string ToString() => resource.Path.With(parents);
}
