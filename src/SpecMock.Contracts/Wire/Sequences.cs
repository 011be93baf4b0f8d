using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>The items of server-sent events and JSON Lines. An event is a JSON object with data, event, id and retry.</summary>
internal static class Sequences
{
    private const char RecordSeparator = '\u001E';

    /// <exception cref="System.Text.Json.JsonException">A line is not JSON.</exception>
    public static JsonArray ReadLines(string text) =>
        new([
            .. text.Split(text.Contains(RecordSeparator) ? RecordSeparator : '\n')
                .Where(line => !string.IsNullOrWhiteSpace(line))
                .Select(WireJson.ParseNode),
        ]);

    public static byte[] WriteLine(JsonNode? item, string contentType)
    {
        var start = MediaKinds.HasRecordSeparators(contentType) ? RecordSeparator.ToString() : "";
        return Encoding.UTF8.GetBytes(start + WireJson.ToText(item) + "\n");
    }

    /// <summary>A line of JSON Lines as an item of a JSON text sequence.</summary>
    public static byte[] AsRecord(byte[] line) => [(byte)RecordSeparator, .. line];

    public static JsonArray ReadEvents(string text)
    {
        var events = new JsonArray();
        var fields = new JsonObject();
        foreach (var line in SplitLines(text).Append(""))
        {
            if (line.Length > 0)
            {
                ReadField(line, fields);
            }
            else if (fields.Count > 0)
            {
                events.Add((JsonNode)fields);
                fields = [];
            }
        }

        return events;
    }

    public static byte[] WriteEvent(JsonObject fields)
    {
        var text = new StringBuilder();
        foreach (var name in (string[])["event", "id", "retry", "data"])
        {
            foreach (var line in fields[name] is { } value ? SplitLines(WireJson.ToPlainText(value)) : [])
            {
                text.Append(name).Append(": ").Append(line).Append('\n');
            }
        }

        return Encoding.UTF8.GetBytes(text.Append('\n').ToString());
    }

    /// <summary>Writes one value of a media type's item schema.</summary>
    public static byte[] WriteItem(JsonNode? item, MediaType media)
    {
        if (media.Kind == BodyKind.JsonLines)
        {
            return WriteLine(item, media.ConcreteName);
        }

        return !media.ItemIsEventData && item is JsonObject fields
            ? WriteEvent(fields)
            : WriteEvent(new JsonObject { ["data"] = WireJson.ToPlainText(item) });
    }

    /// <summary>The values that a media type's item schema describes.</summary>
    public static JsonArray ReadItems(string text, MediaType media)
    {
        if (media.Kind == BodyKind.JsonLines)
        {
            return ReadLines(text);
        }

        var dataTypes = TextValues.TypesOf(SchemaQueries.PropertySchemas([media.ItemSchema ?? Schema.Any], "data"));
        var items = new JsonArray();
        foreach (var fields in ReadEvents(text))
        {
            var hasJson = WireJson.TryParseNode((string?)fields!["data"] ?? "", out var data);
            if (!media.ItemIsEventData)
            {
                var item = fields.DeepClone();
                if (hasJson && (dataTypes & JsonTypes.String) == 0)
                {
                    item["data"] = data;
                }

                items.Add(item);
            }
            else if (hasJson)
            {
                // Data that is not JSON, such as the [DONE] that ends many streams, is no item.
                items.Add(data);
            }
        }

        return items;
    }

    private static void ReadField(string line, JsonObject fields)
    {
        var pair = line.Split([':'], 2);
        var value = pair.Length == 1 ? "" : pair[1];
        value = value is [' ', ..] ? value.Substring(1) : value;
        switch (pair[0])
        {
            case "data" when fields["data"] is { } before:
                fields["data"] = (string?)before + "\n" + value;
                break;
            case "data" or "event" or "id":
                fields[pair[0]] = value;
                break;
            case "retry" when long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var retry):
                fields["retry"] = retry;
                break;
        }
    }

    private static string[] SplitLines(string text) => text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
}
