using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Writes an object as a urlencoded form.</summary>
internal static class FormWriter
{
    public static string Write(JsonObject form, MediaType? media)
    {
        var fields = new List<string>();
        foreach (var member in form)
        {
            WriteMember(member.Value, FieldShape.Of(member.Key, media), fields);
        }

        return string.Join("&", fields);
    }

    private static void WriteMember(JsonNode? value, FieldShape shape, List<string> fields)
    {
        var name = Uri.EscapeDataString(shape.Name);
        if (shape.IsJson && value is JsonObject or JsonArray)
        {
            fields.Add(name + "=" + Escape(value));
        }
        else if (value is JsonArray items && shape.Style != ParameterStyle.DeepObject && items.All(item => item is JsonValue))
        {
            var texts = shape.Explode ? items.Select(Escape) : [string.Join(Delimiter(shape.Style), items.Select(Escape))];
            fields.AddRange(texts.Select(text => name + "=" + text));
        }
        else
        {
            WriteNested(name, value, fields);
        }
    }

    private static void WriteNested(string name, JsonNode? value, List<string> fields)
    {
        switch (value)
        {
            case JsonObject members:
                foreach (var member in members)
                {
                    WriteNested($"{name}[{Uri.EscapeDataString(member.Key)}]", member.Value, fields);
                }

                break;
            case JsonArray items:
                for (var i = 0; i < items.Count; i++)
                {
                    WriteNested($"{name}[{i}]", items[i], fields);
                }

                break;
            default:
                fields.Add(name + "=" + Escape(value));
                break;
        }
    }

    private static string Escape(JsonNode? value) => value is null ? "" : Uri.EscapeDataString(WireJson.ToPlainText(value));

    private static string Delimiter(ParameterStyle style) =>
        style switch
        {
            ParameterStyle.SpaceDelimited => "%20",
            ParameterStyle.PipeDelimited => "%7C",
            ParameterStyle.TabDelimited => "%09",
            _ => ",",
        };
}
