using SpecMock.Reading.References;

namespace SpecMock.OpenApi.Structure;

/// <summary>Finds what a document's webhooks refer to. A mock never receives their payloads, which can be most of a document.</summary>
internal static class WebhookPlaces
{
    /// <summary>The targets of the references within the root file that the webhooks lead to.</summary>
    public static HashSet<Node> Of(Node root, ReferenceResolver resolver)
    {
        var targets = new HashSet<Node>();
        var seen = new HashSet<Node>();
        var waiting = new Stack<Node>(new[] { root.Peek("webhooks"), root.Peek("x-webhooks") }.OfType<Node>());
        while (waiting.Count > 0)
        {
            var node = waiting.Pop();
            if (node.Peek("$ref") is { Text: ['#', ..] } reference && resolver.TryFind(reference) is { } target && targets.Add(target))
            {
                waiting.Push(target);
            }

            foreach (var child in node.Children.Where(child => child.Count > 0 && seen.Add(child)))
            {
                waiting.Push(child);
            }
        }

        return targets;
    }
}
