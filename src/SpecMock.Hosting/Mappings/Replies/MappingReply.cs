namespace SpecMock.Hosting;

/// <summary>What a mapping answers with: a fixed reply, or a way to make one for each request.</summary>
internal sealed record MappingReply
{
    public MockReply? Fixed { get; init; }

    public Func<MockRequest, Task<MockReply>>? Compute { get; init; }

    /// <summary>Null if only a request can tell.</summary>
    public int? Status { get; init; }

    public Delay? Delay { get; init; }

    /// <summary>Where the status, the headers and the body are written, for messages.</summary>
    public (Node? Status, Node? Headers, Node? Body) Places { get; init; }
}
