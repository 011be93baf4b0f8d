using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Serialization;
using SpecMock.Integration.DiscriminatorDeclaredLastModels;

namespace SpecMock.Integration.Habits;

/// <summary>System.Text.Json is the judge: it throws unless a discriminator is the first member.</summary>
public sealed class DiscriminatorOrderTests : IDisposable
{
    private readonly DiscriminatorDeclaredLastMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_made_up_example_is_readable()
    {
        api.ReplyWithExamples();

        Assert.Equal(new CoinDto(1), await Get<TenderDto>("tender"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_documents_example_is_readable_at_any_depth(bool byName)
    {
        _ = byName ? api.Tills.Get().ReplyExample("swapped") : api.Tills.Get().ReplyExample();

        var tills = await Get<List<Dictionary<string, TenderDto>>>("tills");

        Assert.Equal(new NoteDto(new CoinDto(2)), tills[0]["front"]);
    }

    [Fact]
    public async Task Typed_computed_and_loose_replies_of_a_model_are_readable()
    {
        var coin = new Coin { Cents = 5, Type = "coin" };
        api.Tender.Get().Reply(coin).Then.Reply(_ => new Note { Change = coin, Type = "note" }).Then.Reply(200, coin);

        Assert.Equal(new CoinDto(5), await Get<TenderDto>("tender"));
        Assert.Equal(new NoteDto(new CoinDto(5)), await Get<TenderDto>("tender"));
        Assert.Equal(new CoinDto(5), await Get<TenderDto>("tender"));
    }

    [Fact]
    public void A_models_JSON_is_readable()
    {
        var coin = new Coin { Cents = 5, Type = "coin" };

        Assert.Equal(new CoinDto(5), Read(coin.ToJson()));
        Assert.Equal(new CoinDto(5), Read(JsonSerializer.Serialize(coin)));
        Assert.IsType<NoteDto>(Read(Note.Example.ToJson()));
    }

    [Fact]
    public async Task Threads_may_share_a_model_whose_tag_is_late()
    {
        var note = Note.Parse("""{"change":{"cents":5,"$type":"coin"},"$type":"note"}""");
        api.Tender.Get().Reply(_ => note);

        var read = await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => Task.Run(() => Get<TenderDto>("tender"))));

        Assert.All(read, tender => Assert.Equal(new NoteDto(new CoinDto(5)), tender));
        Assert.Equal("cents", note["change"]!.AsObject().First().Key);
    }

    [Fact]
    public async Task JSON_text_stays_as_written()
    {
        const string Written = """{"cents":5,"$type":"coin"}""";
        api.Tender.Get().ReplyJson(200, Written);

        Assert.Equal(Written, await api.Send("GET tender").Text());
    }

    private static TenderDto Read(string json) => JsonSerializer.Deserialize<TenderDto>(json, JsonSerializerOptions.Web);

    private async Task<T> Get<T>(string url)
    {
        using var http = api.CreateClient();
        return await http.GetFromJsonAsync<T>(url);
    }

    [JsonDerivedType(typeof(CoinDto), "coin")]
    [JsonDerivedType(typeof(NoteDto), "note")]
    private abstract record TenderDto;

    private sealed record CoinDto(int Cents) : TenderDto;

    private sealed record NoteDto(TenderDto Change) : TenderDto;
}
