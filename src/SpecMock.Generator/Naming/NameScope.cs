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
        Offer(SuffixedIfReserved);
        Offer(Spelled);
        foreach (var i in waiting)
        {
            names[i] = Take(Plain(texts[i]));
        }

        return names;

        string Plain(string text) => shape(Identifiers.Pascal(text));

        string Spelled(string text) => shape(Identifiers.Spelled(text));

        string SuffixedIfReserved(string text)
        {
            var plain = Plain(text);
            return reservedNames.Contains(plain) ? plain + suffixIfReserved : plain;
        }

        // Each waiting text takes its candidate if that is free, and otherwise waits for the next offer.
        void Offer(Func<string, string> candidate)
        {
            foreach (var i in waiting)
            {
                var name = candidate(texts[i]);
                if (taken.Add(name))
                {
                    names[i] = name;
                }
            }

            waiting.RemoveAll(i => names[i] is not null);
        }
    }

    /// <summary>The name itself if it is free, else with the lowest free number. The caller's order must be a stable one.</summary>
    public string Take(string name)
    {
        var free = name;
        var number = lastNumber.TryGetValue(name, out var last) ? last : 1;
        while (!taken.Add(free))
        {
            number++;
            lastNumber[name] = number;
            free = $"{name}_{number}";
        }

        return free;
    }
}
