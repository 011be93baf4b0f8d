namespace SpecMock.Generator;

internal static class SequenceExtensions
{
    /// <summary>The first item for each key, in order: <c>DistinctBy</c>, which netstandard2.0 lacks.</summary>
    public static IEnumerable<T> FirstOfEach<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        items.GroupBy(key).Select(same => same.First());

    /// <summary>Sorts the same way in every culture.</summary>
    public static IOrderedEnumerable<string> Sorted(this IEnumerable<string> texts) => texts.OrderBy(text => text, StringComparer.Ordinal);
}
