using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>
/// Reads and writes the text in JSON. System.Text.Json parses half a surrogate pair and malformed UTF-8,
/// but throws when asked to decode or compare them; these methods do not.
/// </summary>
internal static class JsonText
{
    private const string Undecodable = "\"\uFFFD\"";

    public static string Of(JsonElement text)
    {
        try
        {
            return text.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Unquote(Source(text));
        }
    }

    public static string NameOf(JsonProperty member)
    {
        try
        {
            return member.Name;
        }
        catch (InvalidOperationException)
        {
            return Unquote(SourceOrUndecodable(member));
        }
    }

    /// <summary>The value as it was written.</summary>
    public static string Source(JsonElement value)
    {
        try
        {
            return value.GetRawText();
        }
        catch (InvalidOperationException)
        {
            return Undecodable;
        }
    }

    public static bool Is(JsonElement value, byte[] utf8)
    {
        try
        {
            return value.ValueKind == JsonValueKind.String && value.ValueEquals(utf8);
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    public static bool NameIs(JsonProperty member, byte[] utf8)
    {
        try
        {
            return member.NameEquals(utf8);
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    public static bool TryGetMember(JsonElement value, string name, out JsonElement member)
    {
        try
        {
            return value.TryGetProperty(name, out member);
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentException)
        {
            return MembersOf(value).TryGetValue(name, out member);
        }
    }

    /// <summary>Of two members with one name, the last counts.</summary>
    public static Dictionary<string, JsonElement> MembersOf(JsonElement value)
    {
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in value.EnumerateObject())
        {
            members[NameOf(member)] = member.Value;
        }

        return members;
    }

    /// <summary>In code points, as JSON Schema counts.</summary>
    public static int Length(string text)
    {
        var length = text.Length;
        for (var i = 1; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text[i - 1], text[i]))
            {
                length--;
            }
        }

        return length;
    }

    /// <summary>A JSON string that escapes only what would not show on one line.</summary>
    public static string Quote(string text)
    {
        var json = new StringBuilder(text.Length + 2).Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                json.Append(text, i, 2);
                i++;
            }
            else if (EscapeOf(text[i]) is { } escape)
            {
                json.Append(escape);
            }
            else
            {
                json.Append(text[i]);
            }
        }

        return json.Append('"').ToString();
    }

    public static JsonElement Parse(string json)
    {
        using var document = JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = int.MaxValue });
        return document.RootElement.Clone();
    }

    /// <summary>Null for a character that stands for itself.</summary>
    private static string? EscapeOf(char c) =>
        c switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ when IsUnprintable(c) => @"\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
            _ => null,
        };

    private static bool IsUnprintable(char c) => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029';

    private static string SourceOrUndecodable(JsonProperty member)
    {
        try
        {
            return member.ToString();
        }
        catch (InvalidOperationException)
        {
            return Undecodable;
        }
    }

    /// <summary>Decodes the string that the source starts with. JSON's escapes are a subset of those of regular expressions.</summary>
    private static string Unquote(string source)
    {
        var end = 1;
        while (source[end] != '"')
        {
            end += source[end] == '\\' ? 2 : 1;
        }

        return Regex.Unescape(source.Substring(1, end - 1));
    }
}
