namespace SpecMock.Hosting.Tests;

/// <summary>A server with the admin API, and a folder with one mapping for GET /file.</summary>
public abstract class AdminServer : IAsyncLifetime, IDisposable
{
    protected const string Id = "11111111-1111-1111-1111-111111111111";

    protected HttpMock Mock { get; } = new();

    protected MockServer Server { get; private set; }

    protected HttpClient Client { get; private set; }

    private protected TemporaryFolder Folder { get; } =
        new TemporaryFolder()
            .With("mappings/file.json", """{"request": {"url": "/file"}, "response": {"bodyFileName": "a.txt"}}""")
            .With("__files/a.txt", "from file");

    public async Task InitializeAsync()
    {
        Mock.AllowCors();
        Server = await Mock.ServeAsync(new() { EnableAdminApi = true, MappingsFolder = Folder.Root });
        Client = Server.CreateClient();
    }

    public async Task DisposeAsync() => await Server.DisposeAsync();

    public void Dispose()
    {
        Client.Dispose();
        Mock.Dispose();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Saying(string text, string more = "") =>
        $$"""{ {{more}} "request": {"method": "GET", "url": "/a"}, "response": {"body": "{{text}}"} }""";

    protected Task<HttpResponseMessage> Admin(string method, string path, string body = null, params string[] headers) =>
        Client.CallAsync(method, "/__admin/" + path, body, headers);
}
