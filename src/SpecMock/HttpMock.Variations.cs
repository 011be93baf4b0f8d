namespace SpecMock;

public partial class HttpMock
{
    /// <summary>
    /// Runs the body as set up, and then again for each single change to a reply that it got. After each run, sequences, counts,
    /// scenarios, the history and the fake's items go back to what they were. If the original run throws, that exception comes through.
    /// </summary>
    /// <param name="body">Calls the mock through the client under test, and throws if the client fails.</param>
    /// <param name="sets">Which changes to make.</param>
    /// <param name="options">The changes to skip, and the limits.</param>
    /// <param name="cancellationToken">Ends the runs.</param>
    /// <exception cref="MockVariationException">The body failed for some changes.</exception>
    /// <exception cref="InvalidOperationException">The body called no operation of the document.</exception>
    public Task<MockVariationResult> VaryAsync(
        Func<MockVariation, Task> body,
        MockVariations sets = MockVariations.Allowed,
        MockVariationOptions? options = null,
        CancellationToken cancellationToken = default
    ) => VariationSession.RunAsync([Engine], body, sets, options, cancellationToken);
}
