using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SpecMock.OpenApi.Yaml;

/// <summary>Respells, character for character, what YAML 1.2 and other tools accept but SharpYaml's YAML 1.1 scanner does not.</summary>
internal static class YamlMending
{
    public const char NoBreakSpace = '\u00A0';

    private static readonly Regex BlockHeader = new(@"(?:^|[:\-][ \t])[ \t]*(?:[&!]\S*[ \t]+)?[|>][+\-]?[ \t]*$", RegexOptions.RightToLeft);
    private static readonly Regex AnchorName = new(@"(?<=[\s\[{,][&*])[^\s\[\]{},]+");

    /// <summary>Respells names such as <c>&amp;a.b</c>, at the risk of touching prose.</summary>
    public static string SimplifyAnchors(string text)
    {
        var declarations = AnchorName.Matches(text).Cast<Match>().Where(name => text[name.Index - 1] == '&');
        var declared = new HashSet<string>(declarations.Select(name => name.Value));
        return AnchorName.Replace(text, name => declared.Contains(name.Value) ? Simplify(name.Value) : name.Value);
    }

    /// <summary>For indentation that holds a tab or a no-break space.</summary>
    public static void MendIndentation(Span<char> indentation, bool isComment, string previousLine)
    {
        // On the first line of a block, whatever follows the spaces is text.
        var spaces = indentation.IndexOfAny('\t', NoBreakSpace);
        var previousIndentation = previousLine.Length - previousLine.TrimStart().Length;
        var startsBlock = spaces > previousIndentation && BlockHeader.IsMatch(previousLine);
        if (startsBlock)
        {
            if (indentation[spaces] == '\t')
            {
                indentation[spaces] = YamlStandIns.For('\t');
            }

            return;
        }

        // Text copied from a web page is indented with no-break spaces, which would silently become part of the keys.
        foreach (ref var character in indentation)
        {
            if (isComment || character == NoBreakSpace)
            {
                character = ' ';
            }
        }
    }

    /// <summary>For what follows a line's indentation.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void MendContent(Span<char> line, bool isAtMargin)
    {
        var isDirective = isAtMargin && line[0] == '%';
        if (isDirective)
        {
            // The version changes nothing here, so it becomes a comment. A %TAG directive needs its colons.
            if (line.StartsWith("%YAML".AsSpan()))
            {
                line[0] = '#';
            }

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
            switch (line[at])
            {
                case ' ':
                    isInTag = false;
                    break;
                case '!':
                    isInTag |= at == 0 || line[at - 1] == ' ';
                    if (IsEmptyTagBeforeQuote(line, at))
                    {
                        line[at] = ' ';
                    }

                    break;
                case ':' when !isInTag && IsColonText(line, at):
                case '?' when !isInTag && IsQuestionMarkText(line, at):
                case '\0' or '\u0085' or '\u2028' or '\u2029':
                    line[at] = YamlStandIns.For(line[at]);
                    break;
            }
        }
    }

    private static string Simplify(string anchorName) => Regex.Replace(anchorName, "[^0-9A-Za-z_-]", "_");

    /// <summary>Ruby writes <c>key: ! 'text'</c>, where the tag changes nothing.</summary>
    private static bool IsEmptyTagBeforeQuote(Span<char> line, int at)
    {
        var startsValue = line.Slice(0, at) is [.., ':' or '-', ' '];
        return startsValue && line.Slice(at + 1) is [' ', '\'' or '"', ..];
    }

    /// <summary>As in <c>{url: https://host}</c> or <c>[read:pets]</c>.</summary>
    private static bool IsColonText(Span<char> line, int at)
    {
        var endsWord = CharacterAfter(line, at) is ' ' or '\t' or ',' or '[' or ']' or '{' or '}';
        var followsQuotedKey = NonSpaceBefore(line, at) is '"' or '\'';
        return !endsWord && !followsQuotedKey;
    }

    /// <summary>A question mark announces a key only where one may start, and with a blank after it.</summary>
    private static bool IsQuestionMarkText(Span<char> line, int at)
    {
        var isBeforeBlank = CharacterAfter(line, at) is ' ' or '\t';
        var mayStartKey = NonSpaceBefore(line, at) is '\n' or '-' or '{' or '[' or ',';
        return !isBeforeBlank || !mayStartKey;
    }

    private static char CharacterAfter(Span<char> line, int at) => at + 1 < line.Length ? line[at + 1] : ' ';

    /// <summary>A line feed stands for the start of the line.</summary>
    private static char NonSpaceBefore(Span<char> line, int at)
    {
        var before = at - 1;
        while (before >= 0 && line[before] == ' ')
        {
            before--;
        }

        return before >= 0 ? line[before] : '\n';
    }
}
