namespace SpecMock.Generated;

/// <summary>The base of all routes. A route never changes: each step returns a new one, and a reply makes it a stub.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RouteBase
{
    private protected RouteBase() { }

    internal MockEngine Engine { get; set; } = null!;

    internal RouteSpec Spec { get; set; } = null!;

    /// <summary>The method, the path and the conditions.</summary>
    public override string ToString() => RouteText.Describe(Spec, Engine.Secrets);

    internal TRoute With<TRoute>(RouteSpec spec)
        where TRoute : RouteBase
    {
        var copy = (TRoute)MemberwiseClone();
        copy.Spec = spec;
        return copy;
    }
}
