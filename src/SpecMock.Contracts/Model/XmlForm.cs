namespace SpecMock.Contracts;

/// <summary>Compiled mocks store these numbers.</summary>
internal enum XmlNodeKind
{
    Element = 0,
    Attribute = 1,
    Text = 2,
    CData = 3,

    /// <summary>No node of its own: the members or items stand directly in the parent.</summary>
    None = 4,
}

/// <summary>How a value is written as XML. Null means that the document does not say.</summary>
internal sealed class XmlForm
{
    public string? Name { get; set; }

    public string? Namespace { get; set; }

    public string? Prefix { get; set; }

    public XmlNodeKind? Kind { get; set; }
}
