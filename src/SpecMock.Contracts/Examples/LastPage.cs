using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Makes an example the last page, so that a client which pages stops, and follows no link to the real service.</summary>
internal sealed class LastPage
{
    // No name under .invalid ever resolves (RFC 6761).
    private const string Nowhere = "https://example.invalid/";

    private readonly ExampleEditor editor;
    private readonly bool keepsCursors;

    private LastPage(ExampleEditor editor, bool keepsCursors)
    {
        this.editor = editor;
        this.keepsCursors = keepsCursors;
    }

    /// <summary>Clears links, cursors and flags such as <c>has_more</c>, as far as the schema allows.</summary>
    public static void Make(ExampleEditor example) => new LastPage(example, keepsCursors: false).Clear();

    /// <summary>Clears only the links that name a host.</summary>
    public static void ClearAbsoluteLinks(ExampleEditor example) => new LastPage(example, keepsCursors: true).Clear();

    private static bool HoldsAbsoluteLink(JsonNode value) => WireJson.ToText(value).Contains("://");

    private void Clear()
    {
        foreach (var (container, name) in editor.Containers())
        {
            if (container is JsonObject owner)
            {
                owner.ToList().ForEach(member => ClearMember(owner, member.Key, name));
            }
            else
            {
                RemoveNextLinks(container.AsArray());
            }
        }
    }

    private bool MustGo(JsonNode value) => !keepsCursors || HoldsAbsoluteLink(value);

    private void RemoveNextLinks(JsonArray items)
    {
        var links = items.OfType<JsonObject>().Where(link => WireJson.ToPlainText(link["rel"] as JsonValue) == "next" && MustGo(link));
        links.ToList().ForEach(link => editor.TryRemove(items, link));
    }

    private void ClearMember(JsonObject owner, string name, string ownerName)
    {
        if (owner[name] is not { } value)
        {
            return;
        }

        var kind = value.GetValueKind();
        if (kind == JsonValueKind.True && !keepsCursors && PagingNames.SaysThereIsMore(name))
        {
            editor.TryReplace(owner, name, false);
            return;
        }

        var canPoint = kind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.Object;
        if (canPoint && PagingNames.IsPointer(name, ownerName) && WireJson.ToPlainText(value) is not ("" or "0") && MustGo(value))
        {
            ClearPointer(owner, name, value);
        }
    }

    private void ClearPointer(JsonObject owner, string name, JsonNode value)
    {
        var isCleared = editor.TryRemove(owner, name) || editor.TryReplace(owner, name, null) || editor.TryReplace(owner, name, "");
        if (!isCleared && HoldsAbsoluteLink(value))
        {
            editor.TryReplace(owner, name, Nowhere);
        }
    }
}
