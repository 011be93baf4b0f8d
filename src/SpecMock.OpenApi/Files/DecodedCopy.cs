namespace SpecMock.OpenApi;

/// <summary>
/// The compiler loses characters of a legacy code page, or of UTF-16 with no byte-order mark, before a generator
/// sees them. So the build task hands it a UTF-8 copy as well: the original's path on the first line, then its text.
/// </summary>
internal static class DecodedCopy
{
    public const string Extension = ".specmock";

    public static bool IsNeededFor(string textAsRead) => textAsRead.IndexOfAny(['\uFFFD', '\0']) >= 0;

    public static string Write(string path, string text) => path + "\n" + text;

    public static (string Path, string Text)? Read(string copy)
    {
        var lineEnd = copy.IndexOf('\n');
        return lineEnd > 0 ? (copy.Substring(0, lineEnd), copy.Substring(lineEnd + 1)) : null;
    }
}
