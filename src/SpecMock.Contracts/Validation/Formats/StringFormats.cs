namespace SpecMock.Contracts;

/// <summary>The string formats that are checked. Any other passes.</summary>
internal static class StringFormats
{
    public static Func<string, bool>? Find(string format) =>
        format switch
        {
            "date-time" => TimeFormats.IsDateTime,
            "date" => TimeFormats.IsDate,
            "time" => TimeFormats.IsTime,
            "duration" => TimeFormats.IsDuration,
            "email" => static text => HostFormats.IsEmail(text, international: false),
            "idn-email" => static text => HostFormats.IsEmail(text, international: true),
            "hostname" => static text => HostFormats.IsHostname(text, international: false),
            "idn-hostname" => static text => HostFormats.IsHostname(text, international: true),
            "ipv4" => static text => HostFormats.IsIPv4(text.AsSpan()),
            "ipv6" => static text => HostFormats.IsIPv6(text.AsSpan()),
            "uri" => static text => UriFormats.IsUri(text, needsScheme: true, international: false),
            "uri-reference" => static text => UriFormats.IsUri(text, needsScheme: false, international: false),
            "iri" => static text => UriFormats.IsUri(text, needsScheme: true, international: true),
            "iri-reference" => static text => UriFormats.IsUri(text, needsScheme: false, international: true),
            "uri-template" => UriFormats.IsTemplate,
            "uuid" => IsUuid,
            "byte" => IsBase64,
            "regex" => static text => PatternParser.Parse(text) is { IsStandard: true },
            "json-pointer" => static text => IsPointer(text, 0),
            "relative-json-pointer" => IsRelativePointer,
            _ => null,
        };

    /// <summary>Like <see cref="SampleOf"/>, in the spelling that the schema's service and .NET clients can read.</summary>
    public static string? SampleFor(Schema schema, int variant = 0)
    {
        if (DotNetFormats.IsTimeSpanSchema(schema))
        {
            return Text($"{TimeSpan.FromMinutes(90 + variant):c}");
        }

        // The service reads a number for flags whose names the document omits.
        if (schema.Habits.Has(Habits.EnumsByNameOrNumber) && EnumBinding.IsUnlistedFlags(schema))
        {
            return Text($"{variant}");
        }

        if (schema.OffsetIsOptional)
        {
            return SampleOf("time-local", variant);
        }

        return schema.Format is null ? null : SampleOf(schema.Format, variant);
    }

    /// <summary>A value of the format, for messages and examples. Variants differ from each other.</summary>
    public static string? SampleOf(string format, int variant = 0)
    {
        var suffix = variant == 0 ? "" : Text($"{variant + 1}");
        var moment = new DateTime(2024, 1, 15, 9, 30, 0, DateTimeKind.Utc).AddDays(variant).AddSeconds(variant);
        return format switch
        {
            "date-time" => Text($"{moment:s}Z"),
            "date-time-local" => Text($"{moment:s}"),
            "date" => Text($"{moment:yyyy-MM-dd}"),
            "time" => Text($"{moment:HH:mm:ss}Z"),
            "time-local" => Text($"{moment:HH:mm:ss}"),
            "http-date" or "date-time-rfc-2822" => Text($"{moment:R}"),
            "duration" => Text($"PT{variant + 1}H"),
            "email" or "idn-email" => $"ada{suffix}@example.com",
            "hostname" or "idn-hostname" => $"api{suffix}.example.com",
            "ipv4" => Text($"192.0.2.{(variant + 1) % 256}"),
            "ipv6" => Text($"2001:db8::{variant + 1:x}"),
            "uri" or "url" or "uri-reference" or "iri" or "iri-reference" => $"https://example.com/{suffix}",
            "uri-template" => $"https://example.com/items{suffix}/{{id}}",
            "uuid" or "guid" => Text($"5b1f7c52-8d3e-4a69-9c04-{0x2e7a61d0b3f8 + variant:x12}"),
            "byte" or "base64url" => Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes("sample" + suffix)),
            "regex" => $"^[a-z]+{suffix}$",
            "json-pointer" => Text($"/items/{variant}"),
            "relative-json-pointer" => Text($"{variant}/name"),
            _ => null,
        };
    }

    private static string Text(FormattableString text) => FormattableString.Invariant(text);

    private static bool IsUuid(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var isDash = i is 8 or 13 or 18 or 23;
            var fits = isDash ? text[i] == '-' : AsciiChars.IsHex(text[i]);
            if (!fits)
            {
                return false;
            }
        }

        return text.Length == 36;
    }

    private static bool IsBase64(string text)
    {
        var data = text.AsSpan().TrimEnd('=');
        foreach (var c in data)
        {
            if (!AsciiChars.IsLetterOrDigit(c) && c is not ('+' or '/'))
            {
                return false;
            }
        }

        return text.Length % 4 == 0 && text.Length - data.Length <= 2;
    }

    private static bool IsPointer(string text, int start)
    {
        for (var i = start; i < text.Length; i++)
        {
            if (text[i] == '~' && (i + 1 == text.Length || text[i + 1] is not ('0' or '1')))
            {
                return false;
            }
        }

        return start == text.Length || text[start] == '/';
    }

    private static bool IsRelativePointer(string text)
    {
        var digits = AsciiChars.CountDigits(text.AsSpan());
        var startsWithNumber = digits == 1 || (digits > 1 && text[0] != '0');
        return startsWithNumber && (text.AsSpan(digits) is "#" || IsPointer(text, digits));
    }
}
