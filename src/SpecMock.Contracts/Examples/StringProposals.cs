using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>Strings that are likely to meet a shape, the most plausible first.</summary>
internal static class StringProposals
{
    public const int MaxLength = 100_000;

    private const int AttemptsOnPattern = 32;

    public static IEnumerable<string> For(Shape shape, Slot slot)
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
        var fitted = patterns.TrueForAll(pattern => pattern.IsExact) ? Fit(plausible, format, least, most) : [];
        var sampled = patterns.Count == 0 ? [] : Sample(patterns, slot.Variant, least, most);
        var others = Enumerable
            .Range(slot.Variant + 1, 3)
            .SelectMany(variant => Fit(PlausibleValues.Text(slot.Name, format, variant), format, least, most));

        // A pattern beside a format usually speaks only of the end, such as a path or a file extension.
        var joined = format is null ? [] : sampled.Take(2).Select(sample => plausible + sample);
        return fitted.Concat(sampled).Concat(joined).Concat(others).Concat(Plain(slot.Variant, least, most)).Distinct();
    }

    private static IEnumerable<string> Sample(List<ParsedPattern> patterns, int variant, int least, int most)
    {
        for (int attempt = 0, written = 0; attempt < AttemptsOnPattern && written < MaxLength; attempt++)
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

        var padding = new string('x', Math.Max(0, least - text.Length));
        return format switch
        {
            "byte" => [new string('A', (least + 3) / 4 * 4)],
            "email" or "idn-email" => [padding + text, "a@a.test"],
            "hostname" or "idn-hostname" => [padding + text, "a.test"],
            "date-time" or "time" when padding.Length > 0 =>
            [
                text.Insert(text.Length - 1, "." + new string('0', Math.Max(1, padding.Length - 1))),
            ],
            _ when padding.Length > 0 => [text + padding],
            _ when text.StartsWith("https://", StringComparison.Ordinal) && most >= 14 => ["https://a.test"],
            _ => [text.Substring(0, most).TrimEnd().PadRight(least, 'x')],
        };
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
