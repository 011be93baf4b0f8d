using System.Net.Http.Headers;
using Microsoft.Extensions.DependencyInjection;

namespace SpecMock.Hosting.Tests;

/// <summary>Runs each behaviour in process, and through SocketsHttpHandler to the same mock on loopback.</summary>
public sealed class DifferentialTests : IAsyncLifetime, IDisposable
{
    private readonly HttpMock mock = new();
    private readonly List<ServiceProvider> providers = [];
    private MockServer server;

    public async Task InitializeAsync()
    {
        mock.OnAny("/:reply").Reply(request => ClientBehaviour.Replies[request.Path["reply"]](request));
        server = await mock.ServeAsync();
    }

    public async Task DisposeAsync() => await server.DisposeAsync();

    public void Dispose()
    {
        providers.ForEach(provider => provider.Dispose());
        mock.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task Each_behaviour_alone_ends_alike(bool isResilient)
    {
        ClientBehaviour[] behaviours =
        [
            .. ClientBehaviour.Methods.Select(method => new ClientBehaviour(method)),
            .. ClientBehaviour.Headers.Select(header => new ClientBehaviour(Header: header)),
            .. ClientBehaviour.Versions.Select(version => new ClientBehaviour(Content: "json", Version: version)),
            .. ClientBehaviour.Contents.Keys.Select(content => new ClientBehaviour(Content: content, Reply: "307")),
            .. ClientBehaviour.Contents.Keys.Select(content => new ClientBehaviour(Content: content, Reply: "flaky")),
            .. ClientBehaviour.Contents.Keys.Select(content => new ClientBehaviour(Content: content, IsSynchronous: true)),
            .. ClientBehaviour.Replies.Keys.Select(reply => new ClientBehaviour("HEAD", Reply: reply)),
            .. from reply in ClientBehaviour.Replies.Keys
            from reading in ClientBehaviour.Readings.Keys
            select new ClientBehaviour(Reply: reply, Reading: reading),
        ];
        return AssertAlikeAsync(behaviours, isResilient);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public Task Seeded_behaviours_end_alike(int seed, bool isResilient)
    {
        var random = new Random(seed);
        return AssertAlikeAsync(Enumerable.Range(0, 400).Select(_ => ClientBehaviour.Draw(random)), isResilient);
    }

    [Fact]
    public async Task A_retry_cannot_resend_a_consumed_stream()
    {
        using var client = CreateClient(isMocked: true, isResilient: true);
        using var message = new ClientBehaviour(Content: "one-way stream", Reply: "flaky").ToMessage();

        var error = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(message));

        Assert.IsType<InvalidOperationException>(error.InnerException);
        Assert.Equal("abc", Assert.Single(mock.Calls()).Request.Body.Text);
    }

    [Fact]
    public Task A_header_encoding_of_the_replaced_handler_is_kept() =>
        AssertAlikeAsync([new ClientBehaviour(Header: "X-Name: 名")], isResilient: false, (_, _) => Encoding.UTF8);

    [Theory]
    [InlineData("GET", "ftp://127.0.0.1/text")]
    [InlineData("CONNECT", "/text")]
    public async Task A_request_that_cannot_be_written_is_refused_alike(string method, string url)
    {
        var real = await Record.ExceptionAsync(() => CreateClient(isMocked: false, isResilient: false).CallAsync(method, url));
        var mocked = await Record.ExceptionAsync(() => CreateClient(isMocked: true, isResilient: false).CallAsync(method, url));

        Assert.Equal((real.GetType(), real.Message), (mocked.GetType(), mocked.Message));
    }

    private static string Lines(IEnumerable<KeyValuePair<string, string>> headers) =>
        string.Join("; ", headers.Select(header => $"{header.Key}: {header.Value}").Order());

    // Only a server adds these.
    private static IEnumerable<KeyValuePair<string, string>> Comparable(HttpHeaders headers) =>
        headers
            .NonValidated.Where(header => header.Key is not ("Date" or "Connection"))
            .Select(header => KeyValuePair.Create(header.Key, header.Value.ToString()));

    private static async Task<string> RunAsync(HttpClient client, ClientBehaviour behaviour)
    {
        using var message = behaviour.ToMessage();
        var seen = "";
        try
        {
            using var reply = behaviour.IsSynchronous
                ? client.Send(message, HttpCompletionOption.ResponseHeadersRead)
                : await client.SendAsync(message, HttpCompletionOption.ResponseHeadersRead);
            var headers = Lines(Comparable(reply.Headers).Concat(Comparable(reply.Content.Headers)));
            var isChunked = message.Headers.TransferEncodingChunked;
            seen = $"{reply.Version} {(int)reply.StatusCode} {reply.ReasonPhrase} [{headers}] chunked={isChunked}";
            return $"{seen} read {await ClientBehaviour.Readings[behaviour.Reading](reply)}";
        }
        catch (Exception error)
        {
            return $"{seen} threw {error.GetType().Name}";
        }
    }

    private async Task AssertAlikeAsync(
        IEnumerable<ClientBehaviour> behaviours,
        bool isResilient,
        HeaderEncodingSelector<HttpRequestMessage> encoding = null
    )
    {
        using var real = CreateClient(isMocked: false, isResilient, encoding);
        using var mocked = CreateClient(isMocked: true, isResilient, encoding);
        var differences = new List<string>();
        foreach (var behaviour in behaviours)
        {
            var expected = await ObserveAsync(real, behaviour);
            var actual = await ObserveAsync(mocked, behaviour);
            if (expected != actual)
            {
                differences.Add($"{behaviour}\n  real: {expected}\n  mock: {actual}");
            }
        }

        Assert.True(differences.Count == 0, $"{differences.Count} differ:\n{string.Join('\n', differences.Take(12))}");
    }

    private async Task<string> ObserveAsync(HttpClient client, ClientBehaviour behaviour)
    {
        mock.ClearCalls();
        var byClient = await RunAsync(client, behaviour);
        var byServer = mock.Calls().Select(call => Describe(call.Request));
        return $"{byClient}; the server saw {string.Join(" and ", byServer)}";

        // Tracing gives each request an id of its own.
        static string Describe(MockRequest request) =>
            $"{request.Method} {request.Uri.AbsoluteUri} [{Lines(request.Headers.Where(header => header.Key != "traceparent"))}] "
            + Convert.ToHexString(request.Body.Bytes.Span);
    }

    private HttpClient CreateClient(bool isMocked, bool isResilient, HeaderEncodingSelector<HttpRequestMessage> encoding = null)
    {
        var services = new ServiceCollection();
        var builder = services
            .AddHttpClient("client", client => client.BaseAddress = isMocked ? new Uri("http://localhost/") : server.Url)
            .ConfigurePrimaryHttpMessageHandler(() =>
                new SocketsHttpHandler
                {
                    UseProxy = false,
                    AutomaticDecompression = DecompressionMethods.All,
                    RequestHeaderEncodingSelector = encoding,
                }
            );
        if (isResilient)
        {
            builder.AddStandardResilienceHandler(options =>
            {
                options.Retry.Delay = TimeSpan.Zero;
                options.Retry.MaxRetryAttempts = 1;
                options.CircuitBreaker.MinimumThroughput = int.MaxValue;
            });
        }

        if (isMocked)
        {
            services.UseMock(mock);
        }

        providers.Add(services.BuildServiceProvider());
        return providers[^1].GetRequiredService<IHttpClientFactory>().CreateClient("client");
    }
}
