namespace SpecMock.Contracts;

/// <summary>Host names, IP addresses and email addresses. International names are checked for shape, not against IDNA's tables.</summary>
internal static class HostFormats
{
    private const int MaxNameLength = 253;
    private const int MaxLabelLength = 63;

    public static bool IsHostname(string text, bool international) => IsHostname(text.AsSpan(), international);

    /// <summary>A mailbox of RFC 5321, section 4.1.2.</summary>
    public static bool IsEmail(string text, bool international)
    {
        var at = text.LastIndexOf('@');
        if (at <= 0 || !IsLocalPart(text.AsSpan(0, at), international))
        {
            return false;
        }

        var domain = text.AsSpan(at + 1);
        if (domain.Length < 2 || domain[0] != '[' || domain[domain.Length - 1] != ']')
        {
            return IsHostname(domain, international);
        }

        var address = domain.Slice(1, domain.Length - 2);
        return address.StartsWith("IPv6:".AsSpan(), StringComparison.OrdinalIgnoreCase) ? IsIPv6(address.Slice(5)) : IsIPv4(address);
    }

    public static bool IsIPv4(ReadOnlySpan<char> text)
    {
        for (var octet = 0; octet < 4; octet++)
        {
            var length = octet < 3 ? text.IndexOf('.') : text.Length;
            if (length is < 1 or > 3 || (length > 1 && text[0] == '0') || AsciiChars.ReadNumber(text.Slice(0, length)) is < 0 or > 255)
            {
                return false;
            }

            text = text.Slice(Math.Min(length + 1, text.Length));
        }

        return true;
    }

    public static bool IsIPv6(ReadOnlySpan<char> text)
    {
        var gap = text.IndexOf("::".AsSpan());
        return gap < 0
            ? CountGroups(text, mayEndInIPv4: true) == 8
            : CountGroups(text.Slice(0, gap), mayEndInIPv4: false) is >= 0 and var before
                && CountGroups(text.Slice(gap + 2), mayEndInIPv4: true) is >= 0 and var after
                && before + after < 8;
    }

    /// <summary>The number of 16-bit groups; -1 if one is malformed.</summary>
    private static int CountGroups(ReadOnlySpan<char> text, bool mayEndInIPv4)
    {
        for (var groups = 0; !text.IsEmpty; groups++)
        {
            if (mayEndInIPv4 && IsIPv4(text))
            {
                return groups + 2;
            }

            var length = 0;
            while (length < text.Length && AsciiChars.IsHex(text[length]))
            {
                length++;
            }

            if (length is < 1 or > 4 || length == text.Length - 1 || (length < text.Length && text[length] != ':'))
            {
                return -1;
            }

            if (length == text.Length)
            {
                return groups + 1;
            }

            text = text.Slice(length + 1);
        }

        return 0;
    }

    private static bool IsHostname(ReadOnlySpan<char> text, bool international)
    {
        var labelStart = 0;
        for (var i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || text[i] == '.' || (international && text[i] is '\u3002' or '\uFF0E' or '\uFF61'))
            {
                if (i - labelStart is < 1 or > MaxLabelLength || text[labelStart] == '-' || text[i - 1] == '-')
                {
                    return false;
                }

                labelStart = i + 1;
            }
            else if (!AsciiChars.IsLetterOrDigit(text[i]) && text[i] != '-' && !(international && text[i] > '\u007F'))
            {
                return false;
            }
        }

        return text.Length <= MaxNameLength;
    }

    private static bool IsLocalPart(ReadOnlySpan<char> text, bool international)
    {
        var isQuoted = text.Length > 1 && text[0] == '"' && text[text.Length - 1] == '"';
        text = isQuoted ? text.Slice(1, text.Length - 2) : text;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var isAllowed =
                c > '\u007F' ? international
                : isQuoted ? (c == '\\' ? ++i < text.Length && text[i] is >= ' ' and <= '~' : c is >= ' ' and <= '~' and not '"')
                : c == '.' ? i > 0 && i < text.Length - 1 && text[i - 1] != '.'
                : AsciiChars.IsLetterOrDigit(c) || AsciiChars.IsAnyOf(c, "!#$%&'*+-/=?^_`{|}~");
            if (!isAllowed)
            {
                return false;
            }
        }

        return true;
    }
}
