using SpecMock.Integration.OwnTypesModels;

namespace SpecMock.Integration.OwnTypes;

public sealed class FixedMemberTests
{
    [Fact]
    public async Task A_required_member_with_one_value_fills_itself_in()
    {
        using var api = new OwnTypesMock();
        api.Events.Get().Reply(new Event { EventId = 1 }, eTag: "v2");

        Assert.Equal("""{"object":"event","version":2,"event_id":1}""", await api.Send("GET events").Text());
        Assert.Equal(new Event { EventId = 1 }, Event.FromObject(new { event_id = 1 }));
    }

    [Fact]
    public void Keys_that_are_set_keep_the_order_in_which_they_were()
    {
        var written = new Event
        {
            EventId = 1,
            Version = EventVersion._2,
            Object = EventObject.Event,
        };

        Assert.Equal("""{"event_id":1,"version":2,"object":"event"}""", written.ToJson());
    }

    [Fact]
    public void Parsed_JSON_is_left_as_it_is() => Assert.False(Event.Parse("{}").HasKey("object"));

    [Fact]
    public void The_example_of_a_branch_has_a_tag_that_selects_it()
    {
        Parcel parcel = Box.Example;

        Assert.True(parcel.IsBox);
        Assert.Equal(("box", "tube"), (Box.Example.Shape, Tube.Example.Shape));
    }
}
