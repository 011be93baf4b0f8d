namespace SpecMock.Hosting;

/// <summary>Compares lists whose order does not count.</summary>
internal static class Pairing
{
    /// <summary>
    /// True if each expected item can have an actual one to itself. Taking the first that fits is not enough,
    /// since a loose item may take the only partner of a strict one; so an earlier item is asked to move.
    /// </summary>
    public static bool Exists<T>(IReadOnlyList<T> expected, IReadOnlyList<T> actual, Func<T, T, bool> fits)
    {
        var owners = new int?[actual.Count];
        return Enumerable.Range(0, expected.Count).All(item => Place(item, []));

        bool Place(int item, HashSet<int> asked)
        {
            // Starting at its own index finds the partner at once when the order is the same after all.
            var places = Enumerable.Range(0, actual.Count).Select(offset => (item + offset) % actual.Count);
            var free = places.Where(place => owners[place] is null);
            var taken = places.Where(place => owners[place] is not null);
            foreach (var place in free.Concat(taken))
            {
                if (asked.Contains(place) || !fits(expected[item], actual[place]))
                {
                    continue;
                }

                asked.Add(place);
                if (owners[place] is not { } owner || Place(owner, asked))
                {
                    owners[place] = item;
                    return true;
                }
            }

            return false;
        }
    }
}
