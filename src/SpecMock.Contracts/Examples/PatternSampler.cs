using System.Text;
using static SpecMock.Contracts.PatternNode;

namespace SpecMock.Contracts;

/// <summary>Writes a string that is likely to match a pattern. The first attempts are tidy; later ones vary by a fixed sequence.</summary>
internal sealed class PatternSampler
{
    private const int TidyAttempts = 2;
    private const int PleasantLength = 6;
    private const int ShortestAttempt = 1;
    private const int MaxDemands = 100;

    private readonly StringBuilder text = new();
    private readonly Dictionary<int, string> captures = [];
    private readonly FixedRandom random;
    private readonly CharacterPicker characters;
    private readonly bool isTidy;

    /// <summary>Characters still to be gained by repeating more often than the minimum.</summary>
    private int slack;
    private int stepsLeft = 4 * StringProposals.MaxLength;

    private PatternSampler(int attempt, int variant, int slack)
    {
        isTidy = attempt < TidyAttempts && variant == 0;
        random = new FixedRandom(seed: unchecked((uint)((attempt * 7919) + (variant * 104729) + 1)));
        characters = new CharacterPicker(random, isTidy);
        this.slack = slack;
    }

    public static string Sample(List<ParsedPattern> patterns, int attempt, int variant, int least, int most)
    {
        // With several patterns, each leads in turn, and the others act as lookaheads.
        var leader = patterns[attempt % patterns.Count];
        var lookaheads = patterns.Where(other => other != leader).Select(other => new Group("?=", other.Root, number: 0));
        var root = new Sequence([.. lookaheads, leader.Root]);

        var preferredLength = attempt == ShortestAttempt ? 0 : PleasantLength + (attempt / 4);
        var targetLength = Math.Min(most, Math.Max(least, preferredLength));
        var sample = new PatternSampler(attempt, variant, slack: 0).Run(root);
        if (sample.Length < targetLength)
        {
            sample = new PatternSampler(attempt, variant, slack: targetLength - sample.Length).Run(root);
        }

        // A pattern without an anchor allows more text at that end.
        return attempt % 2 == 0 ? sample.PadRight(least, 'x') : sample.PadLeft(least, 'x');
    }

    /// <summary>In <c>0|[1-9][0-9]*</c> or <c>^$|^[a-z]+$</c>, the first option is the special case.</summary>
    private static PatternNode MostTypical(List<PatternNode> options) => options.Find(HasRepeat) ?? options[0];

    private static bool HasRepeat(PatternNode option) => option is Sequence sequence && sequence.Items.Exists(item => item is Repeat);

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
                Write(Choose(alternatives.Options));
                break;
            case Sequence sequence:
                sequence.Items.ForEach(Write);
                break;
            case Group { Opening: "?=" } lookahead:
                Demand(lookahead.Body);
                break;
            case Group { IsLookaround: false } group:
                WriteGroup(group);
                break;
            case Backreference reference:
                WriteCaptured(reference.Number);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case CharacterSet set:
                WriteCharacter(set);
                break;
        }
    }

    private PatternNode Choose(List<PatternNode> options) => isTidy ? MostTypical(options) : options[random.Next(options.Count)];

    private void WriteGroup(Group group)
    {
        var start = text.Length;
        Write(group.Body);
        captures[group.Number] = group.Number == 0 ? "" : text.ToString(start, text.Length - start);
    }

    private void WriteCaptured(int groupNumber)
    {
        if (text.Length < StringProposals.MaxLength && captures.TryGetValue(groupNumber, out var captured))
        {
            text.Append(captured);
        }
    }

    private void WriteRepeat(Repeat repeat)
    {
        var count = 0;
        while (count < repeat.Min && stepsLeft > 0)
        {
            Write(repeat.Body);
            count++;
        }

        var isOptionalPart = repeat.Max == 1;
        if (isOptionalPart && LeavesOutOptionalPart())
        {
            return;
        }

        var max = repeat.Max ?? int.MaxValue;
        while (count < max && slack > 0 && stepsLeft > 0)
        {
            var gained = WriteShortest(repeat.Body);
            if (gained == 0)
            {
                return;
            }

            slack -= gained;
            count++;
        }
    }

    /// <summary>An optional sign or suffix is left out of a tidy sample: "123456" reads better than "-12345".</summary>
    private bool LeavesOutOptionalPart() => isTidy || random.Next(2) != 0;

    /// <summary>Writes the node with no slack for the repeats inside it, and returns the number of characters written.</summary>
    private int WriteShortest(PatternNode node)
    {
        var start = text.Length;
        var outerSlack = slack;
        slack = 0;
        Write(node);
        slack = outerSlack;
        return text.Length - start;
    }

    private void WriteCharacter(CharacterSet set)
    {
        var codePoint = characters.Pick(set, text.Length);
        var isSurrogate = codePoint is >= 0xD800 and <= 0xDFFF;
        text.Append(isSurrogate ? "x" : char.ConvertFromUtf32(codePoint));
    }

    /// <summary>Records the characters that a lookahead asks for.</summary>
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
                DemandRepeat(repeat);
                break;
            case CharacterSet set:
                characters.Demands.Add(set);
                break;
        }
    }

    private void DemandRepeat(Repeat repeat)
    {
        for (var i = 0; i < repeat.Min; i++)
        {
            stepsLeft--;
            if (stepsLeft < 0 || characters.Demands.Count >= MaxDemands)
            {
                return;
            }

            Demand(repeat.Body);
        }
    }
}
