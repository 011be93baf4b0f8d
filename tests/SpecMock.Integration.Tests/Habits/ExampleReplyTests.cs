using System.Xml.Serialization;

namespace SpecMock.Integration.Habits;

public sealed class ExampleReplyTests : IDisposable
{
    private readonly ReadableExamplesMock api = new();

    public ExampleReplyTests() => api.ReplyWithExamples();

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData("outcome", """{"id":1,"refusal":null}""")]
    [InlineData("pages", """{"has_more":false}""")]
    [InlineData("referred", """{"n":7}""")]
    [InlineData("reference", """{"$ref":"#/components/examples/seven"}""")]
    public async Task The_body_is_an_ordinary_success(string url, string body) => Assert.Equal(body, await api.Send("GET " + url).Text());

    [Fact]
    public async Task A_failure_keeps_its_error()
    {
        api.Outcome.Get().ReplyExample(409);

        Assert.Contains("\"error\":\"error\"", await api.Send("GET outcome").Text());
    }

    [Fact]
    public async Task A_named_example_keeps_its_cursor_but_no_link_to_another_host()
    {
        api.Pages.Get().ReplyExample("first");

        Assert.Equal("""{"next_cursor":"abc","has_more":true}""", await api.Send("GET pages").Text());
    }

    [Fact]
    public async Task An_optional_header_is_sent_if_it_has_an_example_and_does_no_harm()
    {
        var response = await api.Send("GET pages");

        Assert.Equal(["X-RateLimit-Limit"], response.Headers.Select(header => header.Key));
        Assert.Empty(response.Content.Headers.ContentEncoding);
    }

    [Theory]
    [InlineData("GET moved", "https://lamps.example.com/outcome?x=1")]
    [InlineData("GET http://localhost:5000/moved", "http://localhost:5000/outcome?x=1")]
    [InlineData("POST moved", "https://lamps.example.com/")]
    [InlineData("PUT moved", null)]
    public async Task Location_stays_on_the_mock_and_makes_no_client_poll(string request, string? location) =>
        Assert.Equal(location, (await api.Send(request)).Headers.Location?.ToString());

    [Theory]
    [InlineData("application/jsonl", "{\"n\":1}\n")]
    [InlineData("application/json-seq", "\u001E{\"n\":1}\n")]
    public async Task A_sequence_has_valid_items(string accept, string body) =>
        Assert.Equal(body, await api.Send("GET lines", null, "Accept: " + accept).Text());

    [Fact]
    public async Task Multipart_items_are_parts() =>
        Assert.Contains("application/json\r\n\r\n{\"n\":1}\r\n--", await api.Send("GET lines", null, "Accept: multipart/mixed").Text());

    [Fact]
    public async Task A_form_can_ask_for_events_whose_data_follows_its_content_schema()
    {
        var form = new MultipartFormDataContent { { new StringContent("true"), "stream" } };

        Assert.Equal("data: {\"n\":1}\n\n", await api.Send("POST chat", form, "Accept: application/json").Text());
    }

    [Theory]
    [InlineData("""{"stream":true}""", "data: {\"delta\":\"delta\"}\n\n")]
    [InlineData("""{"stream":false}""", """{"text":"An example text."}""")]
    public async Task A_JSON_body_can_ask_for_events(string request, string body)
    {
        using var vendor = new VendorHabitsMock();
        vendor.Chat.Post().ReplyExample();

        Assert.Equal(body, await vendor.Send("POST chat", Json(request), "Accept: application/json").Text());
    }

    [Theory]
    [InlineData("notes", "{}")]
    [InlineData("values", """{"amount":"1","b64_json":"c2FtcGxl","bytes":[1],"labels":[{"name":"Example"}]}""")]
    [InlineData("page", """{"title":"From the vendor","uri":"https://example.com/"}""")]
    public async Task Vendors_habits_give_readable_values(string url, string body)
    {
        using var vendor = new VendorHabitsMock();
        vendor.ReplyWithExamples();

        Assert.Equal(body, await vendor.Send("GET " + url).Text());
    }

    [Fact]
    public async Task The_documents_examples_are_served_where_they_are_valid()
    {
        using var served = new ServedExamplesMock();
        served.ReplyWithExamples();

        Assert.Equal("/jobs/7", (await served.Send("POST jobs")).Headers.Location.OriginalString);
        Assert.Equal("\"red\"", await served.Send("GET colour").Text());
        Assert.Equal("[1]", await served.Send("GET raw").Text());
    }

    [Fact]
    public async Task Swagger_gives_an_example_for_any_media_type_and_a_default_for_a_header()
    {
        using var served = new ServedExamplesSwagger2Mock();
        served.ReplyWithExamples();

        var response = await served.Send("GET word");

        Assert.Equal("moon", await response.Content.ReadAsStringAsync());
        Assert.Equal(["3"], response.Headers.GetValues("X-Total"));
    }

    [Fact]
    public async Task XmlSerializer_reads_an_example()
    {
        using var shelves = new XmlObjectMock();
        shelves.ReplyWithExamples();

        var xml = await shelves.Send("GET shelf").Text();
        using var reader = System.Xml.XmlReader.Create(new StringReader(xml));
        var shelf = (Shelf)new XmlSerializer(typeof(Shelf)).Deserialize(reader);

        Assert.Equal("""<shelf xmlns="urn:sample:shelves" id="1"><jars><jar>jar</jar></jars></shelf>""", xml);
        Assert.Equal(1, shelf.Id);
        Assert.Equal(["jar"], shelf.Jars);
    }

    [Fact]
    public async Task XML_follows_prefixes_and_node_types() =>
        Assert.Equal(
            """<l:lamp xmlns:l="urn:lamps" xmlns:e="urn:energy" e:watts="1"><colour>red</colour><l:room><room>hall</room></l:room>"""
                + """<price currency="USD">9.5</price><care><![CDATA[<b>dry</b>]]></care><height>1</height></l:lamp>""",
            await api.Send("GET lamp").Text()
        );

    [XmlRoot("shelf", Namespace = "urn:sample:shelves")]
    public sealed class Shelf
    {
        [XmlAttribute("id")]
        public int Id { get; set; }

        [XmlArray("jars")]
        [XmlArrayItem("jar")]
        public List<string> Jars { get; } = [];
    }
}
