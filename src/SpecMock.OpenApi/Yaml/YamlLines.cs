using System.Text.RegularExpressions;

namespace SpecMock.OpenApi.Yaml;

/// <summary>What can be told about a file's lines by looking at them, where the parser has given up. Lines count from 0.</summary>
internal sealed class YamlLines(SourceFile file)
{
    private static readonly Regex KeyColon = new(@":(?:[ \t]|$)");

    /// <summary>The offset of what follows the line's indentation.</summary>
    public int ContentOf(int line) => file.EndOf(line) - file.TextOf(line).TrimStart(' ', '\t').Length;

    public int IndentationOf(int line) => ContentOf(line) - file.StartOf(line);

    public bool HasKey(int line) => KeyColon.IsMatch(file.TextOf(line));

    /// <summary>Whether a key stands on the same line, before this offset.</summary>
    public bool HasKeyBefore(int offset)
    {
        var lineStart = file.StartOf(file.LineOf(offset));
        return KeyColon.IsMatch(file.Text.Substring(lineStart, offset - lineStart));
    }

    /// <summary>The nearest line that is neither blank nor a comment, else the first.</summary>
    public int ContentLineAtOrAbove(int line)
    {
        while (line > 0 && IsBlankOrComment(line))
        {
            line--;
        }

        return Math.Max(line, 0);
    }

    /// <summary>Where the text without a key that reaches down to this line begins.</summary>
    public int FirstLineWithoutKey(int line)
    {
        line = ContentLineAtOrAbove(line);
        while (line > 0)
        {
            var above = ContentLineAtOrAbove(line - 1);
            var continuesAbove = !HasKey(above) && IndentationOf(above) < IndentationOf(line);
            if (!continuesAbove)
            {
                break;
            }

            line = above;
        }

        return line;
    }

    private bool IsBlankOrComment(int line)
    {
        var content = ContentOf(line);
        return content == file.EndOf(line) || file.Text[content] == '#';
    }
}
