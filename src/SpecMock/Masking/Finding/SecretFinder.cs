using System.Buffers;
using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>
/// Finds credentials by the names that they stand under, for logs, messages and recordings alike. It walks JSON, XML, forms and
/// multipart bodies, and each inside another. It gives places, so that all else can stay as it was sent. It has readers of its own
/// since a text may be cut short or malformed, and the framework's stop there.
/// </summary>
internal sealed partial class SecretFinder(Func<string, bool> isSecretName, int depth = 0)
{
    private const int MaxDepth = 8;

    private static readonly SearchValues<char> SignsOfStructure = SearchValues.Create("=<@\"\\%&");

    /// <summary>Any level counts in a name such as <c>user[token][0]</c> or <c>auth.value</c>.</summary>
    public bool IsSecret(string name)
    {
        var hasLevels = name.AsSpan().ContainsAny('.', '[');
        return isSecretName(name) || (hasLevels && Array.Exists(name.Split('.', '[', ']'), level => isSecretName(level)));
    }

    public List<SecretSpan> InBody(string text, string? contentType) =>
        MediaTypes.KindOf(contentType ?? "") == BodyKind.Form && !StartsLikeDocument().IsMatch(text) ? InForm(text) : InText(text);

    /// <summary>In a urlencoded form, or in a query with or without its question mark.</summary>
    public List<SecretSpan> InForm(string text)
    {
        var found = new List<SecretSpan>();
        foreach (Match pair in FormPair().Matches(text))
        {
            var value = pair.Groups["value"];
            var end = value.Index + value.Length;
            var isSecret = IsSecret(Escapes.Form.Undo(pair.Groups["name"].Value).Plain);
            found.AddRange(isSecret ? [SecretSpan.OfText(text, value.Index, end)] : InValue(text, value.Index, end, Escapes.Form));
        }

        return found;
    }

    /// <summary>In text of any form.</summary>
    public List<SecretSpan> InText(string text)
    {
        var found = new List<SecretSpan>();
        var outsideJson = new JsonSecrets(text, this, found).Walk();

        // In markup a quote need not start a string.
        var isMarkup = text.AsSpan().TrimStart().TrimStart('\uFEFF').StartsWith("<");
        var rest = isMarkup ? text : outsideJson;
        new XmlSecrets(rest, this, found).Walk(isMarkup);
        found.AddRange(InLoosePairs(rest));
        found.AddRange(UserInfo().Matches(rest).Select(user => new SecretSpan(user.Index, user.Index + user.Length, SecretKind.Text)));
        found.AddRange(InParts(text));
        return found;
    }

    /// <summary>In one value of a text, which may be a document in its own right once its escapes are undone.</summary>
    public IEnumerable<SecretSpan> InValue(string text, int start, int end, Escapes escapes)
    {
        if (!text.AsSpan(start..end).ContainsAny(SignsOfStructure))
        {
            return [];
        }

        // Nothing honest nests so deep, and what is not searched is not shown.
        if (depth == MaxDepth)
        {
            return [new SecretSpan(start, end, SecretKind.Text)];
        }

        var (plain, origins) = escapes.Undo(text[start..end]);
        var inner = new SecretFinder(isSecretName, depth + 1).InText(plain);
        return inner.Select(span => new SecretSpan(start + OriginOf(span.Start), start + OriginOf(span.End), span.Kind));

        int OriginOf(int index) => origins?[index] ?? index;
    }

    /// <summary>In the fields of URLs, cookies, attributes and settings, wherever they stand. One's value may hold further ones.</summary>
    private List<SecretSpan> InLoosePairs(string text)
    {
        var found = new List<SecretSpan>();

        // No stretch is read again for each name in it, which would take quadratic time.
        var hiddenUntil = 0;
        var searchedUntil = 0;
        for (var name = LooseName().Match(text); name.Success; name = name.NextMatch())
        {
            var isSecret = IsSecret(Fields.Decode(name.Value));
            if (name.Index < (isSecret ? hiddenUntil : searchedUntil))
            {
                continue;
            }

            var value = LooseValue().Match(text, name.Index + name.Length).Groups["value"];
            if (!value.Success)
            {
                continue;
            }

            var end = value.Index + value.Length;
            searchedUntil = Math.Max(searchedUntil, end);
            if (isSecret)
            {
                hiddenUntil = end;
                found.Add(SecretSpan.OfText(text, value.Index, end));
            }
            else if (Escapes.Percent.OccurIn(value.ValueSpan))
            {
                found.AddRange(InValue(text, value.Index, end, Escapes.Percent));
            }
        }

        return found;
    }

    private IEnumerable<SecretSpan> InParts(string text) =>
        from part in Part().Matches(text)
        let name = PartName().Match(part.Groups["headers"].Value)
        where name.Success && IsSecret(name.Groups["name"].Value)
        let value = part.Groups["value"]
        select SecretSpan.OfText(text, value.Index, value.Index + value.Length);

    // Some clients label their JSON as a form.
    [GeneratedRegex(@"\A\s*[{\[<]")]
    private static partial Regex StartsLikeDocument();

    [GeneratedRegex(@"(?:\A\??|&)(?<name>[^&=]*)=(?<value>[^&]+)")]
    private static partial Regex FormPair();

    [GeneratedRegex(@"(?<![\w.%\-\[\]])(?>[\w.%\-\[\]]+)(?=\s*=)")]
    private static partial Regex LooseName();

    // In quotes, or else up to a delimiter. A semicolon or an apostrophe is one only where it looks like one.
    [GeneratedRegex(
        """
            \G (?: \s*=\s* (?: "(?<value>[^"<]+) | '(?<value>[^'<]+) )
                 | = (?<value>(?>[^&;\s"'<>]+ | ;(?![\w\ ]+=|\s|$) | '(?=\w))+) )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LooseValue();

    // A short name with no password, as in ssh://git@host, is no credential.
    [GeneratedRegex(@"(?<=[A-Za-z]://)(?=[^/@]{8}|[^/@:]*:)[A-Za-z0-9_.~%!$&'()*+,;=:\-]+(?=@)")]
    private static partial Regex UserInfo();

    [GeneratedRegex(
        @"^--(?<boundary>[^\r\n]{1,70})\r\n(?<headers>(?:[^\r\n]+\r\n){1,16})\r\n(?<value>.*?)(?=\r\n--\k<boundary>|\z)",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Part();

    [GeneratedRegex("""\bname="?(?<name>[^";\r\n]+)""")]
    private static partial Regex PartName();
}
