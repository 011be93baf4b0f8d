using System.Globalization;
using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Changes one value in JSON text, and leaves every other byte as it was written.</summary>
internal static class JsonSplice
{
    /// <summary>Sets or adds the value at these steps, or removes it if <paramref name="value"/> is null.</summary>
    /// <returns>Null if the text has no such place.</returns>
    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static byte[]? Apply(byte[] json, ReadOnlySpan<string> steps, byte[]? value)
    {
        if (steps.Length == 0)
        {
            return value;
        }

        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = WireJson.DocumentOptions.MaxDepth });
        reader.Read();
        foreach (var step in steps.Slice(0, steps.Length - 1))
        {
            if (!IsAtContainer(ref reader) || !Seek(ref reader, step).IsFound)
            {
                return null;
            }
        }

        return IsAtContainer(ref reader) ? ChangeEntry(json, ref reader, steps[steps.Length - 1], value) : null;
    }

    private static bool IsAtContainer(ref Utf8JsonReader reader) =>
        reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;

    private static byte[]? ChangeEntry(byte[] json, ref Utf8JsonReader reader, string step, byte[]? value)
    {
        var isMember = reader.TokenType == JsonTokenType.StartObject;
        var entry = Seek(ref reader, step);
        if (!entry.IsFound)
        {
            var lead = (entry.IsFirst ? "" : ",") + (isMember ? JsonText.Quote(step) + ":" : "");
            return value is null ? null : Replace(json, entry.PreviousEnd, entry.PreviousEnd, [.. Encoding.UTF8.GetBytes(lead), .. value]);
        }

        var valueStart = reader.TokenStartIndex;
        reader.Skip();
        if (value is not null)
        {
            return Replace(json, valueStart, reader.BytesConsumed, value);
        }

        if (!entry.IsFirst)
        {
            return Replace(json, entry.PreviousEnd, reader.BytesConsumed, []);
        }

        // The first entry takes the comma after it along.
        reader.Read();
        return Replace(json, entry.PreviousEnd, reader.TokenStartIndex, []);
    }

    /// <summary>Moves from the start of a container to the value of one entry, or else to the container's end.</summary>
    private static Entry Seek(ref Utf8JsonReader reader, string step)
    {
        var isObject = reader.TokenType == JsonTokenType.StartObject;
        for (var index = 0; ; index++)
        {
            var previousEnd = reader.BytesConsumed;
            reader.Read();
            if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                return new Entry(IsFound: false, IsFirst: index == 0, previousEnd);
            }

            var isWanted = isObject ? reader.ValueTextEquals(step) : step == index.ToString(CultureInfo.InvariantCulture);
            if (isObject)
            {
                reader.Read();
            }

            if (isWanted)
            {
                return new Entry(IsFound: true, IsFirst: index == 0, previousEnd);
            }

            reader.Skip();
        }
    }

    private static byte[] Replace(byte[] json, long start, long end, byte[] text) =>
        [.. json.AsSpan(0, (int)start), .. text, .. json.AsSpan((int)end)];

    private readonly record struct Entry(bool IsFound, bool IsFirst, long PreviousEnd);
}
