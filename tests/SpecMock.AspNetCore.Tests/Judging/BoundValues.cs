using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace SpecMock.AspNetCore.Tests;

/// <summary>Compares the arguments of the service's handler with the mock's typed request.</summary>
internal static class BoundValues
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string? FindDifference(Leaves service, Leaves mock)
    {
        foreach (var (path, real) in service)
        {
            var mocked = mock.GetValueOrDefault(path);
            var agrees = mocked is null ? IsDefault(real) : AreEqual(real, mocked);
            if (!agrees)
            {
                return $"the service binds '{path}' to {real ?? "null"}, and the mock to {mocked ?? "null"}";
            }
        }

        return null;
    }

    // A handler cannot tell a missing value from its type's default.
    private static bool IsDefault(object? value) =>
        value is null or "" || (value.GetType().IsValueType && value.Equals(Activator.CreateInstance(value.GetType())));

    private static string OnTheWire(object value) => JsonSerializer.Serialize(value).Trim('"');

    // The service gives a value with no offset that of its machine.
    private static bool IsInLocalZone(DateTimeOffset moment, DateTime clock) => moment.EqualsExact(new DateTimeOffset(clock));

    private static bool AreEqual(object? real, object mocked) =>
        (real, mocked) switch
        {
            (null, _) => mocked is "",
            (Enum, _) => Enum.TryParse(real.GetType(), OnTheWire(mocked), out var value) && real.Equals(value),
            (string text, Enum) => text == OnTheWire(mocked),
            (DateTime { Kind: DateTimeKind.Unspecified } moment, DateTimeOffset other) => moment == other.DateTime,
            (DateTime moment, DateTimeOffset other) => moment.ToUniversalTime() == other.UtcDateTime,
            (DateTimeOffset moment, DateTimeOffset other) => moment == other || IsInLocalZone(moment, other.DateTime),
            (TimeOnly time, string text) => TimeSpan.TryParseExact(text, "c", Invariant, out var other) && time.ToTimeSpan() == other,
            (TimeSpan span, string text) => TimeSpan.TryParseExact(text, "c", Invariant, out var other) && span == other,
            (byte[] bytes, byte[] other) => bytes.SequenceEqual(other),
            (IFormFile file, FilePart part) => file.FileName == part.FileName && file.Length == part.Text.Length,
            (JsonElement json, JsonNode node) => JsonNode.DeepEquals(JsonSerializer.SerializeToNode(json), node),
            (float or double or decimal, _) => Convert.ToDouble(real, Invariant) == Convert.ToDouble(mocked, Invariant),
            _ => real.Equals(mocked) || Convert.ToString(real, Invariant) == Convert.ToString(mocked, Invariant),
        };
}
