using SpecMock.Integration.VendorModels;

namespace SpecMock.Integration.Overlays;

/// <summary>Nothing here would compile without the overlay and the suffix on the document's item.</summary>
public sealed class RecipeTests : IDisposable
{
    private readonly VendorMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_member_changes_its_type_becomes_optional_or_takes_null()
    {
        api.Customers.Get(1).Reply(new CustomerModel { Id = 1, City = null });

        Assert.Equal("""{"id":1,"city":null}""", await api.Send("GET customers/1").Text());
    }

    [Fact]
    public async Task A_bare_response_gets_a_body_that_is_checked()
    {
        api.Me.Get().ReplyLike(new Customer(7));

        Assert.Equal(7, CustomerModel.Parse(await api.Send("GET me").Text()).ToObject<Customer>().Id);
        Assert.Equal(["/id type"], Violations(() => api.Me.Get().ReplyLike(AtRunTime<object>(new { id = "7" }))));
    }

    [Fact]
    public async Task An_added_operation_has_a_route_and_gets_what_later_actions_add()
    {
        api.Customers.Archive.Post(1).Reply429(retryAfter: 5).Then.Reply();
        api.Me.Get().Reply429();

        Assert.Equal(TimeSpan.FromSeconds(5), (await api.Send("POST customers/1/archive")).Headers.RetryAfter!.Delta);
        Assert.Equal(204, await api.Send("POST customers/1/archive").Status());
        Assert.Equal(429, await api.Send("GET me").Status());
    }

    private sealed record Customer(long Id);
}
