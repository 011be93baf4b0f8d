namespace SpecMock.Reading;

/// <summary>What keeps a document from hanging the compiler or overflowing its stack. Real documents stay far below.</summary>
internal static class Limits
{
    /// <summary>Characters in a document and the files it refers to, together.</summary>
    public const int Characters = 128 * 1024 * 1024;

    /// <summary>Objects and lists inside each other, with aliases expanded. Later stages recurse this deep.</summary>
    public const int Nesting = 256;

    /// <summary>Schemas that apply to one value through a line of references and combinators.</summary>
    public const int Chain = 300;

    /// <summary>Values that the aliases of one file stand for. Long text counts as several.</summary>
    public const int AliasExpansion = 5_000_000;

    /// <summary>Parts that are read again because several places share them, on top of an allowance for the document's size.</summary>
    public const int Repetition = 500_000;
}
