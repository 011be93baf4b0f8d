namespace SpecMock;

/// <summary>Puts a mock on a socket or behind every <see cref="HttpClient"/>, and moves its stubs to and from mapping files.</summary>
public static class MockHostingExtensions
{
    /// <summary>Serves the mock over HTTP, by default at a free loopback port. Stubs added later are served too.</summary>
    /// <param name="mock">The mock. Disposing the server leaves it running.</param>
    /// <param name="options">The settings.</param>
    /// <param name="cancellationToken">Cancels the start.</param>
    /// <exception cref="ArgumentException">The options would open the admin API beyond loopback with no token.</exception>
    /// <exception cref="IOException">The address cannot be listened on.</exception>
    /// <exception cref="MockMappingException">A file in <see cref="MockServerOptions.MappingsFolder"/> cannot be used.</exception>
    public static Task<MockServer> ServeAsync(
        this HttpMock mock,
        MockServerOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(mock);
        return MockServer.StartAsync(mock, options ?? new MockServerOptions(), cancellationToken);
    }

    /// <summary>
    /// Sends the requests of every <see cref="HttpClient"/> in the current async flow to the mock, until the result is disposed.
    /// Call it in the method that runs the code under test: the effect does not pass out of an async helper to its caller.
    /// </summary>
    /// <param name="mock">The mock.</param>
    /// <param name="cancellationToken">Cancels the start.</param>
    /// <exception cref="InvalidOperationException">A setting of this process would let requests escape.</exception>
    public static Task<IAsyncDisposable> InterceptAsync(this HttpMock mock, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(mock);
        return Interception.Begin(mock, cancellationToken);
    }

    /// <summary>Adds the stubs of a folder of WireMock's or WireMock.Net's: all of them, or none if one cannot be used.</summary>
    /// <param name="mock">The mock. If it has a document, the mappings are checked against that.</param>
    /// <param name="folder">The folder that holds <c>mappings</c> or <c>__admin/mappings</c> and, if needed, <c>__files</c>.</param>
    /// <returns>The new stubs, in the order of their files' names.</returns>
    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    /// <exception cref="MockMappingException">A mapping is malformed, needs what is not supported, or breaks the document.</exception>
    public static IReadOnlyList<Stub> LoadMappings(this HttpMock mock, string folder) =>
        mock.LoadMappings(folder, new MockMappingOptions());

    /// <inheritdoc cref="LoadMappings(HttpMock, string)"/>
    /// <param name="mock">The mock. If it has a document, the mappings are checked against that.</param>
    /// <param name="folder">The folder that holds <c>mappings</c> or <c>__admin/mappings</c> and, if needed, <c>__files</c>.</param>
    /// <param name="options">The settings.</param>
    public static IReadOnlyList<Stub> LoadMappings(this HttpMock mock, string folder, MockMappingOptions options)
    {
        ArgumentNullException.ThrowIfNull(mock);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentNullException.ThrowIfNull(options);
        var settings = new MappingSettings { GlobalTemplating = options.GlobalTemplating };
        return new MappingStore(new HostedEngine(mock), new MappingFolder(folder), settings).Load();
    }

    /// <summary>
    /// Sends the requests that no stub or example answers to the real service, and saves each exchange as a mapping file
    /// without its credentials, until the result is disposed. <see cref="LoadMappings(HttpMock, string)"/> plays them back.
    /// </summary>
    /// <param name="mock">The mock.</param>
    /// <param name="folder">The folder to write <c>mappings</c> and <c>__files</c> into. It is made if need be.</param>
    /// <param name="options">The settings.</param>
    public static IDisposable StartRecording(this HttpMock mock, string folder, MockRecordingOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(mock);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        options ??= new MockRecordingOptions();
        var engine = new HostedEngine(mock);
        var recorder = new Recorder(engine, RecordSpec.Of(options), new MappingFolder(folder));
        return new RecordingProxy(engine, recorder, options.Target, isFallback: true);
    }
}
