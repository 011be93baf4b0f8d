namespace SpecMock.Reading.Schemas;

/// <summary>Reads a schema's <c>xml</c> object, whose <c>attribute</c> and <c>wrapped</c> became <c>nodeType</c> in OpenAPI 3.2.</summary>
internal static class XmlFormReader
{
    public static XmlForm? Read(Node? xml)
    {
        if (xml is not { IsObject: true })
        {
            return null;
        }

        return new XmlForm
        {
            Name = TextOf(xml["name"]),
            Namespace = TextOf(xml["namespace"]),
            Prefix = TextOf(xml["prefix"]),
            Kind = KindOf(xml),
        };
    }

    private static string? TextOf(Node? node) => string.IsNullOrEmpty(node?.Text) ? null : node!.Text;

    private static XmlNodeKind? KindOf(Node xml) =>
        xml["nodeType"]?.Text switch
        {
            "element" => XmlNodeKind.Element,
            "attribute" => XmlNodeKind.Attribute,
            "text" => XmlNodeKind.Text,
            "cdata" => XmlNodeKind.CData,
            "none" => XmlNodeKind.None,
            _ when xml["attribute"].IsTrue() => XmlNodeKind.Attribute,
            _ when xml["wrapped"].IsTrue() => XmlNodeKind.Element,
            _ => null,
        };
}
