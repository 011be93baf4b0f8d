namespace SpecMock;

/// <summary>Refuses header text that could not travel on a real connection, or would split a reply there.</summary>
internal static class HeaderText
{
    private static readonly char[] Blanks = [' ', '\t'];

    /// <summary>A value as its receiver reads it, without the blanks around it.</summary>
    public static string Trim(string value) => value.Trim(Blanks);

    /// <summary>The items of a comma-separated value; none for an absent header.</summary>
    public static string[] Items(string? value) =>
        value?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static string CheckName(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return name.All(c => char.IsAsciiLetterOrDigit(c) || "!#$%&'*+-.^_`|~".Contains(c, StringComparison.Ordinal))
            ? name
            : throw new ArgumentException($"'{name.ReplaceLineEndings(" ")}' is not a valid header name.", nameof(name));
    }

    public static string CheckValue(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return value.AsSpan().IndexOfAny('\r', '\n', '\0') < 0
            ? value
            : throw new ArgumentException($"The value of {name} holds a line break or a null character.", nameof(value));
    }
}
