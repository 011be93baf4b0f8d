namespace SpecMock;

/// <summary>What an array parameter must be: exactly these items, as in <c>["a", "b"]</c>, or something from <see cref="Any"/>.</summary>
[CollectionBuilder(typeof(ListMatchers), nameof(ListMatchers.Create))]
public sealed class ListMatcher<T> : Matcher
{
    internal ListMatcher(ValueTest test)
        : base(test) { }

    /// <summary>Matches exactly these items, in this order.</summary>
    public static implicit operator ListMatcher<T>(T[] items) => new(EqualTest.Of(items));

    /// <summary>Matches exactly these items, in this order.</summary>
    public static implicit operator ListMatcher<T>(List<T> items) => new(EqualTest.Of(items));

    /// <summary>Uses a predicate over the items.</summary>
    public static implicit operator ListMatcher<T>(Matcher<IReadOnlyList<T>> matcher) => new(matcher.Test);

    /// <summary>Uses a predicate over the items.</summary>
    public static implicit operator ListMatcher<T>(Matcher<T[]> matcher) => new(matcher.Test);

    /// <summary>Uses a matcher from <see cref="Any"/>.</summary>
    public static implicit operator ListMatcher<T>(AnyMatcher matcher) => new(matcher.Test);

    /// <summary>The expected items. C# asks for this of any type that takes a collection expression.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<T> GetEnumerator() =>
        (Test is EqualTest equal ? JsonValues.Read<IReadOnlyList<T>>(equal.Expected, "list") : []).GetEnumerator();
}
