using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Compares names whatever their style, so that <c>PageSize</c>, <c>page_size</c> and <c>page[size]</c> are one.</summary>
internal static partial class Spelling
{
    /// <summary>The letters and digits, in lower case.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    public static string[] Words(string name) => [.. Word().Matches(name).Select(match => match.Value.ToLowerInvariant())];

    /// <summary>True if the first plain name is the English plural of the second.</summary>
    public static bool IsPluralOf(string plural, string singular) =>
        plural == singular + "s" || plural == singular + "es" || (singular.EndsWith('y') && plural == singular[..^1] + "ies");

    /// <summary>True if a plain name stands for one item of the collection, as <c>user</c> does for <c>users</c>.</summary>
    public static bool NamesItemOf(string collection, string name) =>
        name.Length > 0 && (name == collection || IsPluralOf(collection, name));

    /// <summary>True for <c>userid</c>, given the collection <c>users</c> and the ending <c>id</c>. All three are plain.</summary>
    public static bool IsItemsOwn(string collection, string name, string ending) =>
        name.EndsWith(ending, StringComparison.Ordinal) && NamesItemOf(collection, name[..^ending.Length]);

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|[0-9]+")]
    private static partial Regex Word();
}
