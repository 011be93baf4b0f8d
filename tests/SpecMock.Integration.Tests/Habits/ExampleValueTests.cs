using System.Text.Json;

namespace SpecMock.Integration.Habits;

public sealed class ExampleValueTests
{
    [Fact]
    public async Task A_time_can_be_read_as_a_TimeOnly()
    {
        using var api = new TimeWithoutOffsetMock();
        api.ReplyWithExamples();

        var slot = JsonSerializer.Deserialize<Dictionary<string, TimeOnly>>(await api.Send("POST slots", Json("{}")).Text());

        Assert.Equal(new TimeOnly(9, 30), slot["opens"]);
    }

    [Fact]
    public async Task Each_generators_TimeSpan_can_be_read_as_one()
    {
        using var api = new TimespanFormatsMock();
        api.ReplyWithExamples();

        var lease = JsonSerializer.Deserialize<Dictionary<string, TimeSpan>>(await api.Send("POST leases", Json("{}")).Text());

        Assert.Equal(Enumerable.Repeat(TimeSpan.FromMinutes(90), 3), lease.Values);
    }
}
