using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SpecMock.Hosting;

/// <summary>
/// Compares XML as WireMock's <c>equalToXml</c> does: prefixes, outer white space and the order of differently named siblings do not
/// count.
/// </summary>
internal sealed class XmlComparison
{
    public static readonly string[] Options =
    [
        "enablePlaceholders",
        "placeholderOpeningDelimiterRegex",
        "placeholderClosingDelimiterRegex",
        "exemptedComparisons",
        "ignoreOrderOfSameNode",
        "namespaceAwareness",
    ];

    // The last three name differences that are never looked for.
    private static readonly string[] Exemptions =
    [
        "NAMESPACE_URI",
        "TEXT_VALUE",
        "ATTR_VALUE",
        "ELEMENT_NUM_ATTRIBUTES",
        "ATTR_NAME_LOOKUP",
        "SCHEMA_LOCATION",
        "NO_NAMESPACE_SCHEMA_LOCATION",
        "NAMESPACE_PREFIX",
        "ATTR_SEQUENCE",
        "CHILD_NODELIST_SEQUENCE",
    ];

    private static readonly XNamespace SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    private readonly HashSet<string> exempt;
    private readonly bool ignoresOrder;
    private readonly Regex? placeholder;

    public XmlComparison(Node options)
    {
        exempt = [.. options["exemptedComparisons"].List().Select(item => item.Choice(Exemptions))];
        ignoresOrder = options["ignoreOrderOfSameNode"].Flag();
        if (options["namespaceAwareness"]?.Choice("LEGACY", "STRICT", "NONE") == "NONE")
        {
            exempt.Add("NAMESPACE_URI");
        }

        if (options["enablePlaceholders"] is { } enabling && enabling.Flag())
        {
            var opening = options["placeholderOpeningDelimiterRegex"]?.String() ?? @"\$\{";
            var closing = options["placeholderClosingDelimiterRegex"]?.String() ?? @"\}";
            placeholder = enabling.Convert(
                _ => JavaRegex.Whole($@"(?:{opening})\s*xmlunit\.(?<name>[a-zA-Z]+)(\((?<argument>.*)\))?\s*(?:{closing})"),
                "with these delimiters"
            );
        }
    }

    public void CheckPlaceholders(XElement expected, Node place)
    {
        var elements = expected.DescendantsAndSelf();
        var texts = elements.Attributes().Select(attribute => attribute.Value).Concat(elements.Select(OwnText));
        foreach (var text in texts)
        {
            place.Try(() => TextMatches(text, ""), "with placeholders");
        }
    }

    public bool Matches(XElement expected, XElement actual)
    {
        if (NameOf(expected.Name) != NameOf(actual.Name) || !AttributesMatch(AttributesOf(expected), AttributesOf(actual)))
        {
            return false;
        }

        if (!exempt.Contains("TEXT_VALUE") && !TextMatches(OwnText(expected), OwnText(actual)))
        {
            return false;
        }

        var others = actual.Elements().ToLookup(child => NameOf(child.Name));
        return expected.Elements().Count() == actual.Elements().Count()
            && expected.Elements().GroupBy(child => NameOf(child.Name)).All(group => SiblingsMatch([.. group], [.. others[group.Key]]));
    }

    private static string OwnText(XElement element) => string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value.Trim()));

    private bool SiblingsMatch(List<XElement> expected, List<XElement> actual) =>
        expected.Count == actual.Count
        && (ignoresOrder ? Pairing.Exists(expected, actual, Matches) : expected.Zip(actual).All(pair => Matches(pair.First, pair.Second)));

    private XName NameOf(XName name) => exempt.Contains("NAMESPACE_URI") ? name.LocalName : name;

    private ILookup<XName, string> AttributesOf(XElement element) =>
        element.Attributes().Where(IsCompared).ToLookup(attribute => NameOf(attribute.Name), attribute => attribute.Value);

    private bool IsCompared(XAttribute attribute)
    {
        if (attribute.Name == SchemaInstance + "schemaLocation")
        {
            return !exempt.Contains("SCHEMA_LOCATION");
        }

        if (attribute.Name == SchemaInstance + "noNamespaceSchemaLocation")
        {
            return !exempt.Contains("NO_NAMESPACE_SCHEMA_LOCATION");
        }

        return !attribute.IsNamespaceDeclaration;
    }

    private bool AttributesMatch(ILookup<XName, string> expected, ILookup<XName, string> actual)
    {
        var hasSameCount = expected.Count == actual.Count;
        if (!hasSameCount && !exempt.Contains("ELEMENT_NUM_ATTRIBUTES"))
        {
            return false;
        }

        var hasSameNames = hasSameCount && expected.All(attribute => actual.Contains(attribute.Key));
        if (!hasSameNames && !exempt.Contains("ATTR_NAME_LOOKUP"))
        {
            return false;
        }

        return exempt.Contains("ATTR_VALUE")
            || expected.All(attribute => actual[attribute.Key].All(value => TextMatches(attribute.First(), value)));
    }

    private bool TextMatches(string expected, string actual)
    {
        if (placeholder?.Match(expected) is not { Success: true } found)
        {
            return expected == actual;
        }

        return found.Groups["name"].Value switch
        {
            "ignore" => true,
            "isNumber" => double.TryParse(actual, NumberStyles.Float, CultureInfo.InvariantCulture, out _),
            "isDateTime" => DateTimeOffset.TryParse(actual, CultureInfo.InvariantCulture, out _),
            "matchesRegex" => JavaRegex.Whole($".*?(?:{found.Groups["argument"].Value}).*").IsMatch(actual),
            var name => throw new FormatException($"The placeholder xmlunit.{name} is not supported."),
        };
    }
}
