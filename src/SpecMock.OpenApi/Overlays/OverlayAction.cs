using SpecMock.OpenApi.Queries;

namespace SpecMock.OpenApi.Overlays;

/// <summary>A query, with the text in the overlay that it was read from.</summary>
internal sealed record WrittenQuery(Node Place, string Text, Query Query);

/// <summary>One action of an overlay.</summary>
/// <param name="Target">The places to change.</param>
/// <param name="Removes">True to remove them, whatever else the action says.</param>
/// <param name="Update">The value to merge into them.</param>
/// <param name="Copy">The place in the document whose value to merge into them.</param>
/// <param name="MayChangeKinds">Overlay 1.0 lets a member take a value of another kind, which 1.1 makes an error.</param>
internal sealed record OverlayAction(WrittenQuery Target, bool Removes, Node? Update, WrittenQuery? Copy, bool MayChangeKinds);
