namespace SpecMock;

/// <summary>
/// Several mocks behind one handler. A request goes to the mock whose pinned address has its origin, else to one
/// whose document has a server there, else to one with a stub for a full URL there. The group does not dispose its mocks.
/// </summary>
public sealed class MockGroup
{
    private readonly GroupRouter router;

    /// <summary>Groups these mocks. Of two with an equal claim to a request, the earlier one gets it.</summary>
    public MockGroup(params HttpMock[] mocks)
    {
        ArgumentNullException.ThrowIfNull(mocks);
        if (mocks.Length == 0 || Array.Exists(mocks, mock => mock is null))
        {
            throw new ArgumentException("A group needs at least one mock, and none may be null.", nameof(mocks));
        }

        router = new GroupRouter([.. mocks.Select(mock => mock.Engine).Distinct()]);
    }

    /// <summary>A client whose requests go to these mocks, with the <c>BaseAddress</c> of the first.</summary>
    public HttpClient CreateClient() => new(CreateHandler()) { BaseAddress = router.BaseAddress };

    /// <inheritdoc cref="HttpMock.CreateClient(MockClientOptions)"/>
    public HttpClient CreateClient(MockClientOptions options) =>
        new(CreateHandler(options)) { BaseAddress = options.Browser?.Address ?? router.BaseAddress };

    /// <summary>A handler to put in place of the network. Disposing it leaves the mocks running.</summary>
    public HttpMessageHandler CreateHandler() => new MockHandler(router.EngineFor);

    /// <inheritdoc cref="HttpMock.CreateHandler(MockClientOptions)"/>
    public HttpMessageHandler CreateHandler(MockClientOptions options) =>
        ClientPipeline.Build(router.EngineFor, options, router.BaseAddress, url => router.EngineFor(url).Options);

    /// <summary>
    /// Reports the requests that no mock was found for, and all that <see cref="HttpMock.Verify"/> reports for each mock.
    /// </summary>
    /// <exception cref="MockVerificationException">There is something to report.</exception>
    public void Verify() => Verifier.VerifyAll("group", Array.ConvertAll(router.Engines, engine => engine.Verifier));

    /// <inheritdoc cref="HttpMock.VaryAsync"/>
    public Task<MockVariationResult> VaryAsync(
        Func<MockVariation, Task> body,
        MockVariations sets = MockVariations.Allowed,
        MockVariationOptions? options = null,
        CancellationToken cancellationToken = default
    ) => VariationSession.RunAsync(router.Engines, body, sets, options, cancellationToken);
}
