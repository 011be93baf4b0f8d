using System.Net;
using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>WireMock's helpers for text, with those of the Handlebars that it is built on.</summary>
internal static class TextHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["trim"] = call => call.Content().Trim(),
            ["upper"] = call => call.Content().ToUpperInvariant(),
            ["lower"] = call => call.Content().ToLowerInvariant(),
            ["capitalize"] = call => Capitalize(call.Flag("fully") ? call.Text(0).ToLowerInvariant() : call.Text(0), @"(?<!\S)\S"),
            ["capitalizeFirst"] = call => Capitalize(call.Text(0), @"\A."),
            ["cut"] = call => Replace(call, call[1] is null ? " " : call.Text(1), ""),
            ["replace"] = call => Replace(call, call.Text(1), call.Text(2)),
            ["substring"] = call => call.Text(0)[(int)call.Number(1)..(call[2] is null ? ^0 : (int)call.Number(2))],
            ["abbreviate"] = call => Abbreviate(call.Text(0), (int)call.Number(1)),
            ["defaultIfEmpty"] = call => TemplateValues.IsTruthy(call[0]) ? call[0] : call[1],
            ["slugify"] = call => Regex.Replace(call.Text(0), @"[^\p{L}\s]", "").Replace(' ', '-').ToLowerInvariant(),
            ["stripTags"] = call => Regex.Replace(call.Text(0), "<[^<>]*>", ""),
            ["yesno"] = YesOrNo,
            ["ljust"] = call => Pad(call, shareOnLeft: 0),
            ["center"] = call => Pad(call, shareOnLeft: 0.5),
            ["rjust"] = call => Pad(call, shareOnLeft: 1),
            ["base64"] = Base64,
            ["urlEncode"] = call => call.Flag("decode") ? WebUtility.UrlDecode(call.Content()) : UrlEncode(call.Content()),
            ["formData"] = FormData,
            ["regexExtract"] = RegexExtract,
        };

    public static string Replace(HelperCall call, string old, string replacement)
    {
        var text = call.Text(0);
        if (old.Length == 0)
        {
            return text;
        }

        call.Run.Spend((long)text.AsSpan().Count(old) * replacement.Length);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    private static string Capitalize(string text, string letters) =>
        Regex.Replace(text, letters, letter => letter.Value.ToUpperInvariant());

    private static string Abbreviate(string text, int width) => text.Length <= width ? text : text[..(width - "...".Length)] + "...";

    private static object YesOrNo(HelperCall call)
    {
        var answer = call[0] switch
        {
            null => "maybe",
            true => "yes",
            _ => "no",
        };
        return call[answer] ?? answer;
    }

    private static string Pad(HelperCall call, double shareOnLeft)
    {
        var text = call.Text(0);
        var size = (int)(call.Number("size") ?? throw call.Error("needs a 'size'"));
        var filler = (call.Text("pad") + " ")[0];
        call.Run.Spend(size);
        var onLeft = (int)(Math.Max(0, size - text.Length) * shareOnLeft);
        return text.PadLeft(text.Length + onLeft, filler).PadRight(size, filler);
    }

    private static string Base64(HelperCall call)
    {
        var text = call.Content();
        if (call.Flag("decode"))
        {
            var padding = new string('=', (4 - (text.Length % 4)) % 4);
            return Encoding.UTF8.GetString(Convert.FromBase64String(text + padding));
        }

        var encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes(text));
        return call.Flag("padding", otherwise: true) ? encoded : encoded.TrimEnd('=');
    }

    // Java escapes three signs that .NET leaves.
    private static string UrlEncode(string text) =>
        Regex.Replace(WebUtility.UrlEncode(text), "[!()]", sign => Uri.HexEscape(sign.Value[0]));

    private static object? FormData(HelperCall call)
    {
        Func<string, string> decode = call.Flag("urlDecode") ? text => WebUtility.UrlDecode(text) : text => text;
        var fields = call.Text(0).Split('&', StringSplitOptions.RemoveEmptyEntries).Select(Fields.Split);
        return call.AssignOrGive(
            call[1],
            RequestModel.FieldsOf(fields.Select(field => KeyValuePair.Create(field.Name, decode(field.Value))))
        );
    }

    private static object? RegexExtract(HelperCall call)
    {
        var matches = JavaRegex.Anywhere(call.Text(1)).Matches(call.Text(0));
        if (matches.Count == 0)
        {
            return call["default"] ?? $"[ERROR: Nothing matched {call.Text(1)}]";
        }

        if (call[2] is null)
        {
            return matches[0].Value;
        }

        var groups = matches.SelectMany(match => match.Groups.Values.Skip(1));
        return call.AssignOrGive(call[2], new TemplateList(groups.Select(group => group.Value)));
    }
}
