using System.Globalization;
using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Makes the id with a given number, in a form that its schemas take. It is the same on every run.</summary>
internal static partial class IdMaker
{
    private const int LongestCounter = 8;

    /// <summary>Null if no form fits.</summary>
    /// <param name="number">Counts from 1.</param>
    /// <param name="collection">Makes the UUIDs of different resources differ.</param>
    /// <param name="shapes">The member, and the path parameter that must take the id back.</param>
    public static string? Make(long number, string collection, IReadOnlyList<ValueShape> shapes) =>
        Forms(number, collection, shapes).FirstOrDefault(id => id.Length > 0 && shapes.All(shape => Takes(shape, id)));

    /// <summary>The number that would have made this id; 0 if it is no plain number.</summary>
    public static long NumberOf(string id, IReadOnlyList<ValueShape> shapes) =>
        int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value - FirstOf(shapes) + 1 : 0;

    /// <summary>An id in the JSON type that a member gives it.</summary>
    public static JsonNode? ToValue(string id, ValueShape shape) => shape.IsNumber ? TextValues.Read(id, shape.Schemas) : id;

    private static bool Takes(ValueShape shape, string id) => shape.Accepts(ToValue(id, shape));

    private static long FirstOf(IReadOnlyList<ValueShape> shapes) => shapes.Select(shape => shape.Minimum ?? 1).Append(1).Max();

    private static IEnumerable<string> Forms(long number, string collection, IReadOnlyList<ValueShape> shapes)
    {
        var digits = (FirstOf(shapes) + number - 1).ToString(CultureInfo.InvariantCulture);
        var samples = shapes
            .Where(shape => shape.Example.ValueKind == JsonValueKind.String)
            .Select(shape => JsonText.Of(shape.Example))
            .ToList();
        var documented = shapes.SelectMany(DocumentedTexts).ToList();
        var uuid = FormattableString.Invariant($"{Checksum(collection):x8}-0000-4000-8000-{number:d12}");
        if (shapes.Any(shape => shape.Format is "uuid" or "guid") || documented.Exists(text => Guid.TryParseExact(text, "D", out _)))
        {
            yield return uuid;
        }

        // An example such as cus_4fA9 shows a prefix that clients may look for.
        foreach (var prefix in documented.Select(text => Prefix().Match(text)).Where(match => match.Success))
        {
            yield return prefix.Value + digits;
        }

        yield return digits;
        yield return uuid;
        foreach (var form in samples.SelectMany(sample => WithEndings(sample, digits)))
        {
            yield return form;
        }

        foreach (var shape in shapes)
        {
            yield return WireJson.ToPlainText(shape.Variant((int)(number % int.MaxValue)));
        }
    }

    private static IEnumerable<string> DocumentedTexts(ValueShape shape) =>
        shape
            .Schemas.SelectMany(schema => schema.Parts())
            .SelectMany(part => part.Examples)
            .Where(example => example.ValueKind == JsonValueKind.String)
            .Select(JsonText.Of);

    /// <summary>The sample with the counter written over its end, in digits and then in letters.</summary>
    private static IEnumerable<string> WithEndings(string sample, string digits)
    {
        for (var width = Math.Min(LongestCounter, sample.Length); width >= digits.Length; width--)
        {
            var counter = digits.PadLeft(width, '0');
            var letters = string.Concat(counter.Select(digit => (char)(digit - '0' + 'a')));
            yield return sample[..^width] + counter;
            yield return sample[..^width] + letters;
            yield return sample[..^width] + letters.ToUpperInvariant();
        }
    }

    private static uint Checksum(string text) => text.Aggregate(17u, (sum, character) => unchecked((sum * 31) + character));

    [GeneratedRegex("^[A-Za-z]+[_-]")]
    private static partial Regex Prefix();
}
