using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Walks the elements in a text. Within one that has a credential's name, every text and attribute is a secret.</summary>
internal sealed partial class XmlSecrets(string text, SecretFinder finder, List<SecretSpan> found)
{
    private HashSet<string>? closedNames;
    private string? secretElement;
    private int depth;

    public void Walk(bool isMarkup)
    {
        var position = 0;
        for (var token = Token().Match(text); token.Success; token = token.NextMatch())
        {
            ReadText(position, token.Index);
            position = token.Index + token.Length;
            if (token.Groups["name"].Success)
            {
                ReadTag(token, isMarkup);
            }
            else if (secretElement is not null)
            {
                Add(token.Groups["data"]);
            }
        }

        // An element that was cut short.
        if (secretElement is not null)
        {
            ReadText(position, text.Length);
        }
    }

    private void ReadTag(Match tag, bool isMarkup)
    {
        var name = tag.Groups["name"].Value;
        if (tag.Groups["close"].Success)
        {
            Close(name);
            return;
        }

        if (secretElement is null && finder.IsSecret(name[(name.IndexOf(':') + 1)..]) && (isMarkup || IsClosed(tag, name)))
        {
            secretElement = name;
        }

        if (secretElement is null)
        {
            return;
        }

        if (name == secretElement)
        {
            depth++;
        }

        ReadAttributes(tag);
        if (tag.ValueSpan.EndsWith("/>"))
        {
            Close(name);
        }
    }

    // In prose, "<password>" is a placeholder.
    private bool IsClosed(Match tag, string name)
    {
        closedNames ??=
        [
            .. Token().Matches(text).Where(token => token.Groups["close"].Success).Select(token => token.Groups["name"].Value),
        ];
        return tag.ValueSpan.EndsWith("/>") || closedNames.Contains(name);
    }

    private void Close(string name)
    {
        if (name != secretElement)
        {
            return;
        }

        depth--;
        if (depth == 0)
        {
            secretElement = null;
        }
    }

    private void ReadAttributes(Match tag)
    {
        var attribute = Attribute().Match(text, tag.Index, tag.Length);
        for (; attribute.Success; attribute = attribute.NextMatch())
        {
            if (!Structural().IsMatch(attribute.Groups["name"].ValueSpan))
            {
                Add(attribute.Groups["value"]);
            }
        }
    }

    private void ReadText(int start, int end)
    {
        var content = text.AsSpan(start..end);
        if (content.IsWhiteSpace())
        {
            return;
        }

        if (secretElement is not null)
        {
            found.Add(SecretSpan.OfText(text, end - content.TrimStart().Length, start + content.TrimEnd().Length));
        }
        else if (Escapes.Xml.OccurIn(content))
        {
            found.AddRange(finder.InValue(text, start, end, Escapes.Xml));
        }
    }

    private void Add(Group value) => found.Add(SecretSpan.OfText(text, value.Index, value.Index + value.Length));

    // CDATA, a comment or a tag. A tag may be cut short.
    [GeneratedRegex(
        """
            <!\[CDATA\[ (?<data>.*?) (?:\]\]>|\z)
            | <!-- (?<data>[^<]*?) -->
            | < (?<close>/)? (?<name>(?>[\w.:\-]+)) (?>[^<>"']+ | "[^"<]*"? | '[^'<]*'?)* (?:>|\z)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex("""\s(?<name>[\w.:\-]+)\s*=\s*(?:"(?<value>[^"]*)|'(?<value>[^']*))""")]
    private static partial Regex Attribute();

    // A reader needs these to understand the element.
    [GeneratedRegex("^(?:xmlns(?::|$)|xsi:|[Tt]ype$)")]
    private static partial Regex Structural();
}
