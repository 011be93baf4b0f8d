using System.IO.Compression;

namespace SpecMock.Hosting.Tests;

/// <summary>One thing that a client does: a request, the kind of reply that it asks for, and a way of reading that.</summary>
internal sealed record ClientBehaviour(
    string Method = "POST",
    string Content = "none",
    string Header = "X-Plain: 1",
    string Reply = "text",
    string Reading = "buffered",
    string Version = "1.1",
    bool IsSynchronous = false
)
{
    public static readonly string[] Methods = ["GET", "get", "HEAD", "POST", "Post", "PUT", "patch", "DELETE", "OPTIONS", "TRACE", "purge"];

    public static readonly string[] Versions = ["1.1", "1.0", "2.0", "0.9", "1.2"];

    public static readonly string[] Headers =
    [
        "X-Plain: 1",
        "X-Name: é",
        "X-Name: 名",
        "X-Padded:   a b  ",
        "X-Empty: ",
        "Accept: text/plain, */*;q=0.1",
        "Authorization: Bearer made-up",
        "Cookie: a=1; b=2",
        "Transfer-Encoding: chunked",
    ];

    public static readonly Dictionary<string, Func<HttpContent>> Contents = new()
    {
        ["none"] = () => null,
        ["empty"] = () => new ByteArrayContent([]),
        ["text"] = () => new StringContent("héllo"),
        ["json"] = () => JsonContent.Create(new { name = "Ada" }),
        ["form"] = () => new FormUrlEncodedContent([new("a", "b c")]),
        ["multipart"] = () => new MultipartFormDataContent("b") { { new StringContent("x"), "a" } },
        ["multipart with a one-way stream"] = () => new MultipartFormDataContent("b") { { new StreamContent(OneWay()), "a", "a.txt" } },
        ["seekable stream"] = () => new StreamContent(new MemoryStream([1, 2, 3])),
        ["one-way stream"] = () => new StreamContent(OneWay()),
        ["sized one-way stream"] = () => new StreamContent(OneWay()) { Headers = { ContentLength = 3 } },
        ["closed stream"] = () => new StreamContent(Closed(new MemoryStream([1]))),
        ["length too small"] = () => new StringContent("abc") { Headers = { ContentLength = 2 } },
        ["length too large"] = () => new StringContent("abc") { Headers = { ContentLength = 4 } },
        ["disposed"] = () => Closed(new StringContent("abc")),
        ["only asynchronous"] = () => new Writing(stream => stream.WriteByte(1)),
        ["asks for the position"] = () => new Writing(stream => stream.WriteByte((byte)stream.Position)),
        ["fails to read"] = () => new Writing(_ => throw new IOException()),
        ["has a bug"] = () => new Writing(_ => throw new FormatException()),
    };

    public static readonly Dictionary<string, Func<MockRequest, MockReply>> Replies = new()
    {
        ["text"] = _ => MockReply.Text(200, "héllo").WithHeader("X-Twice", " a ").WithHeader("X-Twice", "b"),
        ["empty"] = _ => MockReply.Of(200),
        ["204"] = _ => MockReply.Text(204, "dropped"),
        ["205"] = _ => MockReply.Text(205, "dropped"),
        ["304"] = _ => MockReply.Text(304, "dropped"),
        ["404"] = _ => MockReply.Text(404, "none").WithReasonPhrase("Gone Fishing"),
        ["wrong-length"] = _ => MockReply.Text(200, "abc").WithHeader("Content-Length", "99"),
        ["lines"] = _ => MockReply.JsonLines([1, 2]),
        ["sized-stream"] = _ => MockReply.Stream(200, OneWay).WithHeader("Content-Length", "3"),
        ["overlong-stream"] = _ => MockReply.Stream(200, OneWay).WithHeader("Content-Length", "2"),
        ["gzip"] = _ => MockReply.Bytes(200, Packed()).WithHeader("Content-Encoding", "gzip"),
        ["303"] = _ => MockReply.Of(303).WithHeader("Location", "/text"),
        ["307"] = _ => MockReply.Of(307).WithHeader("Location", "/text"),
        ["flaky"] = request => MockReply.Text(request.Number == 1 ? 503 : 200, "try"),
    };

    public static readonly Dictionary<string, Func<HttpResponseMessage, Task<object>>> Readings = new()
    {
        ["buffered"] = async reply => await reply.Content.ReadAsStringAsync() + await reply.Content.ReadAsStringAsync(),
        ["stream"] = async reply => await TextOf(await reply.Content.ReadAsStreamAsync()),
        ["synchronous stream"] = reply => Task.FromResult<object>(new StreamReader(reply.Content.ReadAsStream()).ReadToEnd()),
        ["length"] = async reply => (await reply.Content.ReadAsStreamAsync()).Length,
        ["rewind"] = async reply => (await reply.Content.ReadAsStreamAsync()).Seek(0, SeekOrigin.Begin),
        ["abilities"] = async reply => AbilitiesOf(await reply.Content.ReadAsStreamAsync()),
        ["buffered abilities"] = async reply =>
        {
            await reply.Content.LoadIntoBufferAsync();
            return (AbilitiesOf(await reply.Content.ReadAsStreamAsync()), reply.Content.Headers.ContentLength);
        },
        ["stream twice"] = async reply =>
            await TextOf(await reply.Content.ReadAsStreamAsync()) + await TextOf(await reply.Content.ReadAsStreamAsync()),
        ["stream, then text"] = async reply =>
            await TextOf(await reply.Content.ReadAsStreamAsync()) + await reply.Content.ReadAsStringAsync(),
        ["copy twice"] = async reply =>
        {
            await reply.Content.CopyToAsync(Stream.Null);
            await reply.Content.CopyToAsync(Stream.Null);
            return "copied";
        },
        ["after disposal"] = async reply => await Closed(reply).Content.ReadAsStringAsync(),
        ["cancelled"] = async reply => await (await reply.Content.ReadAsStreamAsync()).ReadAsync(new byte[1], new CancellationToken(true)),
    };

    /// <summary>Mostly requests that can be sent, so that the later steps get their turn.</summary>
    public static ClientBehaviour Draw(Random random) =>
        new(
            Pick(random, Methods),
            Pick(random, Contents.Keys),
            random.Next(2) == 0 ? Headers[0] : Pick(random, Headers),
            Pick(random, Replies.Keys),
            Pick(random, Readings.Keys),
            random.Next(8) > 0 ? Versions[0] : Pick(random, Versions),
            IsSynchronous: random.Next(4) == 0
        );

    public HttpRequestMessage ToMessage()
    {
        var message = new HttpRequestMessage(new HttpMethod(Method), $"/{Reply}?q=é f")
        {
            Content = Contents[Content](),
            Version = new Version(Version),
        };
        var header = Header.Split(": ", 2);
        Assert.True(message.Headers.TryAddWithoutValidation(header[0], header[1]));
        return message;
    }

    private static string Pick(Random random, IReadOnlyCollection<string> choices) => choices.ElementAt(random.Next(choices.Count));

    private static (bool, bool, bool) AbilitiesOf(Stream stream) => (stream.CanRead, stream.CanSeek, stream.CanWrite);

    private static Task<string> TextOf(Stream stream) => new StreamReader(stream).ReadToEndAsync();

    private static T Closed<T>(T resource)
        where T : IDisposable
    {
        resource.Dispose();
        return resource;
    }

    private static GZipStream OneWay() => new(new MemoryStream(Packed()), CompressionMode.Decompress);

    private static byte[] Packed()
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
        {
            packer.Write("abc"u8);
        }

        return packed.ToArray();
    }

    private sealed class Writing(Action<Stream> write) : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext context)
        {
            await Task.Yield();
            write(stream);
        }

        protected override bool TryComputeLength(out long length)
        {
            length = 0;
            return false;
        }
    }
}
