using System.Net.Http.Headers;
using System.Text;

namespace SpecMock.Integration.Habits;

public sealed class MediaTests : IDisposable
{
    private readonly WireFormsMock api = new();

    public MediaTests() => api.ReplyWithExamples();

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData("application/json;version=2;charset=utf-8", """{"two":2}""", null)]
    [InlineData("application/json; Version=\"1\"", """{"one":1}""", null)]
    [InlineData("application/json;version=2", """{"one":1}""", "required")]
    [InlineData("application/json;version=3", """{"one":1}""", "mediaType")]
    public async Task A_parameter_tells_the_types_of_a_request_apart(string type, string body, string? violation) =>
        Assert.Equal(violation, await api.Send("POST versions", Body(body, type)).ViolationIfAny());

    [Theory]
    [InlineData("application/json;version=2", """{"two":2}""")]
    [InlineData("application/json;version=1;q=0.2, application/json;charset=utf-8;version=2;q=0.5", """{"two":2}""")]
    [InlineData("application/json", """{"one":1}""")]
    public async Task A_parameter_of_Accept_chooses_the_reply(string accept, string expected) =>
        Assert.Equal(expected, await api.Send("POST versions", null, "Accept: " + accept).Text());

    [Fact]
    public async Task A_form_field_that_is_encoded_as_json_is_read_as_json()
    {
        var stub = api.Encoded.Post().Reply();

        await api.Send("POST encoded", Form("ids=[1,2]"));

        Assert.Equal([1, 2], stub.Calls[0].Body.Ids);
    }

    [Theory]
    [InlineData("a.png", "image/png", null)]
    [InlineData("a.png", null, null)]
    [InlineData("a.gif", "image/gif", "/photo mediaType")]
    [InlineData(null, null, "/photo mediaType")]
    public async Task A_part_must_be_a_file_of_its_declared_type(string? fileName, string? type, string? violation)
    {
        var part = new ByteArrayContent([1]) { Headers = { ContentType = type is null ? null : new(type) } };
        var form = fileName is null
            ? new MultipartFormDataContent { { part, "photo" } }
            : new MultipartFormDataContent { { part, "photo", fileName } };

        Assert.Equal(violation, await api.Send("POST uploads", form).ViolationIfAny());
    }

    [Fact]
    public async Task The_members_of_an_exploded_object_may_be_parts()
    {
        var stub = api.Uploads.Post().Reply();

        await api.Send("POST uploads", new MultipartFormDataContent { { new StringContent("3"), "x" }, { new StringContent("4"), "y" } });

        Assert.Equal((3, 4), (stub.Calls[0].Body.Place.X, stub.Calls[0].Body.Place.Y));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_dotted_key_nests(bool isMultipart)
    {
        using var baskets = new FormDottedKeysMock();
        var stub = baskets.Baskets.Post().Reply();
        var parts = new MultipartFormDataContent
        {
            { new StringContent("a"), "Lines[0].sku" },
            { new StringContent("2"), "Lines[0].count" },
        };

        await baskets.Send("POST baskets", isMultipart ? parts : Form("Lines[0].sku=a&Lines[0].count=2"));

        Assert.Equal([("a", 2)], stub.Calls[0].Body.Lines.Select(line => (line.Sku, line.Count.Value)));
        Assert.Equal(["/Lines/0/count type"], await baskets.Send("POST drafts", Form("Lines[0].count=many")).Violations());
    }

    [Theory]
    [InlineData("application/jsonl", "{\"n\":1}\n{}\n")]
    [InlineData("application/geo+json-seq", "\u001e{\"n\":1}\n\u001e{}\n")]
    [InlineData("multipart/mixed; boundary=b", "--b\r\n\r\n{\"n\":1}\r\n--b\r\nContent-Type: application/json\r\n\r\n{}\r\n--b--")]
    public async Task Each_item_of_a_sequence_is_checked(string type, string body) =>
        Assert.Equal(["/1 required"], await api.Send("POST lines", Body(body, type)).Violations());

    [Fact]
    public async Task A_list_is_written_as_lines()
    {
        api.Lines.Post().Reply(200, AtRunTime(new[] { new { N = 1 }, new { N = 2 } }));

        Assert.Equal("{\"n\":1}\n{\"n\":2}\n", await api.Send("POST lines").Text());
    }

    [Fact]
    public async Task A_json_text_sequence_is_written_from_items_or_as_text()
    {
        const string Records = "\u001e{\"n\":1}\n";
        using var sequences = new JsonSeqMock();
        sequences
            .Seq.Post()
            .Reply([new() { N = 1 }])
            .Then.Reply(Records)
            .Then.Reply(MockReply.JsonLines([new { N = 1 }]))
            .Then.ReplyExample();

        for (var i = 0; i < 4; i++)
        {
            Assert.Equal(Records, await sequences.Send("POST seq").Text());
        }

        Assert.Equal(["/0/n type"], await sequences.Send("POST seq", Body("\u001e{\"n\":true}\n", "application/json-seq")).Violations());
    }

    [Fact]
    public async Task A_reply_that_is_declared_as_any_json_suffix_is_json()
    {
        api.Suffixed.Get().Reply(new() { N = 1 });

        Assert.Equal("application/json", (await api.Send("GET suffixed")).Content.Headers.ContentType.MediaType);
    }

    [Theory]
    [InlineData("windows-1252", new byte[] { 0x80, 0xE9 }, "€é")]
    [InlineData("shift_jis", new byte[] { 0x95, 0x5C }, "表")]
    [InlineData("utf-16", new byte[] { 0xE9, 0 }, "é")]
    public async Task A_request_is_read_in_its_charset(string charset, byte[] bytes, string text)
    {
        var stub = api.Legacy.Post().ReplyExample();

        await api.Send(
            "POST legacy",
            new ByteArrayContent(bytes) { Headers = { ContentType = new MediaTypeHeaderValue("text/plain", charset) } }
        );

        Assert.Equal(text, stub.Calls[0].Body);
    }

    [Theory]
    [InlineData("windows-1252", "%80+%E9t%E9", "€ été")]
    [InlineData("shift_jis", "%95%5C%83A", "表ア")]
    public async Task The_escapes_of_a_form_are_in_its_charset(string charset, string escaped, string text)
    {
        var stub = api.Encoded.Post().Reply();

        await api.Send("POST encoded", Body("word=" + escaped, "application/x-www-form-urlencoded; charset=" + charset));

        Assert.Equal(text, stub.Calls[0].Body.Word);
    }

    [Fact]
    public async Task A_reply_is_written_in_its_declared_charset()
    {
        api.Legacy.Post().Reply("表").Then.ReplyText(200, "表");
        api.Wide.Get().Reply(200, new { A = "é" });

        Assert.Equal([0x95, 0x5C], await BytesOf("POST legacy"));
        Assert.Equal([0x95, 0x5C], await BytesOf("POST legacy"));
        Assert.Equal(Encoding.Unicode.GetBytes("""{"a":"é"}"""), await BytesOf("GET wide"));
    }

    [Fact]
    public async Task A_multipart_example_of_any_schema_is_a_whole_body()
    {
        await api.Send("GET parts");

        Assert.Single(Assert.Single(api.Calls()).Reply.Body.Parts);
    }

    private async Task<byte[]> BytesOf(string request) => await (await api.Send(request)).Content.ReadAsByteArrayAsync();
}
