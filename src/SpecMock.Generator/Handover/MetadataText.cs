namespace SpecMock.Handover;

/// <summary>
/// Metadata reaches the generator through an editorconfig file, where a line break ends a value and <c>#</c> or <c>;</c> starts a comment.
/// So those travel as private-use characters. This folder is what the build task and the generator agree on, and both compile it.
/// </summary>
internal static class MetadataText
{
    /// <summary>Starts the name of all metadata that users set.</summary>
    public const string Prefix = "Mock";

    private const string Unsafe = "#;\r\n";
    private const string StandIns = "\uE023\uE03B\uE00D\uE00A";

    public static string Encode(string value) => Translate(value.Trim(), Unsafe, StandIns);

    public static string Decode(string value) => Translate(value, StandIns, Unsafe);

    /// <summary>The entries of a list, which commas, semicolons or line breaks separate.</summary>
    public static string[] Entries(string? list) =>
        [.. (list ?? "").Split(',', ';', '\r', '\n').Select(entry => entry.Trim()).Where(entry => entry.Length > 0)];

    private static string Translate(string value, string from, string to)
    {
        for (var i = 0; i < from.Length; i++)
        {
            value = value.Replace(from[i], to[i]);
        }

        return value;
    }
}
