using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;

namespace SpecMock.Hosting;

/// <summary>The matchers <c>equalToXml</c> and <c>matchesXPath</c>.</summary>
internal static class XmlMatchers
{
    private const int MaxDepth = 256;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    public static ValueMatcher EqualTo(Node operand, Node options)
    {
        var expected = operand.Convert(Parse, "XML");
        var comparison = new XmlComparison(options);
        comparison.CheckPlaceholders(expected, operand);
        return content => TryParse(content.Text) is { } actual && comparison.Matches(expected, actual);
    }

    public static ValueMatcher Path(Node operand, Node options)
    {
        var namespaces = (options["xPathNamespaces"] ?? operand["xPathNamespaces"])
            .Entries()
            .ToDictionary(entry => entry.Key, MappingNodes.String);
        var source = operand.IsObject ? operand.Required("expression") : operand;
        var expression = source.String();

        // A function that XPath 1.0 lacks shows only once the expression has a context.
        source.Try(() => XPathExpression.Compile(expression, new Prefixes(namespaces)), "XPath 1.0");
        if (!operand.IsObject || operand.Entries().All(entry => entry.Key is "expression" or "xPathNamespaces"))
        {
            return content => Select(content.Text, expression, namespaces).Count > 0;
        }

        var matcher = ValueMatchers.Read(operand, "expression", "xPathNamespaces");
        return content => ValueMatchers.AnyOrAbsent(operand, matcher, Select(content.Text, expression, namespaces));
    }

    public static XElement? TryParse(string? text)
    {
        try
        {
            return text is null ? null : Parse(text);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    /// <summary>Gives nodes, a boolean, a number or text. With no namespaces given, WireMock goes by local names alone.</summary>
    public static object Evaluate(XElement root, string expression, Dictionary<string, string> namespaces)
    {
        var document = new XDocument(namespaces.Count == 0 ? WithoutNamespaces(root) : root);
        return document.CreateNavigator().Evaluate(expression, new Prefixes(namespaces));
    }

    private static XElement Parse(string text)
    {
        // Comparing recurses, so the depth is known to be small before a tree is built.
        using (var scan = Open())
        {
            while (scan.Read())
            {
                if (scan.Depth > MaxDepth)
                {
                    throw new XmlException($"Elements are nested more than {MaxDepth} levels deep.");
                }
            }
        }

        using var reader = Open();
        return XDocument.Load(reader).Root!;

        XmlReader Open() => XmlReader.Create(new StringReader(text.TrimStart().TrimStart('\uFEFF')), Settings);
    }

    private static List<string> Select(string? xml, string expression, Dictionary<string, string> namespaces)
    {
        if (TryParse(xml) is not { } root)
        {
            return [];
        }

        return Evaluate(root, expression, namespaces) switch
        {
            XPathNodeIterator nodes => [.. nodes.Cast<XPathNavigator>().Select(TextOf)],
            bool flag => [flag ? "true" : "false"],
            var value => [Convert.ToString(value, CultureInfo.InvariantCulture)!],
        };
    }

    private static string TextOf(XPathNavigator node) =>
        node.NodeType is XPathNodeType.Element or XPathNodeType.Root ? node.OuterXml : node.Value;

    private static XElement WithoutNamespaces(XElement element) =>
        new(
            element.Name.LocalName,
            element
                .Attributes()
                .Where(attribute => !attribute.IsNamespaceDeclaration)
                .DistinctBy(attribute => attribute.Name.LocalName)
                .Select(attribute => new XAttribute(attribute.Name.LocalName, attribute.Value)),
            element.Nodes().Select(node => node is XElement child ? WithoutNamespaces(child) : node)
        );

    /// <summary>A prefix that nobody declared selects nothing, and does not fail the request.</summary>
    private sealed class Prefixes : XmlNamespaceManager
    {
        public Prefixes(Dictionary<string, string> namespaces)
            : base(new NameTable())
        {
            foreach (var (prefix, uri) in namespaces)
            {
                AddNamespace(prefix, uri);
            }
        }

        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? "urn:undeclared:" + prefix;
    }
}
