namespace SpecMock.Generated;

/// <summary>Lets a collection expression make a <see cref="ListMatcher{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListMatchers
{
    /// <summary>Matches exactly these items, in this order.</summary>
    public static ListMatcher<T> Create<T>(ReadOnlySpan<T> items) => new(EqualTest.Of(new List<T>(items.ToArray())));
}
