using SpecMock.OpenApi;

namespace SpecMock.Hosting.Tests.Fakes;

/// <summary>Mocks of documents that are read when the test runs.</summary>
internal static class DocumentMocks
{
    public static MockDocument Read(string path) => Read(path, file => File.Exists(file) ? File.ReadAllText(file) : null);

    public static HttpMock Of(MockDocument document, MockOptions options = null) =>
        HostedEngine.CreateMock(document, options ?? new MockOptions(), Advice.ForCode);

    private static MockDocument Read(string path, Func<string, string> readFile)
    {
        var result = DocumentReader.Read(path, readFile, new ReadOptions(), CancellationToken.None);
        return new MockDocument(
            result.Contract ?? throw new InvalidOperationException(result.Problems[0].ToString()),
            Path.GetFileName(path)
        );
    }
}
