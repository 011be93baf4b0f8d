using System.Collections.Concurrent;

namespace SpecMock;

/// <summary>Answers requests with examples, making each one once.</summary>
internal sealed class ExampleAnswers
{
    private readonly ConcurrentDictionary<(Operation Operation, int? Status, MediaType? Media), MockReply> made = new();

    public MockReply Answer(Operation operation, int? status, string? accept)
    {
        var content = ExampleReplies.ResponseOf(operation, status)?.Content ?? [];
        var media = content.Count > 1 ? MediaTypes.Negotiate(content, accept) : null;
        return made.GetOrAdd((operation, status, media), static key =>
            ExampleReplies.For(key.Operation, key.Status, key.Media?.ConcreteName)
        );
    }
}
