using System.Text;
using System.Text.Json;

namespace SpecMock.Generator.Tests;

/// <summary>A request that a real service received, and what it sent back.</summary>
internal sealed record Exchange(
    string Method,
    string Url,
    Dictionary<string, string> Headers,
    string? Body,
    int Status,
    Dictionary<string, string> ReplyHeaders,
    string? Reply,
    bool MustRefuse
)
{
    public static Exchange[] ReadAll(string path) =>
        [.. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<Exchange>(line, JsonSerializerOptions.Web)!)];

    public HttpRequestMessage ToRequest(Uri server)
    {
        var content = Body is null ? null : new ByteArrayContent(Encoding.UTF8.GetBytes(Body));
        var request = new HttpRequestMessage(new HttpMethod(Method), new Uri(server, Url)) { Content = content };
        foreach (var (name, value) in Headers)
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
            {
                content?.Headers.TryAddWithoutValidation(name, value);
            }
        }

        return request;
    }

    public MockReply ToReply()
    {
        var reply = string.IsNullOrEmpty(Reply) ? MockReply.Of(Status) : MockReply.Bytes(Status, Encoding.UTF8.GetBytes(Reply));
        return ReplyHeaders.Aggregate(reply, (built, header) => built.WithHeader(header.Key, header.Value));
    }

    public override string ToString() => $"{Method} {Url} ({Status})";
}
