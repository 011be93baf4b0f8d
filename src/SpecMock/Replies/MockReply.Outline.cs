namespace SpecMock;

public sealed partial class MockReply
{
    /// <summary>False for a stream, a fault or a cut-off body, which an outline does not describe.</summary>
    internal bool TryGetOutline(out Outline outline)
    {
        outline = new Outline(Status, ReasonPhrase, ContentType, OpenKind, IsNegotiable, SkipsChecks);
        return Chunks is null && Source is null && Fault is null && Error is null && CutOffAt is null;
    }

    /// <summary>All of a plain reply but its headers and content. The history keeps it in place of the reply.</summary>
    internal readonly record struct Outline(
        int Status,
        string? ReasonPhrase,
        string? ContentType,
        BodyKind? OpenKind,
        bool IsNegotiable,
        bool SkipsChecks
    )
    {
        public MockReply With(Field[] headers, byte[] content) =>
            new(Status, content)
            {
                ReasonPhrase = ReasonPhrase,
                ContentType = ContentType,
                HeaderFields = headers,
                OpenKind = OpenKind,
                IsNegotiable = IsNegotiable,
                SkipsChecks = SkipsChecks,
            };
    }
}
