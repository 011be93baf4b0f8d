namespace SpecMock.Contracts;

/// <summary>The grammars of formats mean ASCII where <see cref="char.IsDigit(char)"/> and its kin mean all of Unicode.</summary>
internal static class AsciiChars
{
    private const int LowerCaseBit = 0x20;

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsLetter(char c) => (c | LowerCaseBit) is >= 'a' and <= 'z';

    public static bool IsLetterOrDigit(char c) => IsLetter(c) || IsDigit(c);

    public static bool IsHex(char c) => IsDigit(c) || (c | LowerCaseBit) is >= 'a' and <= 'f';

    public static bool IsAscii(char c) => c <= '\u007F';

    public static bool IsPrintable(char c) => c is >= ' ' and <= '~';

    public static bool IsAnyOf(char c, string set) => set.AsSpan().IndexOf(c) >= 0;

    /// <summary>How many digits the text starts with.</summary>
    public static int CountDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && IsDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>How many hexadecimal digits the text starts with.</summary>
    public static int CountHexDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && IsHex(text[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>The value of a few digits; -1 if there is anything else.</summary>
    public static int ReadNumber(ReadOnlySpan<char> digits)
    {
        var value = 0;
        foreach (var c in digits)
        {
            if (!IsDigit(c))
            {
                return -1;
            }

            value = (value * 10) + (c - '0');
        }

        return digits.IsEmpty ? -1 : value;
    }
}
