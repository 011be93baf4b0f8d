namespace SpecMock.Contracts;

/// <summary>A name and a value from a query, a form, a Cookie header or a list of headers.</summary>
internal sealed class Field(string name, string value)
{
    public string Name { get; } = name;

    /// <summary>Still percent-encoded, since a style's delimiters must be found before decoding.</summary>
    public string Value { get; } = value;
}

internal static class Fields
{
    public static string Decode(string text) => Uri.UnescapeDataString(text);

    /// <summary>Splits a query or a urlencoded form, where a plus sign is a space.</summary>
    public static IReadOnlyList<Field> ParseQuery(string query)
    {
        if (query.Length == 0)
        {
            return [];
        }

        var fields = new List<Field>();
        foreach (var pair in query.TrimStart('?').Replace("+", "%20").Split('&'))
        {
            if (pair.Length > 0)
            {
                var field = Split(pair);
                fields.Add(new Field(Decode(field.Name), field.Value));
            }
        }

        return fields;
    }

    public static IReadOnlyList<Field> ParseCookies(IReadOnlyList<Field> headers) =>
        [
            .. headers
                .ValuesOf("Cookie", StringComparison.OrdinalIgnoreCase)
                .SelectMany(header => header.Split(';'))
                .Select(pair => Split(pair.Trim()))
                .Where(cookie => cookie.Name.Length > 0)
                .Select(cookie => new Field(cookie.Name, Unquote(cookie.Value))),
        ];

    public static Field Split(string pair)
    {
        var equals = pair.IndexOf('=');
        return equals < 0 ? new Field(pair, "") : new Field(pair.Substring(0, equals), pair.Substring(equals + 1));
    }

    public static List<string> SplitOutsideQuotes(string header, char separator)
    {
        var pieces = new List<string>();
        var start = 0;
        while (start <= header.Length)
        {
            var end = IndexOutsideQuotes(header, separator, start);
            pieces.Add(header.Substring(start, end - start));
            start = end + 1;
        }

        return pieces;
    }

    /// <summary>The header's length if there is no such separator.</summary>
    public static int IndexOutsideQuotes(string header, char separator, int start)
    {
        var isQuoted = false;
        var plainLength = header.AsSpan(start).IndexOfAny(separator, '"');
        if (plainLength < 0)
        {
            return header.Length;
        }

        for (var i = start + plainLength; i < header.Length; i++)
        {
            if (header[i] == '"' && (i == 0 || header[i - 1] != '\\'))
            {
                isQuoted = !isQuoted;
            }
            else if (header[i] == separator && !isQuoted)
            {
                return i;
            }
        }

        return header.Length;
    }

    public static string Unquote(string text) =>
        text.Length >= 2 && text[0] == '"' && text[text.Length - 1] == '"' ? text.Substring(1, text.Length - 2) : text;

    public static IEnumerable<string> ValuesOf(
        this IReadOnlyList<Field> fields,
        string name,
        StringComparison comparison = StringComparison.Ordinal
    ) => fields.Where(field => string.Equals(field.Name, name, comparison)).Select(field => field.Value);

    /// <summary>A header's lines joined by commas, as RFC 9110 allows; null when it is absent.</summary>
    public static string? Header(this IReadOnlyList<Field> headers, string name)
    {
        string? joined = null;
        var count = headers.Count;
        for (var i = 0; i < count; i++)
        {
            var header = headers[i];
            if (string.Equals(header.Name, name, StringComparison.OrdinalIgnoreCase))
            {
                joined = joined is null ? header.Value : joined + ", " + header.Value;
            }
        }

        return joined;
    }
}
