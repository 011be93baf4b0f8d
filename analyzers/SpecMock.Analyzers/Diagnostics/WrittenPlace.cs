namespace SpecMock.Analyzers;

/// <summary>Where something was written. Most places are never reported, so the location is worked out on demand.</summary>
internal readonly struct WrittenPlace
{
    private readonly SyntaxNode? node;
    private readonly Func<Location>? locate;

    public WrittenPlace(SyntaxNode node) => this.node = node;

    public WrittenPlace(Func<Location> locateInText) => locate = locateInText;

    /// <summary>True for a part of a JSON literal or a fixture file.</summary>
    public bool IsInText => node is null;

    public static implicit operator WrittenPlace(SyntaxNode node) => new(node);

    public Location ToLocation() => node?.GetLocation() ?? locate!();
}
