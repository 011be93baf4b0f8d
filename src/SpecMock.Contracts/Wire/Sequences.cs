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

    public static byte[] WriteLine(JsonNode? item, string contentType) =>
        Encoding.UTF8.GetBytes(
            (MediaTypes.Essence(contentType) == "application/json-seq" ? RecordSeparator.ToString() : "") + WireJson.ToText(item) + "\n"
        );

    public static JsonArray ReadEvents(string text)
    {
        var events = new JsonArray();
        var fields = new JsonObject();
        foreach (var line in SplitLines(text).Append(""))
        {
            var pair = line.Split([':'], 2);
            var value =
                pair.Length == 1 ? ""
                : pair[1].StartsWith(" ", StringComparison.Ordinal) ? pair[1].Substring(1)
                : pair[1];
            if (line.Length == 0 && fields.Count > 0)
            {
                events.Add((JsonNode)fields);
                fields = [];
            }
            else if (pair[0] is "data" or "event" or "id")
            {
                fields[pair[0]] = pair[0] == "data" && fields["data"] is { } before ? (string?)before + "\n" + value : value;
            }
            else if (pair[0] == "retry" && long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var retry))
            {
                fields["retry"] = retry;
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
    public static byte[] WriteItem(JsonNode? item, MediaType media) =>
        media.Kind == BodyKind.JsonLines
            ? WriteLine(item, media.ConcreteName)
            : WriteEvent(
                !media.ItemIsEventData && item is JsonObject fields ? fields : new JsonObject { ["data"] = WireJson.ToPlainText(item) }
            );

    /// <summary>The values that a media type's item schema describes.</summary>
    public static JsonArray ReadItems(string text, MediaType media)
    {
        if (media.Kind == BodyKind.JsonLines)
        {
            return ReadLines(text);
        }

        var items = new JsonArray();
        foreach (var fields in ReadEvents(text))
        {
            var hasJson = WireJson.TryParseNode((string?)fields!["data"] ?? "", out var data);

            // Data that is not JSON, such as the [DONE] that ends many streams, is no item.
            if (media.ItemIsEventData && hasJson)
            {
                items.Add(data);
            }
            else if (!media.ItemIsEventData)
            {
                var item = fields.DeepClone();
                if (
                    hasJson
                    && (TextValues.TypesOf(SchemaQueries.PropertySchemas([media.ItemSchema ?? Schema.Any], "data")) & JsonTypes.String) == 0
                )
                {
                    item["data"] = data;
                }

                items.Add(item);
            }
        }

        return items;
    }

    private static string[] SplitLines(string text) => text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
}
