namespace SpecMock.Contracts;

/// <summary>URIs by the grammar of RFC 3986. <see cref="Uri"/> repairs what it reads, and differs between systems.</summary>
internal static class UriFormats
{
    public static bool IsUri(string uri, bool needsScheme, bool international)
    {
        var text = uri.AsSpan();
        var fragment = CutFrom(ref text, '#');
        var query = CutFrom(ref text, '?');
        var schemeEnd = text.IndexOfAny(':', '/');
        var hasScheme = schemeEnd >= 0 && text[schemeEnd] == ':';
        if (hasScheme ? !IsScheme(text.Slice(0, schemeEnd)) : needsScheme)
        {
            return false;
        }

        text = hasScheme ? text.Slice(schemeEnd + 1) : text;
        if (text.StartsWith("//".AsSpan()))
        {
            var authority = text.Slice(2);
            text = CutFrom(ref authority, '/');
            if (!IsAuthority(authority, international))
            {
                return false;
            }
        }

        return IsEncoded(text, ":@/", international)
            && IsEncoded(query, ":@/?", international)
            && IsEncoded(fragment, ":@/?", international);
    }

    /// <summary>RFC 6570, section 2.</summary>
    public static bool IsTemplate(string template)
    {
        for (var text = template.AsSpan(); !text.IsEmpty; )
        {
            var open = text.IndexOf('{');
            if (open < 0 || !IsEncoded(text.Slice(0, open), ":@/?#[]", international: true))
            {
                return IsEncoded(text, ":@/?#[]", international: true);
            }

            var expression = text.Slice(open + 1);
            var isClosed = expression.IndexOf('}') > 0;
            text = CutFrom(ref expression, '}');
            if (
                !isClosed
                || !expression.Slice(AsciiChars.IsAnyOf(expression[0], "+#./;?&=,!@|") ? 1 : 0).ToString().Split(',').All(IsVariable)
            )
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsVariable(string variable)
    {
        var colon = variable.IndexOf(':');
        if (
            colon >= 0
            && (
                variable.Length - colon is < 2 or > 5 || variable[colon + 1] == '0' || AsciiChars.ReadNumber(variable.AsSpan(colon + 1)) < 0
            )
        )
        {
            return false;
        }

        var name =
            colon >= 0 ? variable.Substring(0, colon)
            : variable is [.., '*'] ? variable.Substring(0, variable.Length - 1)
            : variable;
        return IsEncoded(name.AsSpan(), "", international: false)
            && name.Split('.').All(part => part.Length > 0 && part.All(c => AsciiChars.IsLetterOrDigit(c) || c is '_' or '%'));
    }

    /// <summary>Leaves what is before the first separator in <paramref name="text"/>, and returns what is after it.</summary>
    private static ReadOnlySpan<char> CutFrom(scoped ref ReadOnlySpan<char> text, char separator)
    {
        var whole = text;
        var index = whole.IndexOf(separator);
        text = index < 0 ? whole : whole.Slice(0, index);
        return index < 0 ? default : whole.Slice(index + 1);
    }

    private static bool IsScheme(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (!AsciiChars.IsLetterOrDigit(c) && c is not ('+' or '-' or '.'))
            {
                return false;
            }
        }

        return !text.IsEmpty && AsciiChars.IsLetter(text[0]);
    }

    private static bool IsAuthority(ReadOnlySpan<char> text, bool international)
    {
        var at = text.IndexOf('@');
        var host = text.Slice(at + 1);
        var colon = host.LastIndexOf(':');
        var port = colon > host.LastIndexOf(']') ? host.Slice(colon + 1) : default;
        host = colon > host.LastIndexOf(']') ? host.Slice(0, colon) : host;
        var isHost =
            host.Length > 2 && host[0] == '[' && host[host.Length - 1] == ']'
                ? IsAddressLiteral(host.Slice(1, host.Length - 2))
                : IsEncoded(host, "", international);
        return isHost && AsciiChars.CountDigits(port) == port.Length && (at < 0 || IsEncoded(text.Slice(0, at), ":", international));
    }

    private static bool IsAddressLiteral(ReadOnlySpan<char> text) =>
        text[0] is 'v' or 'V' ? text.IndexOf('.') > 1 && IsEncoded(text, ":", international: false) : HostFormats.IsIPv6(text);

    private static bool IsEncoded(ReadOnlySpan<char> text, string alsoAllowed, bool international)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var isAllowed =
                c == '%' ? i + 2 < text.Length && AsciiChars.IsHex(text[i + 1]) && AsciiChars.IsHex(text[i + 2])
                : c >= '\u00A0' ? international
                : AsciiChars.IsLetterOrDigit(c) || AsciiChars.IsAnyOf(c, "-._~!$&'()*+,;=") || AsciiChars.IsAnyOf(c, alsoAllowed);
            if (!isAllowed)
            {
                return false;
            }
        }

        return true;
    }
}
