namespace SpecMock.Contracts;

/// <summary>Chooses readable characters for a sample of a pattern. When tidy it goes in order, to read "abc" or "123".</summary>
internal sealed class CharacterPicker(FixedRandom random, bool isTidy)
{
    private const int LetterAndDigitAlphabets = 3;
    private const int CodePointsToSearch = 0x3000;

    private static readonly string[] Alphabets =
    [
        "abcdefghijklmnopqrstuvwxyz",
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "1234567890",
        "-_.!@#$%&*+=:/,;?~^|()[]{}<>'`\"\\ ",
        "\u00E9\u03B1\u0436\u4E2D\u0301\u20AC\u00A0\t\n",
    ];

    private readonly Dictionary<CharacterSet, string[]> alphabetsBySet = [];

    /// <summary>What lookaheads ask for, to be written where the pattern leaves room.</summary>
    public List<CharacterSet> Demands { get; } = [];

    /// <summary>A code point of the set, for that position in the sample.</summary>
    public int Pick(CharacterSet set, int position) =>
        MeetDemand(set, position) ?? set.Single ?? PickFrom(AlphabetsOf(set), position) ?? AnyMemberOf(set);

    private static string[] AlphabetsWhere(Func<char, bool> isAllowed) =>
        Array.ConvertAll(Alphabets, alphabet => string.Concat(alphabet.Where(isAllowed)));

    private static int AnyMemberOf(CharacterSet set) =>
        set.Ranges.Select(range => range.First).Concat(Enumerable.Range(0, CodePointsToSearch)).FirstOrDefault(set.Contains);

    private int? MeetDemand(CharacterSet set, int position)
    {
        for (var i = 0; i < Demands.Count; i++)
        {
            var demand = Demands[i];
            var inBoth = AlphabetsWhere(c => set.Contains(c) && demand.Contains(c));
            if (PickFrom(inBoth, position) is { } codePoint)
            {
                Demands.RemoveAt(i);
                return codePoint;
            }
        }

        return null;
    }

    private string[] AlphabetsOf(CharacterSet set)
    {
        if (!alphabetsBySet.TryGetValue(set, out var alphabets))
        {
            alphabets = AlphabetsWhere(c => set.Contains(c));
            alphabetsBySet[set] = alphabets;
        }

        return alphabets;
    }

    /// <summary>A character from the first alphabet that has any. Letters and digits take turns at being first.</summary>
    private int? PickFrom(string[] alphabets, int position)
    {
        var first = isTidy ? 0 : random.Next(LetterAndDigitAlphabets);
        for (var i = 0; i < alphabets.Length; i++)
        {
            var isLetterOrDigit = i < LetterAndDigitAlphabets;
            var alphabet = isLetterOrDigit ? alphabets[(first + i) % LetterAndDigitAlphabets] : alphabets[i];
            if (alphabet.Length == 0)
            {
                continue;
            }

            if (!isTidy)
            {
                return alphabet[random.Next(alphabet.Length)];
            }

            return isLetterOrDigit ? alphabet[position % alphabet.Length] : alphabet[0];
        }

        return null;
    }
}
