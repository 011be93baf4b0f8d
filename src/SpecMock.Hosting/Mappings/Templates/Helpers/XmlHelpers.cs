using System.Xml.Linq;
using System.Xml.XPath;

namespace SpecMock.Hosting;

/// <summary>WireMock's helpers that read and print XML. Paths go by local names.</summary>
internal static class XmlHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["xPath"] = call => Select(call, call.Text(1)),
            ["soapXPath"] = call => Select(call, "/Envelope/Body/" + call.Text(1)),
            ["formatXml"] = Format,
        };

    private static object? Select(HelperCall call, string path)
    {
        var xml = call.Text(0);
        if (XmlMatchers.TryParse(xml) is not { } root)
        {
            return xml.Length == 0 ? null : $"[ERROR: {xml} is not valid XML]";
        }

        var found = XmlMatchers.Evaluate(root, path, []);
        if (found is not XPathNodeIterator nodes)
        {
            return TemplateValues.Text(found);
        }

        var values = new TemplateList(nodes.Cast<XPathNavigator>().Select(node => ValueOf(call, node)));
        values.Text = TemplateValues.Text(values.FirstOrDefault());
        return values;
    }

    private static object ValueOf(HelperCall call, XPathNavigator node)
    {
        if (node.UnderlyingObject is not XElement element)
        {
            return node.Value;
        }

        var attributes = element.Attributes().Select(attribute => KeyValuePair.Create(attribute.Name.LocalName, attribute.Value));
        var map = new TemplateMap
        {
            ["name"] = element.Name.LocalName,
            ["text"] = element.Value,
            ["attributes"] = TemplateValues.MapOf(attributes, ignoresCase: false, values => values[0]),
        };
        map.Text = Pretty(WithoutIndentation(element));
        call.Run.Spend(map.Text.Length);
        return map;
    }

    private static string Format(HelperCall call)
    {
        var root = WithoutIndentation(XmlMatchers.TryParse(call.Content()) ?? throw call.Error("needs XML"));
        return call.Text("format") == "compact" ? root.ToString(SaveOptions.DisableFormatting) : Pretty(root);
    }

    private static XElement WithoutIndentation(XElement element)
    {
        var copy = new XElement(element);
        copy.DescendantNodes().OfType<XText>().Where(text => string.IsNullOrWhiteSpace(text.Value)).Remove();
        return copy;
    }

    private static string Pretty(XElement element) => element.ToString().ReplaceLineEndings("\n") + "\n";
}
