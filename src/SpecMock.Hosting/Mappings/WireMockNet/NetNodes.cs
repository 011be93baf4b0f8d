namespace SpecMock.Hosting;

/// <summary>Reads the members of WireMock.Net's JSON, whose names count in any case.</summary>
internal static class NetNodes
{
    public static Node? Get(this Node? node, string key) =>
        node?.Members.LastOrDefault(member => !member.IsNull && member.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    public static Node Need(this Node node, string key) => node.Get(key) ?? node.Required(key);

    public static bool Is(this Node node, string key) => node.Get(key).Flag();

    /// <summary>Warns of any other member. WireMock.Net passes over them, so files that work there may have some.</summary>
    public static Node Knowing(this Node node, params string[] known)
    {
        foreach (var unknown in node.Entries().Where(member => !known.Contains(member.Key, StringComparer.OrdinalIgnoreCase)))
        {
            var hint = NearestName.Find(unknown.Key, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";
            unknown.Warn($"'{unknown.Key}' is not a known field here, and is ignored, as in WireMock.Net.{hint}");
        }

        return node;
    }

    /// <summary>Refuses the members that ask for a feature which is not supported, each with that feature. Gives their names.</summary>
    public static IEnumerable<string> RefuseAll(this Node node, Dictionary<string, string> features)
    {
        foreach (var (key, feature) in features)
        {
            node.Get(key).RefuseAs(feature);
        }

        return features.Keys;
    }

    /// <summary>Joins tests by an object's <c>MatchOperator</c>. An average is perfect only if every part is.</summary>
    public static Func<T, bool> Combine<T>(this Node node, IEnumerable<Func<T, bool>> tests, string key = "MatchOperator")
    {
        var all = tests.ToList();
        var needsAll = node.Get(key)?.Choice("Or", "And", "Average") is "And" or "Average";
        return value => needsAll && all.Count > 0 ? all.TrueForAll(test => test(value)) : all.Exists(test => test(value));
    }
}
