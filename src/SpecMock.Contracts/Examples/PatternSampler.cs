using System.Text;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

/// <summary>Writes a string that is likely to match a pattern. The first attempts are tidy; later ones vary by a fixed sequence.</summary>
internal sealed class PatternSampler
{
    private const int TidyAttempts = 2;
    private const int PleasantLength = 6;
    private const int LetterAndDigitAlphabets = 3;

    private static readonly string[] Alphabets =
    [
        "abcdefghijklmnopqrstuvwxyz",
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "1234567890",
        "-_.!@#$%&*+=:/,;?~^|()[]{}<>'`\"\\ ",
        "\u00E9\u03B1\u0436\u4E2D\u0301\u20AC\u00A0\t\n",
    ];

    private readonly StringBuilder text = new();
    private readonly Dictionary<int, string> captures = [];
    private readonly Dictionary<CharacterSet, string[]> alphabetsBySet = [];

    /// <summary>What lookaheads ask for, to be written where the pattern leaves room.</summary>
    private readonly List<CharacterSet> demanded = [];
    private readonly bool isTidy;
    private uint state;

    /// <summary>Characters still to be gained by repeating more often than the minimum.</summary>
    private int slack;
    private int stepsLeft = 4 * StringProposals.MaxLength;

    private PatternSampler(int attempt, int variant, int slack)
    {
        isTidy = attempt < TidyAttempts && variant == 0;
        state = unchecked((uint)((attempt * 7919) + (variant * 104729) + 1));
        this.slack = slack;
    }

    public static string Sample(List<ParsedPattern> patterns, int attempt, int variant, int least, int most)
    {
        // With several patterns, each leads in turn, and the others act as lookaheads.
        var leader = patterns[attempt % patterns.Count];
        var root = new Sequence([.. patterns.Where(other => other != leader).Select(other => new Group("?=", other.Root, 0)), leader.Root]);
        var shortest = new PatternSampler(attempt, variant, 0).Run(root);
        var target = Math.Min(most, Math.Max(least, attempt == 1 ? 0 : PleasantLength + (attempt / 4)));
        var sample = shortest.Length >= target ? shortest : new PatternSampler(attempt, variant, target - shortest.Length).Run(root);

        // A pattern without an anchor allows more text at that end.
        return attempt % 2 == 0 ? sample.PadRight(least, 'x') : sample.PadLeft(least, 'x');
    }

    private string Run(PatternNode root)
    {
        Write(root);
        return text.ToString();
    }

    private void Write(PatternNode node)
    {
        stepsLeft--;
        switch (node)
        {
            case Alternatives alternatives:
                Write(isTidy ? MostTypical(alternatives.Options) : alternatives.Options[Next(alternatives.Options.Count)]);
                break;
            case Sequence sequence:
                sequence.Items.ForEach(Write);
                break;
            case Group { Opening: "?=" } lookahead:
                Demand(lookahead.Body);
                break;
            case Group { IsLookaround: false } group:
                var start = text.Length;
                Write(group.Body);
                captures[group.Number] = group.Number == 0 ? "" : text.ToString(start, text.Length - start);
                break;
            case Backreference reference
                when text.Length < StringProposals.MaxLength && captures.TryGetValue(reference.Number, out var captured):
                text.Append(captured);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case CharacterSet set:
                WriteCharacter(set);
                break;
        }
    }

    /// <summary>In <c>0|[1-9][0-9]*</c> or <c>^$|^[a-z]+$</c>, the first option is the special case.</summary>
    private static PatternNode MostTypical(List<PatternNode> options) =>
        options.Find(option => option is Sequence { Items: var items } && items.Exists(item => item is Repeat)) ?? options[0];

    private void WriteRepeat(Repeat repeat)
    {
        var count = 0;
        for (; count < repeat.Min && stepsLeft > 0; count++)
        {
            Write(repeat.Body);
        }

        // An optional sign or suffix is left out of a tidy sample: "123456" reads better than "-12345".
        var isWanted = repeat.Max != 1 || (!isTidy && Next(2) == 0);
        for (; isWanted && slack > 0 && !(count >= repeat.Max) && stepsLeft > 0; count++)
        {
            var (lengthBefore, slackBefore) = (text.Length, slack);
            slack = 0;
            Write(repeat.Body);
            slack = slackBefore - (text.Length - lengthBefore);
            isWanted = text.Length > lengthBefore;
        }
    }

    private void Demand(PatternNode node)
    {
        switch (node)
        {
            case Alternatives alternatives:
                Demand(alternatives.Options[0]);
                break;
            case Sequence sequence:
                sequence.Items.ForEach(Demand);
                break;
            case Group { IsLookaround: false } group:
                Demand(group.Body);
                break;
            case Repeat repeat:
                for (var i = 0; i < repeat.Min && stepsLeft-- > 0 && demanded.Count < 100; i++)
                {
                    Demand(repeat.Body);
                }

                break;
            case CharacterSet set:
                demanded.Add(set);
                break;
        }
    }

    private void WriteCharacter(CharacterSet set)
    {
        var codePoint = set.Single;
        for (var i = 0; i < demanded.Count; i++)
        {
            if (Pick(AlphabetsOf(c => set.Contains(c) && demanded[i].Contains(c))) is { } both)
            {
                codePoint = both;
                demanded.RemoveAt(i);
                break;
            }
        }

        codePoint ??= Pick(alphabetsBySet.TryGetValue(set, out var known) ? known : alphabetsBySet[set] = AlphabetsOf(c => set.Contains(c)))
            ?? set.Ranges.Select(range => range.First).Concat(Enumerable.Range(0, 0x3000)).FirstOrDefault(set.Contains);
        text.Append(codePoint is >= 0xD800 and <= 0xDFFF ? "x" : char.ConvertFromUtf32(codePoint.Value));
    }

    private static string[] AlphabetsOf(Func<char, bool> isAllowed) =>
        Array.ConvertAll(Alphabets, alphabet => string.Concat(alphabet.Where(isAllowed)));

    /// <summary>A character from the first alphabet that has any. A tidy run goes through it in order, to read "abc" or "123".</summary>
    private int? Pick(string[] alphabets)
    {
        var first = isTidy ? 0 : Next(LetterAndDigitAlphabets);
        for (var i = 0; i < alphabets.Length; i++)
        {
            var isPlain = i < LetterAndDigitAlphabets;
            if (alphabets[isPlain ? (first + i) % LetterAndDigitAlphabets : i] is { Length: > 0 } allowed)
            {
                return allowed[
                    !isTidy ? Next(allowed.Length)
                    : isPlain ? text.Length % allowed.Length
                    : 0
                ];
            }
        }

        return null;
    }

    /// <summary>Not <see cref="Random"/>, whose sequence a runtime is free to change.</summary>
    private int Next(int limit)
    {
        state = unchecked((state * 1664525) + 1013904223);
        return (int)((state >> 12) % (uint)limit);
    }
}
