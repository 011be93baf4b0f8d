namespace SpecMock;

/// <summary>How mapping files are read.</summary>
public sealed class MockMappingOptions
{
    /// <summary>Whether every mapping's reply is a template, and not only those that ask to be. Off by default.</summary>
    public bool GlobalTemplating { get; init; }
}
