using System.Globalization;
using System.Text.RegularExpressions;
using static SpecMock.Reading.RawText;

namespace SpecMock.Reading;

/// <summary>Collects the addresses that a text may refer to, without parsing. It errs on the side of too many.</summary>
internal sealed class ReferenceScanner
{
    private static readonly string[] ReferenceKeys = ["$ref", "$dynamicRef", "\\u0024ref"];
    private static readonly char[] FlowEnds = [',', '}', ']'];
    private static readonly Regex Escape = new(@"\\(?:u(?<code>[0-9A-Fa-f]{4})|x(?<code>[0-9A-Fa-f]{2})|\r?\n[ \t]*|(?<self>.))");

    private readonly string text;
    private readonly HashSet<string> addresses = new(StringComparer.Ordinal);
    private bool metAlias;

    private ReferenceScanner(string text) => this.text = text;

    private bool MayHaveDiscriminatorMapping => Find(text, "discriminator") >= 0 && Find(text, "mapping") >= 0;

    /// <summary>The addresses, without their fragments.</summary>
    public static HashSet<string> FindAddresses(string text)
    {
        var scanner = new ReferenceScanner(text);
        foreach (var key in ReferenceKeys)
        {
            scanner.AddValuesOf(key);
        }

        // Only a parser can tell where a mapping ends or what an alias stands for, so then every value that looks like a file counts.
        if (scanner.metAlias || scanner.MayHaveDiscriminatorMapping)
        {
            scanner.AddValuesThatLookLikeFiles();
        }

        return scanner.addresses;
    }

    private static string AddressIn(string reference)
    {
        var hash = reference.IndexOf('#');
        var address = hash < 0 ? reference : reference.Substring(0, hash);
        return address.Trim();
    }

    private static string Unescape(string quoted) => Find(quoted, "\\") < 0 ? quoted : Escape.Replace(quoted, MeaningOfEscape);

    private static string MeaningOfEscape(Match escape)
    {
        var code = escape.Groups["code"];
        if (!code.Success)
        {
            return escape.Groups["self"].Value;
        }

        var character = (char)int.Parse(code.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return character.ToString();
    }

    private void AddValuesOf(string key)
    {
        for (var at = Find(text, key); at >= 0; at = Find(text, key, at + key.Length))
        {
            var afterKey = Skip(text, at + key.Length, Quotes);
            var colon = Skip(text, afterKey, Blanks);
            if (colon < text.Length && text[colon] == ':')
            {
                ReadValue(colon + 1, Add);
            }
        }
    }

    private void AddValuesThatLookLikeFiles()
    {
        for (var colon = text.IndexOf(':'); colon >= 0; colon = text.IndexOf(':', colon + 1))
        {
            ReadValue(colon + 1, AddIfFile);
        }
    }

    private void Add(string value) => addresses.Add(AddressIn(value));

    private void AddIfFile(string value)
    {
        var address = AddressIn(value);
        if (DocumentScanner.LooksLikeFile(address))
        {
            addresses.Add(address);
        }
    }

    /// <summary>Passes on each reading of the value that follows a colon.</summary>
    private void ReadValue(int afterColon, Action<string> take)
    {
        var limit = Math.Min(text.Length, afterColon + DocumentScanner.LongestPath);
        var start = SkipToValue(afterColon, limit);
        if (start >= limit)
        {
            return;
        }

        switch (text[start])
        {
            case '{' or '[' or '#':
                break;
            case '*':
                metAlias = true;
                break;
            case '"':
                take(Unescape(QuotedAt(start, limit)));
                break;
            case '\'':
                take(QuotedAt(start, limit).Replace("''", "'"));
                break;
            default:
                // A comma or bracket ends a plain value only in flow style, so both readings count.
                var plain = text.Substring(start, SkipUntil(text, start, LineBreaks, limit) - start);
                take(plain);
                take(plain.Split(FlowEnds, 2)[0]);
                break;
        }
    }

    /// <summary>Anchors, tags, block indicators and comments come before the value itself.</summary>
    private int SkipToValue(int at, int limit)
    {
        at = Skip(text, at, Blanks);
        while (at < limit)
        {
            if (text[at] is '&' or '!' or '|' or '>')
            {
                at = SkipUntil(text, at, Blanks, limit);
            }
            else if (IsAt(text, at, "# "))
            {
                at = SkipUntil(text, at, LineBreaks, limit);
            }
            else
            {
                break;
            }

            at = Skip(text, at, Blanks);
        }

        return at;
    }

    private string QuotedAt(int opening, int limit)
    {
        var closing = ClosingQuote(text, opening, limit, stopAtLineEnd: false);
        return text.Substring(opening + 1, closing - opening - 1);
    }
}
