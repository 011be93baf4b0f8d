using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SpecMock;

/// <summary>Writes an example's value as XML, with an element for each member and each item.</summary>
internal static class XmlExamples
{
    public static byte[] Write(JsonNode? value, Schema schema)
    {
        var rootName = schema.Parts().Find(part => part.Name is not null)?.Name ?? "root";
        return Encoding.UTF8.GetBytes(ToElement(rootName, value).ToString(SaveOptions.DisableFormatting));
    }

    private static XElement ToElement(string name, JsonNode? value)
    {
        object? content = value switch
        {
            null => null,
            JsonObject members => members.SelectMany(member => ToElements(member.Key, member.Value)),
            JsonArray items => ToElements("item", items),
            _ => string.Concat(WireJson.ToPlainText(value).Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c))),
        };
        return new XElement(XmlConvert.EncodeLocalName(name.Length == 0 ? "_" : name), content);
    }

    // A list repeats its element.
    private static IEnumerable<XElement> ToElements(string name, JsonNode? value) =>
        value is JsonArray items ? items.Select(item => ToElement(name, item)) : [ToElement(name, value)];
}
