using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>Strings that are likely to meet a shape, the most plausible first.</summary>
internal static class StringProposals
{
    public const int MaxLength = 100_000;

    private const int AttemptsOnPattern = 32;
    private const int OtherVariants = 3;
    private const string ShortUrl = "https://a.test";

    public static IEnumerable<string> For(Shape shape, ValueSlot slot)
    {
        var least = Math.Min(shape.Least(part => part.MinLength), MaxLength);
        var most = Math.Max(least, shape.Most(part => part.MaxLength));
        var format = shape.Format;
        var plausible = PlausibleValues.Text(slot.Name, format, slot.Variant);
        var patterns = shape
            .Parts.Where(part => part.Pattern is not null)
            .Select(part => PreparedSchema.Of(part).Pattern.Parsed)
            .OfType<ParsedPattern>()
            .ToList();

        // The validator passes anything under a pattern that it only approximates, so it would not reject the plausible text.
        var canTrustValidator = patterns.TrueForAll(pattern => pattern.IsExact);
        var preferred = ReadableSamples(shape, slot).Append(plausible);
        var fitted = canTrustValidator ? preferred.SelectMany(text => Fit(text, format, least, most)) : [];
        var sampled = patterns.Count == 0 ? [] : Sample(patterns, slot.Variant, least, most);
        var others = Enumerable
            .Range(slot.Variant + 1, OtherVariants)
            .Select(variant => PlausibleValues.Text(slot.Name, format, variant))
            .SelectMany(text => Fit(text, format, least, most));

        // A pattern beside a format usually speaks only of the end, such as a path or a file extension.
        var joined = format is null ? [] : sampled.Take(2).Select(sample => plausible + sample);
        return fitted.Concat(sampled).Concat(joined).Concat(others).Concat(Plain(slot.Variant, least, most)).Distinct();
    }

    /// <summary>Texts for strings that clients parse.</summary>
    private static IEnumerable<string> ReadableSamples(Shape shape, ValueSlot slot)
    {
        var ofFormat = shape.Parts.Select(part => StringFormats.SampleFor(part, slot.Variant));
        var isCalledBase64 = shape.Parts.Exists(part => part.IsCalledBase64);
        var encoded = shape.Format is "binary" or "decimal" or "double" or "float" or "number"
            ? null
            : PlausibleValues.EncodedText(slot, isCalledBase64);
        return ofFormat.Append(encoded).OfType<string>();
    }

    private static IEnumerable<string> Sample(List<ParsedPattern> patterns, int variant, int least, int most)
    {
        var written = 0;
        for (var attempt = 0; attempt < AttemptsOnPattern && written < MaxLength; attempt++)
        {
            var sample = PatternSampler.Sample(patterns, attempt, variant, least, most);
            written += sample.Length;
            yield return sample;
        }
    }

    /// <summary>Brings the text within the lengths in a way that keeps its format.</summary>
    private static IEnumerable<string> Fit(string text, string? format, int least, int most)
    {
        if (text.Length >= least && text.Length <= most)
        {
            return [text];
        }

        var missing = Math.Max(0, least - text.Length);
        var padding = new string('x', missing);
        var isUrl = text.StartsWith("https://", StringComparison.Ordinal);
        return format switch
        {
            "byte" => [Base64OfAtLeast(least)],
            "email" or "idn-email" => [padding + text, "a@a.test"],
            "hostname" or "idn-hostname" => [padding + text, "a.test"],
            "date-time" or "time" when missing > 0 => [WithFractionOfSecond(text, missing)],
            _ when missing > 0 => [text + padding],
            _ when isUrl && most >= ShortUrl.Length => [ShortUrl],
            _ => [text.Substring(0, most).TrimEnd().PadRight(least, 'x')],
        };
    }

    private static string Base64OfAtLeast(int length) => new('A', (length + 3) / 4 * 4);

    /// <summary>Lengthens a time by a point and zeros after its seconds.</summary>
    private static string WithFractionOfSecond(string time, int missing)
    {
        var zeros = new string('0', Math.Max(1, missing - 1));
        return time.Insert(time.TrimEnd('Z').Length, "." + zeros);
    }

    /// <summary>For when nothing plausible fits: short strings that differ by variant, and some of other lengths and kinds.</summary>
    private static IEnumerable<string> Plain(int variant, int least, int most)
    {
        var letters = "";
        for (var rest = variant; rest > 0 || letters.Length == 0; rest /= 26)
        {
            letters = (char)('a' + (rest % 26)) + letters;
        }

        return
        [
            letters.PadLeft(least, 'a'),
            variant.ToString(CultureInfo.InvariantCulture).PadLeft(least, '0'),
            new('X', Math.Min(most, least + 40)),
            "",
        ];
    }
}
