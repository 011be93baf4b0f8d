using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SpecMock.AspNetCore.Tests;

/// <summary>Spells a request as another client might. The same seed gives the same spellings.</summary>
internal sealed partial class Variations(int seed)
{
    private static readonly string[] DateFormats =
    [
        "O",
        "s",
        "u",
        "R",
        "G",
        "d",
        "yyyy-MM-dd",
        "yyyyMMdd",
        "dd.MM.yyyy",
        "yyyy-MM-ddTHH:mm",
        "yyyy-MM-ddTHH:mmzzz",
        "yyyy-MM-ddTHH:mm:sszzz",
        "yyyy-MM-ddTHH:mm:ss.fff'Z'",
        "yyyy-MM-dd HH:mm:ss",
    ];

    private static readonly string[] TimeFormats = ["t", "T", "HH:mm:ss.fff", "HH:mm:sszzz", "h:mm tt", "d.HH:mm:ss"];

    private readonly Random random = new(seed);

    /// <summary>The JSON pointers of an object's members, at every depth.</summary>
    public static IEnumerable<string> PointersIn(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => PointersIn(member.Value).Prepend("").Select(rest => $"/{member.Key}{rest}")),
            JsonArray items => items.SelectMany((item, index) => PointersIn(item).Select(rest => $"/{index}{rest}")),
            _ => [],
        };

    /// <summary>Applies changes that are written as <c>null /to/city</c> or <c>omit /to</c>.</summary>
    public static Request Change(Request request, params IEnumerable<string> changes)
    {
        var body = JsonNode.Parse(request.Body!)!;
        foreach (var steps in changes.Select(change => change.Split('/')))
        {
            var owner = steps[1..^1].Aggregate((JsonNode?)body, Child) as JsonObject;
            if (steps[0] == "omit ")
            {
                owner?.Remove(steps[^1]);
            }
            else
            {
                owner?[steps[^1]] = null;
            }
        }

        return request with
        {
            Body = body.ToJsonString(),
        };
    }

    public T[] Some<T>(IReadOnlyList<T> items) => [.. items.Where(_ => random.Next(4) == 0)];

    /// <summary>Changes the case of the path's first segments and of keys and members, and may add a trailing slash.</summary>
    public Request Respell(Request request)
    {
        var halves = request.Url.Split('?', 2);
        var slash = halves[0].EndsWith('/') || random.Next(2) == 0 ? "" : "/";
        var query = halves.Length == 1 ? "" : "?" + FieldKey().Replace(halves[1], Recase);
        var body = request.Body?.Split(' ', 2) switch
        {
            null => null,
            ["form" or "parts", var fields] words => words[0] + " " + FieldKey().Replace(fields, Recase),
            _ => MemberName().Replace(request.Body, Recase),
        };
        return request with { Url = FirstSegments().Replace(halves[0], Recase) + slash + query, Body = body };
    }

    public string NextDate(bool mayBeTimeAlone)
    {
        string[] formats = mayBeTimeAlone ? [.. DateFormats, .. TimeFormats] : DateFormats;
        var ticks = random.NextInt64(new DateTime(1990, 1, 1).Ticks, new DateTime(2040, 1, 1).Ticks);
        var moment = new DateTimeOffset(ticks, TimeSpan.FromMinutes(30 * random.Next(-20, 25)));
        return moment.ToString(formats[random.Next(formats.Length)], CultureInfo.InvariantCulture);
    }

    private static JsonNode? Child(JsonNode? node, string step) =>
        node is JsonArray items ? items[int.Parse(step, CultureInfo.InvariantCulture)] : node?[step];

    private string Recase(Match word) =>
        random.Next(3) switch
        {
            0 => word.Value.ToUpperInvariant(),
            1 => word.Value.ToLowerInvariant(),
            _ => char.ToUpperInvariant(word.Value[0]) + word.Value[1..],
        };

    [GeneratedRegex("^[^/]+/[^/]+")]
    private static partial Regex FirstSegments();

    [GeneratedRegex("(?<=^|&)[^=&]+")]
    private static partial Regex FieldKey();

    // Not a discriminator, which has one spelling, nor a dictionary's key of one letter.
    [GeneratedRegex("""(?<=")(?![Kk]ind")[A-Za-z]\w+(?=":)""")]
    private static partial Regex MemberName();
}
