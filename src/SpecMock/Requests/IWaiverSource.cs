namespace SpecMock;

/// <summary>The waivers that routing must know of, before any stub is chosen.</summary>
internal interface IWaiverSource
{
    Leniency OfMock { get; }

    /// <summary>Of each stub that lets a path stray, with its operation; that is null for a string route.</summary>
    IReadOnlyList<(Operation? Operation, Leniency Leniency)> OfStubsForPaths();
}
