using System.Text.Json;
using SpecMock.Integration.FrameworksModels;

namespace SpecMock.Integration;

public sealed class FrameworkShapeTests : IDisposable
{
    private readonly FrameworksMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Closed_schemas_can_extend_each_other_and_still_refuse_strangers()
    {
        api.Animals.Get().Reply(new Cat { Weight = 4, Lives = 9 });

        Assert.Equal("""{"kind":"cat","weight":4,"lives":9}""", await api.Send("GET animals").Text());
        Assert.Contains("/wings additionalProperties", Violations(() => api.Animals.Get().Reply(AtRunTime(new Cat { ["wings"] = 2 }))));
    }

    [Fact]
    public void An_inherited_discriminator_tells_the_branches_apart() =>
        Assert.True(AnimalsGetResponse.Parse("""{"kind":"dog"}""") is { IsDog: true, IsCat: false, AsCat: null });

    [Fact]
    public void A_nested_branch_gets_the_tags_of_both_unions() =>
        Assert.Equal("""{"kind":"dog","realm":"Animal"}""", ((Thing)new Dog()).ToJson());

    [Fact]
    public void A_refinement_has_the_more_specific_type_and_inline_branches_are_named_by_their_keys()
    {
        var litter = new Litter { Id = Guid.Empty, Items = [new Cat { Lives = 9 }] };

        Assert.Equal(9, litter.Items[0].Lives);
        Assert.True(Payment.Parse("""{"card":"x"}""") is { IsObjectWithCard: true, IsObjectWithIban: false });
    }

    [Fact]
    public async Task Parameters_match_as_they_are_written_on_the_wire()
    {
        var stub = api
            .Animals.Get()
            .WithQuery(owner: "42", tags: [], note: AtRunTime<string>(null), sort: SortParameter.Age)
            .ReplyExample();
        var bracketed = api.Animals.Get().WithQuery(tags: ["[1]"]).ReplyExample();

        await api.Send("GET animals?owner=42&sort=age&note=any");
        await api.Send("GET animals?tags=[1]");

        Assert.Equal((1, 1), (stub.CallCount, bracketed.CallCount));
    }

    [Fact]
    public async Task Text_that_only_resembles_a_date_is_compared_as_text()
    {
        api.Animals.Get().WithQuery(note: "2031-01-01T10:00:00Z").ReplyExample();

        await api.Send("GET animals?note=2031-01-01 10:00").Miss();
    }

    [Fact]
    public async Task Dates_and_cookies_are_written_as_http_has_them()
    {
        api.Animals.Get().Reply(new Dog(), lastModified: DateTimeOffset.UnixEpoch, setCookie: ["a=1", "b=2"]);

        var response = await api.Send("GET animals");

        Assert.Equal(DateTimeOffset.UnixEpoch, response.Content.Headers.LastModified);
        Assert.Equal(["a=1", "b=2"], response.Headers.GetValues("Set-Cookie"));
    }

    [Fact]
    public async Task An_absent_list_is_empty_a_null_one_meets_no_predicate_and_json_text_is_no_value()
    {
        var any = api.Animals.Post().Reply(200, new { });
        api.Animals.Post().WithBody(ids => ids.Count > 0).Reply(200, new { });

        await api.Send("POST animals");
        await api.Send("POST animals", Json("null"));

        Assert.Empty(any.Calls[0].Body);
        Assert.Null(any.Calls[1].Body);
        Assert.Contains("ReplyJson", Assert.Throws<ArgumentException>(() => api.Animals.Post().Reply("""{"a":1}""")).Message);
    }

    [Fact]
    public async Task A_text_field_may_be_sent_as_a_file_and_bytes_are_raw()
    {
        var stub = api.Photo.Put().Reply(request => request.Body.File.Bytes);

        var response = api.Send(
            "PUT photo",
            new MultipartFormDataContent
            {
                { new ByteArrayContent("hi"u8.ToArray()), "file", "a.png" },
                { new ByteArrayContent("hello"u8.ToArray()), "note", "a.txt" },
            }
        );

        Assert.Equal(("hi", "hello"), (await response.Text(), stub.Calls[0].Body.Note));
    }

    [Fact]
    public async Task A_redirect_is_the_main_reply_and_default_is_not()
    {
        api.Login.Get().Reply().Then.ReplyDefault(500, new FailureResponse { Error = "down" });

        Assert.Equal((302, 500), (await api.Send("GET login").Status(), await api.Send("GET login").Status()));
    }

    [Fact]
    public void A_number_too_small_for_decimal_is_not_read_as_zero() =>
        Assert.Throws<InvalidOperationException>(() => Cat.Parse("""{"weight":1.5e-30}""").Weight);

    [Fact]
    public void Enums_can_be_dictionary_keys()
    {
        var json = JsonSerializer.Serialize(new Dictionary<SortParameter, int> { [SortParameter.Age] = 1 });

        Assert.Equal("""{"age":1}""", json);
        Assert.Equal(1, JsonSerializer.Deserialize<Dictionary<SortParameter, int>>(json)[SortParameter.Age]);
    }
}
