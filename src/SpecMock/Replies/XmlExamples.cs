using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SpecMock;

/// <summary>Writes an example's value as XML, as the <c>xml</c> objects of its schemas say.</summary>
internal static class XmlExamples
{
    private static readonly XNamespace SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    public static byte[] Write(JsonNode? value, Schema schema)
    {
        var place = new Place(schema.Parts().Find(part => part.Name is not null)?.Name ?? "root", [schema]);
        var holder = new XElement("document");
        AddElement(holder, place, value, nameOfItems: "item");

        var root = holder.Elements().Single();
        root.Remove();
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static void Add(XElement parent, Place place, JsonNode? value, XmlNodeKind usualKind)
    {
        switch (place.Kind ?? usualKind)
        {
            case XmlNodeKind.Element:
                AddElement(parent, place, value, nameOfItems: place.Kind is null ? "item" : place.Name);
                break;
            case XmlNodeKind.Attribute when value is not null:
                AddAttribute(parent, place, value);
                break;
            case XmlNodeKind.CData when value is JsonValue:
                parent.Add(new XCData(TextOf(value)));
                break;
            default:
                AddContent(parent, place, value, nameOfItems: place.Key);
                break;
        }
    }

    private static void AddElement(XElement parent, Place place, JsonNode? value, string nameOfItems)
    {
        // An element that names no namespace is in the default one around it.
        var space = place.NamespaceIn(parent) ?? parent.GetDefaultNamespace();
        var element = new XElement(space + place.LocalName);
        parent.Add(element);
        Declare(element, place.Prefix, space);
        if (value is null)
        {
            Declare(element, "xsi", SchemaInstance);
            element.SetAttributeValue(SchemaInstance + "nil", "true");
        }

        AddContent(element, place, value, nameOfItems);
    }

    private static void AddAttribute(XElement owner, Place place, JsonNode value)
    {
        var space = place.NamespaceIn(owner) ?? XNamespace.None;
        if (place.Prefix is not null)
        {
            Declare(owner, place.Prefix, space);
        }

        // A member of this name stands for a declaration, and those are written already.
        if (place.LocalName != "xmlns")
        {
            var text = value is JsonArray items ? string.Join(' ', items.Select(TextOf)) : TextOf(value);
            owner.SetAttributeValue(space + place.LocalName, text);
        }
    }

    private static void AddContent(XElement element, Place place, JsonNode? value, string nameOfItems)
    {
        if (value is JsonObject members)
        {
            foreach (var (key, member) in members)
            {
                // Unless it is wrapped, a list repeats its element.
                var usualKind = member is JsonArray ? XmlNodeKind.None : XmlNodeKind.Element;
                Add(element, new Place(key, SchemaQueries.PropertySchemas(place.Schemas, key)), member, usualKind);
            }
        }
        else if (value is JsonArray items)
        {
            for (var i = 0; i < items.Count; i++)
            {
                Add(element, new Place(nameOfItems, SchemaQueries.ItemSchemas(place.Schemas, i)), items[i], XmlNodeKind.Element);
            }
        }
        else if (value is not null)
        {
            element.Add(TextOf(value));
        }
    }

    private static void Declare(XElement element, string? prefix, XNamespace space)
    {
        var isBuiltIn = space == XNamespace.None || space == XNamespace.Xml || prefix is "xml" or "xmlns";
        var inScope = prefix is null ? element.GetDefaultNamespace() : element.GetNamespaceOfPrefix(prefix);
        if (!isBuiltIn && inScope != space)
        {
            element.SetAttributeValue(prefix is null ? "xmlns" : XNamespace.Xmlns + prefix, space.NamespaceName);
        }
    }

    private static string TextOf(JsonNode? value) =>
        string.Concat(WireJson.ToPlainText(value).Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)));

    /// <summary>A member or an item. Of the schemas that apply there, the nearest one that says something decides it.</summary>
    private sealed class Place(string key, List<Schema> schemas)
    {
        private readonly List<XmlForm> forms = [.. SchemaQueries.PartsAndBranches(schemas).Select(part => part.Xml).OfType<XmlForm>()];

        public string Key => key;

        public List<Schema> Schemas => schemas;

        public XmlNodeKind? Kind => forms.Find(form => form.Kind is not null)?.Kind;

        public string Name => forms.Find(form => form.Name is not null)?.Name ?? key;

        public string LocalName => XmlConvert.EncodeLocalName(Name.Length == 0 ? "_" : Name);

        public string? Prefix => XmlConvert.EncodeLocalName(forms.Find(form => form.Prefix is not null)?.Prefix);

        /// <summary>The stated namespace, else the one that the prefix has in this element.</summary>
        public XNamespace? NamespaceIn(XElement scope)
        {
            if (forms.Find(form => form.Namespace is not null)?.Namespace is { } stated)
            {
                return stated;
            }

            return Prefix is null ? null : scope.GetNamespaceOfPrefix(Prefix);
        }
    }
}
