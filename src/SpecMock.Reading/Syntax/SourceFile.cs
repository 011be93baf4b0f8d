namespace SpecMock.Reading.Syntax;

/// <summary>A file's text, which turns offsets into lines and columns.</summary>
internal sealed class SourceFile
{
    private static readonly char[] LineBreaks = ['\r', '\n'];

    private readonly List<int> lineStarts = [0];

    public SourceFile(string path, string text)
    {
        Path = path;
        var withoutMark = DocumentText.Redecode(text).TrimStart('\uFEFF');

        // Old tools pad a file with zeros or end it with Ctrl-Z.
        Text = Surrogates.ReplaceLone(withoutMark.TrimEnd('\0', '\u001A'));
        for (var at = Text.IndexOfAny(LineBreaks); at >= 0; at = Text.IndexOfAny(LineBreaks, at + 1))
        {
            var startsCrLf = Text[at] == '\r' && at + 1 < Text.Length && Text[at + 1] == '\n';
            if (!startsCrLf)
            {
                lineStarts.Add(at + 1);
            }
        }
    }

    public string Path { get; }

    public string Text { get; }

    public List<DuplicateKey> DuplicateKeys { get; } = [];

    /// <summary>True once an overlay has changed the file's tree, which then holds more than the text does.</summary>
    public bool IsOverlaid { get; set; }

    public int LineCount => lineStarts.Count;

    /// <summary>Lines count from 0 here.</summary>
    public int LineOf(int offset)
    {
        // Inside a line, the search gives the complement of the next line's number.
        var found = lineStarts.BinarySearch(offset);
        return found >= 0 ? found : ~found - 1;
    }

    public int StartOf(int line) => line < LineCount ? lineStarts[line] : Text.Length;

    /// <summary>The offset of the line's break.</summary>
    public int EndOf(int line)
    {
        var start = StartOf(line);
        var end = StartOf(line + 1);
        while (end > start && Text[end - 1] is '\r' or '\n')
        {
            end--;
        }

        return end;
    }

    public string TextOf(int line) => Text.Substring(StartOf(line), EndOf(line) - StartOf(line));

    public SourcePosition PositionOf(int offset)
    {
        var line = LineOf(offset);
        return new SourcePosition(Path, line + 1, offset - lineStarts[line] + 1);
    }

    /// <summary>The length, cut short at the end of the line.</summary>
    public int LengthOnLine(int offset, int length)
    {
        var restOfLine = EndOf(LineOf(offset)) - offset;
        return Math.Max(0, Math.Min(length, restOfLine));
    }
}
