using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using SharpYaml;

namespace SpecMock.OpenApi.Yaml;

/// <summary>
/// The text as SharpYaml gets to see it. Its scanner follows YAML 1.1 and refuses some of what 1.2 and other tools accept,
/// so such characters are swapped for stand-ins, and swapped back in each scalar. No character changes its line or column.
/// </summary>
internal sealed class YamlInput : ILookAheadBuffer
{
    // Unicode sets the characters from U+FDD0 aside for a program's internal use.
    private const char FirstStandIn = '\uFDD0';
    private const string Disguised = ":?\t\0\u0085\u2028\u2029";

    private static readonly Regex BlockHeader = new(@"(?:^|[:\-][ \t])[ \t]*(?:[&!]\S*[ \t]+)?[|>][+\-]?[ \t]*$", RegexOptions.RightToLeft);
    private static readonly Regex AnchorName = new(@"(?<=[\s\[{,][&*])[^\s\[\]{},]+");

    private readonly char[] characters;
    private int length;
    private int position;

    /// <summary>With <paramref name="simplifyAnchors"/>, names such as <c>&amp;a.b</c> are respelled, at the risk of touching prose.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public YamlInput(SourceFile file, bool simplifyAnchors)
    {
        var text = simplifyAnchors ? SimplifyAnchors(file.Text) : file.Text;
        characters = new char[text.Length + 1];
        var previousLine = -1;
        for (var line = 0; line < file.LineCount; line++)
        {
            var (start, end) = (file.StartOf(line), file.EndOf(line));
            var content = start;
            while (content < end && text[content] is ' ' or '\t' or '\u00A0')
            {
                content++;
            }

            // Blank lines are emptied: their tabs would be refused, and their spaces would set a block's indentation.
            if (content < end)
            {
                var copy = length;
                text.CopyTo(start, characters, copy, end - start);
                length += end - start;
                if (text.AsSpan(start, content - start).IndexOfAny('\t', '\u00A0') >= 0)
                {
                    MendIndentation(
                        characters.AsSpan(copy, content - start),
                        text[content],
                        previousLine < 0 ? "" : file.TextOf(previousLine)
                    );
                }

                MendContent(copy + content - start, isAtMargin: content == start);
                previousLine = line;
            }

            // The last line gets its break too, so that a block there reads the same with and without one.
            if (line + 1 < file.LineCount || content < end)
            {
                characters[length++] = '\n';
            }
        }
    }

    public bool EndOfInput => position >= length;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Restore(string scalar)
    {
        for (var at = 0; at < scalar.Length; at++)
        {
            if (scalar[at] - FirstStandIn is >= 0 and var index && index < Disguised.Length)
            {
                scalar = scalar.Replace(scalar[at], Disguised[index]);
            }
        }

        return scalar;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public char Peek(int offset) => position + offset < length ? characters[position + offset] : '\0';

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Skip(int length) => position += length;

    public void Cache(int length) { }

    private static char StandInFor(char character) => (char)(FirstStandIn + Disguised.IndexOf(character));

    private static void MendIndentation(Span<char> indentation, char firstCharacter, string previousLine)
    {
        // On the first line of a block, whatever follows the spaces is text.
        var spaces = indentation.IndexOfAny('\t', '\u00A0');
        if (spaces > previousLine.Length - previousLine.TrimStart().Length && BlockHeader.IsMatch(previousLine))
        {
            indentation[spaces] = indentation[spaces] == '\t' ? StandInFor('\t') : indentation[spaces];
            return;
        }

        // Text copied from a web page is indented with no-break spaces, which would silently become part of the keys.
        foreach (ref var character in indentation)
        {
            character = character == '\u00A0' || firstCharacter == '#' ? ' ' : character;
        }
    }

    private static string SimplifyAnchors(string text)
    {
        var declared = new HashSet<string>(
            AnchorName.Matches(text).Cast<Match>().Where(name => text[name.Index - 1] == '&').Select(name => name.Value)
        );
        return AnchorName.Replace(text, name =>
            declared.Contains(name.Value) ? Regex.Replace(name.Value, "[^0-9A-Za-z_-]", "_") : name.Value
        );
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void MendContent(int content, bool isAtMargin)
    {
        var line = characters.AsSpan(content, length - content);
        if (isAtMargin && line[0] == '%')
        {
            // The version changes nothing here, and a %TAG directive needs its colons.
            line[0] = line.StartsWith("%YAML".AsSpan()) ? '#' : '%';
            return;
        }

        if (line is ['-', '\t', ..])
        {
            line[1] = ' ';
        }

        // A tag such as !<tag:yaml.org,2002:str> needs its colons as well.
        var isInTag = false;
        for (var at = 0; at < line.Length; at++)
        {
            var character = line[at];
            isInTag = character == '!' ? isInTag || at == 0 || line[at - 1] == ' ' : isInTag && character != ' ';
            if (character is ':' or '?' ? !isInTag && IsText(line, at) : character is '\0' or '\u0085' or '\u2028' or '\u2029')
            {
                line[at] = StandInFor(character);
            }
            else if (character == '!' && at >= 2 && line.Slice(at - 2) is [':' or '-', ' ', '!', ' ', '\'' or '"', ..])
            {
                // Ruby puts this empty tag before quoted text, where it changes nothing.
                line[at] = ' ';
            }
        }
    }

    /// <summary>Whether a colon or question mark is plain text, as in <c>{url: https://host/a?b}</c> or <c>[read:pets]</c>.</summary>
    private static bool IsText(Span<char> line, int at)
    {
        var next = at + 1 < line.Length ? line[at + 1] : ' ';
        var before = at - 1;
        while (before >= 0 && line[before] == ' ')
        {
            before--;
        }

        var previous = before >= 0 ? line[before] : '\n';
        return line[at] == '?'
            ? next is not (' ' or '\t') || previous is not ('\n' or '-' or '{' or '[' or ',')
            : next is not (' ' or '\t' or ',' or '[' or ']' or '{' or '}') && previous is not ('"' or '\'');
    }
}
