namespace SpecMock.Contracts;

/// <summary>Host names, IP addresses and email addresses. International names are checked for shape, not against IDNA's tables.</summary>
internal static class HostFormats
{
    private const int MaxNameLength = 253;
    private const int MaxLabelLength = 63;
    private const int IPv6Groups = 8;
    private const string IPv6Tag = "IPv6:";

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
        if (!IsEnclosed(domain, '[', ']'))
        {
            return IsHostname(domain, international);
        }

        var address = Inside(domain);
        var isTagged = address.StartsWith(IPv6Tag.AsSpan(), StringComparison.OrdinalIgnoreCase);
        return isTagged ? IsIPv6(address.Slice(IPv6Tag.Length)) : IsIPv4(address);
    }

    public static bool IsIPv4(ReadOnlySpan<char> text)
    {
        for (var dots = 0; dots < 3; dots++)
        {
            var dot = text.IndexOf('.');
            if (dot < 0 || !IsOctet(text.Slice(0, dot)))
            {
                return false;
            }

            text = text.Slice(dot + 1);
        }

        return IsOctet(text);
    }

    public static bool IsIPv6(ReadOnlySpan<char> text)
    {
        var gap = text.IndexOf("::".AsSpan());
        if (gap < 0)
        {
            return CountGroups(text, mayEndInIPv4: true) == IPv6Groups;
        }

        var before = CountGroups(text.Slice(0, gap), mayEndInIPv4: false);
        var after = CountGroups(text.Slice(gap + 2), mayEndInIPv4: true);
        return before >= 0 && after >= 0 && before + after < IPv6Groups;
    }

    private static bool IsOctet(ReadOnlySpan<char> text)
    {
        var hasLeadingZero = text.Length > 1 && text[0] == '0';
        if (hasLeadingZero || text.Length > 3)
        {
            return false;
        }

        return AsciiChars.ReadNumber(text) is >= 0 and <= 255;
    }

    /// <summary>The number of 16-bit groups; -1 if one is malformed.</summary>
    private static int CountGroups(ReadOnlySpan<char> text, bool mayEndInIPv4)
    {
        if (text.IsEmpty)
        {
            return 0;
        }

        var groups = 0;
        while (true)
        {
            if (mayEndInIPv4 && IsIPv4(text))
            {
                return groups + 2;
            }

            var length = AsciiChars.CountHexDigits(text);
            if (length is < 1 or > 4)
            {
                return -1;
            }

            groups++;
            if (length == text.Length)
            {
                return groups;
            }

            if (text[length] != ':')
            {
                return -1;
            }

            text = text.Slice(length + 1);
        }
    }

    private static bool IsHostname(ReadOnlySpan<char> text, bool international)
    {
        if (text.Length > MaxNameLength)
        {
            return false;
        }

        var labelStart = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (AsciiChars.IsLetterOrDigit(text[i]))
            {
                continue;
            }

            if (IsDot(text[i], international))
            {
                if (!HasShapeOfLabel(text.Slice(labelStart, i - labelStart)))
                {
                    return false;
                }

                labelStart = i + 1;
            }
            else if (!IsOtherLabelCharacter(text[i], international))
            {
                return false;
            }
        }

        return HasShapeOfLabel(text.Slice(labelStart));
    }

    /// <summary>IDNA counts the ideographic and full-width full stops too.</summary>
    private static bool IsDot(char c, bool international) => c == '.' || (international && c is '\u3002' or '\uFF0E' or '\uFF61');

    private static bool IsOtherLabelCharacter(char c, bool international) => AsciiChars.IsAscii(c) ? c == '-' : international;

    private static bool HasShapeOfLabel(ReadOnlySpan<char> label) =>
        label.Length is >= 1 and <= MaxLabelLength && label[0] != '-' && label[label.Length - 1] != '-';

    private static bool IsLocalPart(ReadOnlySpan<char> text, bool international) =>
        IsEnclosed(text, '"', '"') ? IsQuotedContent(Inside(text), international) : IsDotString(text, international);

    private static bool IsQuotedContent(ReadOnlySpan<char> text, bool international)
    {
        var isEscaped = false;
        foreach (var c in text)
        {
            var isAllowed = isEscaped ? AsciiChars.IsPrintable(c) : MayStandInQuotes(c, international);
            if (!isAllowed)
            {
                return false;
            }

            isEscaped = !isEscaped && c == '\\';
        }

        return !isEscaped;
    }

    private static bool MayStandInQuotes(char c, bool international) =>
        AsciiChars.IsAscii(c) ? AsciiChars.IsPrintable(c) && c != '"' : international;

    /// <summary>Atoms with one dot between each two.</summary>
    private static bool IsDotString(ReadOnlySpan<char> text, bool international)
    {
        var isAtStartOfAtom = true;
        foreach (var c in text)
        {
            var isAllowed = c == '.' ? !isAtStartOfAtom : IsAtomCharacter(c, international);
            if (!isAllowed)
            {
                return false;
            }

            isAtStartOfAtom = c == '.';
        }

        return !isAtStartOfAtom;
    }

    private static bool IsAtomCharacter(char c, bool international) =>
        AsciiChars.IsAscii(c) ? AsciiChars.IsLetterOrDigit(c) || AsciiChars.IsAnyOf(c, "!#$%&'*+-/=?^_`{|}~") : international;

    private static bool IsEnclosed(ReadOnlySpan<char> text, char open, char close) =>
        text.Length >= 2 && text[0] == open && text[text.Length - 1] == close;

    private static ReadOnlySpan<char> Inside(ReadOnlySpan<char> enclosed) => enclosed.Slice(1, enclosed.Length - 2);
}
