namespace SpecMock.Generator;

/// <summary>Hands out names that are unique in one C# scope and do not depend on the order of the document.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = [.. reserved];
    private readonly Dictionary<string, int> lastNumber = [];

    /// <summary>
    /// Names things by their texts. The plain name goes to the text with the fewest symbols; the others
    /// spell their symbols out, or else get a number. <paramref name="shape"/> adapts each PascalCase candidate.
    /// </summary>
    public string[] Assign(IReadOnlyList<string> texts, Func<string, string>? shape = null, string suffixIfReserved = "Value")
    {
        shape ??= name => name;
        var reservedNames = new HashSet<string>(taken);
        var names = new string[texts.Count];
        var waiting = Enumerable
            .Range(0, texts.Count)
            .OrderBy(i => texts[i].Count(c => !char.IsLetterOrDigit(c)))
            .ThenBy(i => texts[i], StringComparer.Ordinal)
            .ToList();
        Offer(Plain);
        Offer(text => reservedNames.Contains(Plain(text)) ? Plain(text) + suffixIfReserved : Plain(text));
        Offer(text => shape(Identifiers.Spelled(text)));
        waiting.ForEach(i => names[i] = Take(Plain(texts[i])));
        return names;

        string Plain(string text) => shape(Identifiers.Pascal(text));

        void Offer(Func<string, string> candidate) => waiting.RemoveAll(i => TryTake(names[i] = candidate(texts[i])));
    }

    public bool TryTake(string name) => taken.Add(name);

    /// <summary>The name itself if it is free, else with the lowest free number. The caller's order must be a stable one.</summary>
    public string Take(string name)
    {
        var free = name;
        var number = lastNumber.TryGetValue(name, out var last) ? last : 1;
        while (!TryTake(free))
        {
            free = $"{name}_{lastNumber[name] = ++number}";
        }

        return free;
    }
}
