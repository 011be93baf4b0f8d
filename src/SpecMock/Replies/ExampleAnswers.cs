using System.Collections.Concurrent;

namespace SpecMock;

/// <summary>Answers requests with examples, making each one once.</summary>
internal sealed class ExampleAnswers
{
    private readonly ConcurrentDictionary<(Operation Operation, int? Status, string? MediaType), MockReply> made = new();

    public MockReply Answer(Operation operation, int? status, string? accept)
    {
        var response = ExampleReplies.ResponseOf(operation, status);
        var media = response is null ? null : ExampleReplies.MediaFor(operation, response, accept);
        return made.GetOrAdd(
            (operation, status, media?.Name),
            static (key, accept) => ExampleReplies.For(key.Operation, key.Status, accept),
            accept
        );
    }
}
