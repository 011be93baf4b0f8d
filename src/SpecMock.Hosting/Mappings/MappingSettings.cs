namespace SpecMock.Hosting;

/// <summary>How a store reads its mappings.</summary>
internal sealed record MappingSettings
{
    public static MappingSettings Usual { get; } = new();

    public bool GlobalTemplating { get; init; }

    /// <summary>Takes each warning. By default they go to the mock's log.</summary>
    public Action<MappingProblem>? Warn { get; init; }

    /// <summary>What to add to a message whose line in the document says too little.</summary>
    public Func<SourcePosition, string> Pinpoint { get; init; } = _ => "";
}
