namespace SpecMock.Contracts;

/// <summary>URIs by the grammar of RFC 3986. <see cref="Uri"/> repairs what it reads, and differs between systems.</summary>
internal static class UriFormats
{
    private const string TemplateOperators = "+#./;?&=,!@|";
    private const int MaxPrefixDigits = 4;

    public static bool IsUri(string uri, bool needsScheme, bool international)
    {
        var text = uri.AsSpan();
        var fragment = CutFrom(ref text, '#');
        var query = CutFrom(ref text, '?');
        var schemeEnd = text.IndexOfAny(':', '/');
        var hasScheme = schemeEnd >= 0 && text[schemeEnd] == ':';
        if (hasScheme)
        {
            if (!IsScheme(text.Slice(0, schemeEnd)))
            {
                return false;
            }

            text = text.Slice(schemeEnd + 1);
        }
        else if (needsScheme)
        {
            return false;
        }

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
        var rest = template.AsSpan();
        while (true)
        {
            var open = rest.IndexOf('{');
            if (open < 0)
            {
                return IsTemplateLiteral(rest);
            }

            var literal = rest.Slice(0, open);
            rest = rest.Slice(open + 1);
            var close = rest.IndexOf('}');
            if (close <= 0 || !IsTemplateLiteral(literal) || !IsExpression(rest.Slice(0, close)))
            {
                return false;
            }

            rest = rest.Slice(close + 1);
        }
    }

    private static bool IsTemplateLiteral(ReadOnlySpan<char> text) => IsEncoded(text, ":@/?#[]", international: true);

    private static bool IsExpression(ReadOnlySpan<char> text)
    {
        var hasOperator = AsciiChars.IsAnyOf(text[0], TemplateOperators);
        var variables = hasOperator ? text.Slice(1) : text;
        return variables.ToString().Split(',').All(IsVariable);
    }

    /// <summary>A name, alone or with a prefix length (<c>name:3</c>) or the mark for exploding (<c>name*</c>).</summary>
    private static bool IsVariable(string variable)
    {
        var colon = variable.IndexOf(':');
        if (colon >= 0)
        {
            return IsPrefixLength(variable.AsSpan(colon + 1)) && IsVariableName(variable.Substring(0, colon));
        }

        var isExploded = variable.EndsWith("*", StringComparison.Ordinal);
        return IsVariableName(isExploded ? variable.Substring(0, variable.Length - 1) : variable);
    }

    private static bool IsPrefixLength(ReadOnlySpan<char> text) =>
        text.Length is >= 1 and <= MaxPrefixDigits && text[0] != '0' && AsciiChars.CountDigits(text) == text.Length;

    private static bool IsVariableName(string name)
    {
        static bool IsNamePart(string part) => part.Length > 0 && part.All(c => AsciiChars.IsLetterOrDigit(c) || c is '_' or '%');

        return IsEncoded(name.AsSpan(), "", international: false) && name.Split('.').All(IsNamePart);
    }

    /// <summary>Leaves what is before the first separator in <paramref name="text"/>, and returns what is after it.</summary>
    private static ReadOnlySpan<char> CutFrom(scoped ref ReadOnlySpan<char> text, char separator)
    {
        var whole = text;
        var index = whole.IndexOf(separator);
        if (index < 0)
        {
            return default;
        }

        text = whole.Slice(0, index);
        return whole.Slice(index + 1);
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
        if (at >= 0 && !IsEncoded(text.Slice(0, at), ":", international))
        {
            return false;
        }

        var hostAndPort = text.Slice(at + 1);
        var colon = hostAndPort.LastIndexOf(':');
        var hasPort = colon > hostAndPort.LastIndexOf(']');
        if (!hasPort)
        {
            return IsHost(hostAndPort, international);
        }

        var port = hostAndPort.Slice(colon + 1);
        return IsHost(hostAndPort.Slice(0, colon), international) && AsciiChars.CountDigits(port) == port.Length;
    }

    private static bool IsHost(ReadOnlySpan<char> text, bool international)
    {
        var isBracketed = text.Length > 2 && text[0] == '[' && text[text.Length - 1] == ']';
        return isBracketed ? IsAddressLiteral(text.Slice(1, text.Length - 2)) : IsEncoded(text, "", international);
    }

    private static bool IsAddressLiteral(ReadOnlySpan<char> text)
    {
        var isFutureVersion = text[0] is 'v' or 'V';
        if (isFutureVersion)
        {
            return text.IndexOf('.') > 1 && IsEncoded(text, ":", international: false);
        }

        return HostFormats.IsIPv6(text);
    }

    private static bool IsEncoded(ReadOnlySpan<char> text, string alsoAllowed, bool international)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var isAllowed = text[i] switch
            {
                '%' => StartsWithHexPair(text.Slice(i + 1)),
                >= '\u00A0' => international,
                _ => IsUnreservedOrSubDelimiter(text[i]) || AsciiChars.IsAnyOf(text[i], alsoAllowed),
            };
            if (!isAllowed)
            {
                return false;
            }
        }

        return true;
    }

    private static bool StartsWithHexPair(ReadOnlySpan<char> text) =>
        text.Length >= 2 && AsciiChars.IsHex(text[0]) && AsciiChars.IsHex(text[1]);

    private static bool IsUnreservedOrSubDelimiter(char c) => AsciiChars.IsLetterOrDigit(c) || AsciiChars.IsAnyOf(c, "-._~!$&'()*+,;=");
}
