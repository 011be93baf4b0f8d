using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SpecMock.Cli;

/// <summary>Suggests another value in the likeness of an example's. It need not be valid, since the validator judges it.</summary>
internal sealed class ValueProposals(Random random)
{
    private const int UsualRange = 1000;

    private static readonly string[] Words = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "harbor", "iris", "juniper"];

    /// <summary>Null for a value that is better left as it is.</summary>
    public JsonNode? For(JsonElement value, List<Schema> parts, string name)
    {
        // Another value here would make a client ask for a further page.
        if (Regex.IsMatch(name, "next|more|cursor|truncated|page|total_?count", RegexOptions.IgnoreCase))
        {
            return null;
        }

        if (parts.SelectMany(part => part.Enum ?? []).ToList() is { Count: > 0 } listed)
        {
            return WireJson.ToNode(listed[random.Next(listed.Count)].Clone());
        }

        return value.ValueKind switch
        {
            JsonValueKind.True or JsonValueKind.False => random.Next(2) == 1,
            JsonValueKind.Number => Number(value, parts),
            JsonValueKind.String => Text(JsonText.Of(value), parts),
            _ => null,
        };
    }

    private static decimal? Bound(List<Schema> parts, Func<Schema, JsonElement?> read)
    {
        const decimal Widest = 1e15m;
        var bound = parts.Select(read).FirstOrDefault(found => found?.ValueKind == JsonValueKind.Number);
        return bound is { } number && number.TryGetDecimal(out var exact) ? Math.Clamp(exact, -Widest, Widest) : null;
    }

    private JsonNode? Number(JsonElement value, List<Schema> parts)
    {
        var least = Bound(parts, part => part.Minimum ?? part.ExclusiveMinimum) ?? decimal.MinValue;
        var most = Bound(parts, part => part.Maximum ?? part.ExclusiveMaximum) ?? decimal.MaxValue;
        if (!value.TryGetDecimal(out var current) || Math.Abs(current) > long.MaxValue)
        {
            return null;
        }

        // Near the example, so that a time stays a time; and not below zero unless the example is.
        var from = Math.Max(least, current < 0 ? current - UsualRange : Math.Max(0, current - UsualRange));
        var to = Math.Min(most, current + UsualRange);
        var number = from + ((to - from) * (decimal)random.NextDouble());
        var step = Bound(parts, part => part.MultipleOf) ?? 0;
        return step >= 0.000001m ? Math.Round(number / step) * step : Math.Round(number, current.Scale == 0 ? 0 : 2);
    }

    private string? Text(string text, List<Schema> parts)
    {
        if (Guid.TryParseExact(text, "D", out _))
        {
            return RandomHelpers.Uuid(random);
        }

        if (Regex.IsMatch(text, @"\A[0-9]{4}-[0-9]{2}-[0-9]{2}"))
        {
            var day = new DateOnly(2020, 1, 1).AddDays(random.Next(2000));
            return day.ToString("O", CultureInfo.InvariantCulture) + text["yyyy-MM-dd".Length..];
        }

        if (parts.Exists(part => part.Format == "email"))
        {
            return $"{Word()}@example.com";
        }

        // A link, Base64 or a time has a meaning that the validator may not see.
        if (parts.Exists(part => part.Format is not null) || text.AsSpan().ContainsAny("/:="))
        {
            return null;
        }

        var hasPattern = parts.Exists(part => part.Pattern is not null);
        var isWords = text.Length > 0 && !hasPattern && !text.Any(char.IsAsciiDigit);
        return isWords ? $"{Word()} {Word()}" : string.Concat(text.Select(character => Alike(character, changesLetters: hasPattern)));
    }

    private string Word() => Words[random.Next(Words.Length)];

    private char Alike(char character, bool changesLetters) =>
        character switch
        {
            >= '0' and <= '9' => (char)random.Next('1', '9' + 1),
            >= 'a' and <= 'z' when changesLetters => (char)random.Next('a', 'z' + 1),
            >= 'A' and <= 'Z' when changesLetters => (char)random.Next('A', 'Z' + 1),
            _ => character,
        };
}
