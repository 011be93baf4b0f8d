namespace SpecMock;

/// <summary>All that requests change in a stub.</summary>
internal readonly record struct StubProgress(long Used, long Seen, long CallCount);
