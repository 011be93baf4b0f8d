namespace SpecMock;

/// <summary>One item of a fake.</summary>
/// <param name="Id">As <see cref="ItemIds"/> writes it.</param>
/// <param name="Sequence">Its place in the order of creation.</param>
/// <param name="Json">Never changed, so that any thread may read it.</param>
internal sealed record StoredItem(string Id, long Sequence, JsonElement Json)
{
    /// <summary>A copy that may be changed.</summary>
    public JsonObject ToNode() => JsonObject.Create(Json)!;
}
