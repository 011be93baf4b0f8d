using System.Collections.Concurrent;
using SpecMock.OpenApi;

[assembly: AssemblyTrait("Category", "Interop")]

namespace SpecMock.Vendors.Tests;

/// <summary>Mocks of documents that are read when the test runs, since compiling them would take minutes.</summary>
internal static class VendorMock
{
    private static readonly ConcurrentDictionary<string, MockDocument> Documents = new();

    public static HttpMock OfCorpus(string name) => Of(Repository.Corpus("real/" + name));

    public static HttpMock OfPackage(string path) =>
        Of(Path.Combine(Environment.GetEnvironmentVariable("SPECMOCK_INTEROP"), "node_modules", path));

    /// <summary>Holds that the SDK read something, that one request was enough even for a list, and that it kept to the document.</summary>
    public static async Task AssertWorks(this HttpMock api, Task<object> call)
    {
        var result = await call;

        api.Verify();
        Assert.Single(api.Calls());
        Assert.NotNull(result);
        if (result is System.Collections.IEnumerable items)
        {
            Assert.NotEmpty(items);
        }
    }

    /// <summary>Bounded, so that a client which never stops paging fails its test and does not hang it.</summary>
    public static async Task<object> ReadAll<T>(this IAsyncEnumerable<T> items) => await items.Take(100).ToListAsync();

    private static HttpMock Of(string path)
    {
        var api = HostedEngine.CreateMock(Documents.GetOrAdd(path, Read), new MockOptions(), Advice.ForCode);
        api.ReplyWithExamples();
        return api;
    }

    private static MockDocument Read(string path)
    {
        var result = DocumentReader.Read(path, File.ReadAllText, new ReadOptions(), CancellationToken.None);
        return new MockDocument(result.Contract, Path.GetFileName(path));
    }
}
