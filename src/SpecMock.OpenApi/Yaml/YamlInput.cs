using System.Runtime.CompilerServices;
using SharpYaml;

namespace SpecMock.OpenApi.Yaml;

/// <summary>
/// The text as SharpYaml gets to see it, after <see cref="YamlMending"/>. No character changes its line or column.
/// </summary>
internal sealed class YamlInput : ILookAheadBuffer
{
    private readonly char[] characters;
    private int length;
    private int position;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public YamlInput(SourceFile file, bool simplifyAnchors)
    {
        var text = simplifyAnchors ? YamlMending.SimplifyAnchors(file.Text) : file.Text;
        characters = new char[text.Length + 1];
        var previousLine = -1;
        for (var line = 0; line < file.LineCount; line++)
        {
            var start = file.StartOf(line);
            var end = file.EndOf(line);
            var content = start;
            while (content < end && text[content] is ' ' or '\t' or YamlMending.NoBreakSpace)
            {
                content++;
            }

            // Blank lines are emptied: their tabs would be refused, and their spaces would set a block's indentation.
            var isBlank = content == end;
            if (!isBlank)
            {
                var indentation = Append(text, start, content);
                if (indentation.IndexOfAny('\t', YamlMending.NoBreakSpace) >= 0)
                {
                    var previousText = previousLine < 0 ? "" : file.TextOf(previousLine);
                    YamlMending.MendIndentation(indentation, isComment: text[content] == '#', previousText);
                }

                var rest = Append(text, content, end);
                YamlMending.MendContent(rest, isAtMargin: indentation.IsEmpty);
                previousLine = line;
            }

            // The last line gets its break too, so that a block there reads the same with and without one.
            var isLast = line == file.LineCount - 1;
            if (!isLast || !isBlank)
            {
                characters[length] = '\n';
                length++;
            }
        }
    }

    public bool EndOfInput => position >= length;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public char Peek(int offset) => position + offset < length ? characters[position + offset] : '\0';

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Skip(int length) => position += length;

    public void Cache(int length) { }

    /// <summary>Copies part of the text, and gives the copy to be mended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Append(string text, int start, int end)
    {
        var copy = characters.AsSpan(length, end - start);
        text.AsSpan(start, copy.Length).CopyTo(copy);
        length += copy.Length;
        return copy;
    }
}
