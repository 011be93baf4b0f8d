namespace SpecMock.Cli;

/// <summary>How to read a document, and which of its rules are not checked.</summary>
internal sealed record ContractSettings(ReadOptions Reading, IReadOnlyList<Waiver> Waivers);
