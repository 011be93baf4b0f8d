using System.Text.Json;
using System.Text.Json.Nodes;
using SpecMock.Integration.ShopModels;
using SpecMock.Integration.StudioModels;

namespace SpecMock.Integration;

public class ModelTests
{
    [Fact]
    public void Formats_have_their_own_types_and_round_trip()
    {
        var track = new Track
        {
            Title = "Dawn",
            Kind = TrackKind.Track,
            Gain = -1.5,
            Plays = long.MaxValue,
            Id = Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e"),
            Released = new DateOnly(2031, 5, 6),
            Mastered = new DateTimeOffset(2031, 5, 6, 7, 8, 9, 500, TimeSpan.FromHours(2)),
            Page = "https://example.com/a%20b",
            Peaks = [1, 2, 255],
            Span = [1, 2],
            Width = 3,
        };
        const string Expected =
            """{"title":"Dawn","kind":"track","gain":-1.5,"plays":9223372036854775807,"id":"0f8fad5b-d9cb-469f-a165-70867728950e","released":"2031-05-06","mastered":"2031-05-06T07:08:09.5+02:00","page":"https://example.com/a%20b","peaks":"AQL/","span":[1,2],"width":3}""";

        var read = Track.Parse(Expected);

        Assert.Equal(Expected, track.ToString());
        Assert.Equal(
            (track.Gain, track.Plays, track.Id, track.Released, track.Mastered, track.Page),
            (read.Gain, read.Plays, read.Id, read.Released, read.Mastered, read.Page)
        );
        Assert.Equal([1, 2, 255], read.Peaks);
    }

    [Fact]
    public void Unknown_keys_and_every_digit_are_kept()
    {
        const string Text = """{"title":"a","price":0.1000000000000000000000000000000000001,"later":{"x":[1e400]}}""";

        Assert.Equal(Text.Replace("\"a\"", "\"b\""), (Track.Parse(Text) with { Title = "b" }).ToJson());
        Assert.Equal(12345678901234567890.12345m, Track.Parse("""{"price":12345678901234567890.12345}""").Price);
    }

    [Fact]
    public void Absent_differs_from_null()
    {
        var track = new Track
        {
            Title = "a",
            Note = null,
            Price = null,
        };

        Assert.Equal("""{"title":"a","note":null}""", track.ToJson());
        Assert.Equal((true, false), (track.HasKey("note"), track.HasKey("price")));
        Assert.True(track.RemoveKey("note"));
        Assert.Equal(new Track { Title = "a" }, track);
    }

    [Fact]
    public void With_makes_an_independent_copy_and_nested_models_write_through()
    {
        var cover = new Size { W = 1 };
        var original = new Track { Title = "a", Cover = cover };
        var copy = original with { };

        copy.Cover.W = 2;
        cover.W = 3;

        Assert.Equal((1, 2), (original.Cover.W, copy.Cover.W));
    }

    [Fact]
    public void Equality_ignores_key_order_and_number_spelling_but_not_the_type()
    {
        var (first, second) = (Size.Parse("""{"w":1,"h":2.0}"""), new Size { H = 2, W = 1 });

        Assert.True(first == second);
        Assert.Equal(first.GetHashCode(), second.GetHashCode());
        Assert.NotEqual(first, second with { H = 3 });
        Assert.False(first.Equals(Progress.Parse(first.ToJson())));
    }

    [Fact]
    public void Maps_stand_alone_or_beside_named_properties()
    {
        var track = new Track
        {
            Title = "a",
            Covers = new Dictionary<string, Size> { ["Big"] = new() { W = 9 } },
            Credits = new()
            {
                Producer = "Lin",
                AdditionalProperties = new Dictionary<string, long> { ["drums"] = 2 },
            },
            Extra = new JsonArray(1),
            ["unlisted"] = true,
        };

        Assert.Equal(
            """{"title":"a","covers":{"Big":{"w":9}},"credits":{"producer":"Lin","drums":2},"extra":[1],"unlisted":true}""",
            track.ToJson()
        );
        Assert.Equal(9, track.Covers["Big"].W);
        Assert.Equal(KeyValuePair.Create("drums", 2L), Assert.Single(track.Credits.AdditionalProperties));
    }

    [Fact]
    public void A_base_with_a_discriminator_converts_from_and_to_its_kinds()
    {
        Instrument instrument = new Drum { Family = "Drum", Inches = 14 };
        Instrument untagged = Horn.Parse("""{"valves":3}""");

        Assert.True(instrument is { Family: "Drum", IsHorn: false, AsDrum.Inches: 14 });
        Assert.True(untagged is { Family: "Horn", IsHorn: true });
    }

    [Fact]
    public void Models_and_enums_round_trip_through_the_serializer()
    {
        var holder = new Holder(
            new User
            {
                Id = 1,
                Name = "Ada",
                ["x_y"] = 1,
            },
            Role.SupportAgent,
            null
        );

        var json = JsonSerializer.Serialize(holder);

        Assert.Equal("""{"User":{"id":1,"name":"Ada","x_y":1},"Role":"support-agent","None":null}""", json);
        Assert.Equal(holder, JsonSerializer.Deserialize<Holder>(json));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Role>("\"boss\""));
    }

    [Fact]
    public void Each_example_is_equal_to_the_last_and_its_own_copy()
    {
        var changed = Order.Example;
        changed.Lines[0].Quantity = -1;

        Assert.Equal(Order.Example, Order.Example);
        Assert.NotEqual(changed, Order.Example);
        Assert.Matches("^[A-Z]{3}-[0-9]{4}$", Order.Example.Lines[0].Sku);
    }

    [Fact]
    public void A_value_of_the_wrong_type_is_named_when_it_is_read() =>
        Assert.Equal(
            "The key 'id' of this User is \"seven\", which cannot be read as Int32.",
            Assert.Throws<InvalidOperationException>(() => User.Parse(AtRunTime("""{"id":"seven"}""")).Id).Message
        );

    private sealed record Holder(User User, Role Role, Role? None);
}
