using System.Globalization;
using System.Text;

namespace SpecMock.Contracts;

/// <summary>
/// Guesses from a property's name what a person would expect to see. Addresses and numbers are those reserved for examples.
/// </summary>
internal static class PlausibleValues
{
    private const int UnixTime = 1705311000;

    private static readonly string[] WordsUsuallyFalse =
    [
        "more",
        "next",
        "truncated",
        "incomplete",
        "deleted",
        "disabled",
        "archived",
        "locked",
        "error",
        "errors",
        "failed",
        "expired",
    ];

    public static string Text(string name, string? format, int variant)
    {
        var words = WordsOf(name);
        var ofDeclaredFormat = format is null ? null : StringFormats.SampleOf(format, variant);
        var formatted = ofDeclaredFormat ?? StringFormats.SampleOf(FormatOf(words), variant);
        if (formatted is not null)
        {
            return formatted;
        }

        var text = format switch
        {
            "binary" => "sample content",
            "password" => "example-password",
            "decimal" or "double" or "float" or "number" => "1.5",
            "int32" or "int64" or "uint32" or "uint64" or "integer" => "1",
            _ => TextOf(words),
        };
        return variant == 0 ? text : text + (variant + 1).ToString(CultureInfo.InvariantCulture);
    }

    public static decimal Number(ValueSlot slot, string? format, bool isInteger) =>
        WordsOf(slot.Name) switch
        {
            _ when format is "unix-time" or "unixtime" or "timestamp" => UnixTime,
            [.., "at" or "timestamp" or "created" or "updated"] when isInteger => UnixTime,
            [.., "bytes"] when slot.IsItem => 1,
            [.., "year"] => 2024,
            [.., "age"] => 36,
            [.., "port"] => 8080,
            [.., "offset" or "skip" or "index"] => 0,
            [.., "limit" or "size"] or [.., "per", "page"] => 10,
            [.., "amount" or "price" or "cost" or "balance"] => isInteger ? 1000 : 9.5m,
            [.., "lat" or "latitude"] => 51.5m,
            [.., "lng" or "lon" or "longitude"] => -0.125m,
            [.., "status", "code"] or [.., "http", "status"] => 200,
            _ => isInteger ? 1 : 1.5m,
        };

    /// <summary>The value of an ordinary, successful case. A client that pages would never stop if there were always more.</summary>
    public static bool Boolean(string name) => !WordsOf(name).Exists(word => WordsUsuallyFalse.Contains(word));

    /// <summary>Whether a value here makes a client think that the call failed, or that the thing is going away.</summary>
    public static bool TellsOfFailure(string name) =>
        WordsOf(name) switch
        {
            ["error" or "errors" or "refusal"] or ["last", .., "error"] => true,
            ["error" or "failure", "code" or "message" or "reason" or "description" or "detail" or "details"] => true,
            ["deletion", "timestamp" or "grace", ..] or ["deleted" or "failed", "at"] => true,
            _ => false,
        };

    /// <summary>A text for what the slot is said to hold, where no format says so. Null if there is nothing of the kind.</summary>
    public static string? EncodedText(ValueSlot slot, bool isCalledBase64)
    {
        var words = WordsOf(slot.Name);
        if (Base64Members.IsNamedSo(slot.Name))
        {
            return StringFormats.SampleOf("byte", slot.Variant);
        }

        // The description of a URL or of an encoding's name may mention base64 too.
        if (FormatOf(words).Length > 0 || words is [.., "encoding" or "format" or "type"])
        {
            return null;
        }

        if (isCalledBase64)
        {
            return StringFormats.SampleOf("byte", slot.Variant);
        }

        return slot.WantsNumeral ? (slot.Variant + 1).ToString(CultureInfo.InvariantCulture) : null;
    }

    /// <summary>A name for one item of a list: "photoUrls" holds URLs.</summary>
    public static string Singular(string name)
    {
        // "address", "status" and "boxes" are left as they are.
        var isPlainPlural = name is [.., not ('s' or 'u' or 'e'), 's'];
        return isPlainPlural ? name.Substring(0, name.Length - 1) : name;
    }

    private static string FormatOf(List<string> words) =>
        words switch
        {
            [.., "email"] or [.., "email", "address"] => "email",
            [.., "url" or "uri" or "href" or "link" or "website" or "homepage"] => "uri",
            [.., "host" or "hostname" or "domain"] or [.., "host" or "domain", "name"] => "hostname",
            [.., "ip"] or [.., "ip", "address"] => "ipv4",
            [.., "uuid" or "guid"] => "uuid",
            [.., "at" or "timestamp" or "time" or "created" or "updated" or "modified"] => "date-time",
            [.., "date" or "birthday"] => "date",
            _ => "",
        };

    private static string TextOf(List<string> words) =>
        words switch
        {
            [] => "text",
            [.., "first" or "given", "name"] or [.., "firstname"] => "Ada",
            [.., "last" or "family", "name"] or [.., "lastname" or "surname"] => "Lovelace",
            [.., "full" or "display", "name"] or [.., "author"] => "Ada Lovelace",
            [.., "user", "name"] or [.., "username" or "login" or "nickname"] => "ada",
            [.., "file", "name"] or [.., "filename"] => "example.txt",
            [.., "name" or "title" or "label"] => "Example",
            [.., "description" or "summary" or "message" or "comment" or "note" or "detail" or "text"] =>
                $"An example {words[words.Count - 1]}.",
            [.., "phone" or "mobile"] or [.., "phone", "number"] => "+12025550123",
            [.., "country"] or [.., "country", "code"] => "US",
            [.., "currency"] or [.., "currency", "code"] => "USD",
            [.., "language" or "lang"] or [.., "language", "code"] => "en",
            [.., "locale"] => "en-US",
            [.., "timezone"] or [.., "time", "zone"] => "UTC",
            [.., "city"] => "Springfield",
            [.., "street" or "address"] => "1 Main Street",
            [.., "zip" or "postcode"] or [.., "postal" or "zip", "code"] => "12345",
            [.., "color" or "colour"] => "#336699",
            [.., "version"] => "1.0.0",
            [.., "path"] => "/example",
            [.., "content" or "mime" or "media", "type"] => "text/plain",
            [.., "password" or "secret" or "token"] => "example-" + words[words.Count - 1],
            [.., "id"] => string.Join("-", words) + "-1",
            _ => string.Join("-", words),
        };

    /// <summary>In lower case, split at separators and humps.</summary>
    public static List<string> WordsOf(string name)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsHump = i > 0 && char.IsUpper(name[i]) && char.IsLower(name[i - 1]);
            if (startsHump)
            {
                spaced.Append(' ');
            }

            spaced.Append(AsciiChars.IsLetterOrDigit(name[i]) ? char.ToLowerInvariant(name[i]) : ' ');
        }

        return [.. spaced.ToString().Split(' ').Where(word => word.Length > 0)];
    }
}
