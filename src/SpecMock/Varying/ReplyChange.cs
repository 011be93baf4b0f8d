namespace SpecMock;

/// <summary>One change to a reply. It is applied to the reply of each run anew, since a callback may give another each time.</summary>
internal abstract class ReplyChange(MockChangeKind kind, int? status)
{
    public MockChangeKind Kind => kind;

    public int? Status => status;

    public MockVariations Set =>
        kind switch
        {
            >= MockChangeKind.DeclaredError => MockVariations.Failures,
            >= MockChangeKind.UnknownEnumValue => MockVariations.Future,
            _ => MockVariations.Allowed,
        };

    public virtual string? Pointer => null;

    public virtual int Depth => 0;

    /// <summary>Tells it from the others of its kind at one place.</summary>
    public abstract string Label { get; }

    public abstract string Describe();

    /// <summary>Null if the reply has no place for the change.</summary>
    public abstract MockReply? ApplyTo(MockReply reply);

    protected static string AllowedBy(SourcePosition position) =>
        $"which {(position.File is null ? "the document" : position.ToString())} allows";
}
