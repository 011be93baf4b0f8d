using System.Net;
using SpecMock.Integration.ShopModels;

namespace SpecMock.Integration.Habits;

public sealed class FailTests : IDisposable
{
    private readonly ShopMock api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_failure_that_the_document_omits_is_sent_and_the_success_after_it_is_still_checked()
    {
        var stub = api.Orders.Get(1).Fail(503).Times(2);

        Assert.Equal(["status"], Violations(() => stub.Then.Reply(AtRunTime(418))));
        stub.Then.Reply(Order.Example);

        int[] statuses =
        [
            await api.Send("GET orders/1").Status(),
            await api.Send("GET orders/1").Status(),
            await api.Send("GET orders/1").Status(),
        ];
        Assert.Equal([503, 503, 200], statuses);
        api.Verify();
    }

    [Fact]
    public async Task The_request_to_a_failing_stub_is_still_checked()
    {
        api.Orders.Get(Any.Value).Fail(500);

        Assert.Equal(["type"], await api.Send("GET orders/first").Violations());
    }

    [Fact]
    public async Task Retry_after_is_rounded_up_to_seconds()
    {
        api.Orders.Get(1).Fail(HttpStatusCode.TooManyRequests, retryAfter: TimeSpan.FromMilliseconds(4200));

        Assert.Equal(TimeSpan.FromSeconds(5), (await api.Send("GET orders/1")).Headers.RetryAfter.Delta);
    }

    [Theory]
    [InlineData("upstream timed out", "text/plain")]
    [InlineData("<html>Bad gateway</html>", "text/html")]
    [InlineData("""{"error": 1}""", "application/json")]
    public async Task A_text_body_is_sent_as_it_is_written(string body, string mediaType)
    {
        api.Orders.Get(1).Fail(502, body);

        var response = await api.Send("GET orders/1");

        Assert.Equal((body, mediaType), (await response.Content.ReadAsStringAsync(), response.Content.Headers.ContentType.MediaType));
    }

    [Fact]
    public async Task A_callback_can_fail_with_a_value()
    {
        api.Orders.Get(1).Reply(_ => MockReply.Fail(500, new { Code = "down" }));

        Assert.Equal("""{"code":"down"}""", await api.Send("GET orders/1").Text());
    }

    [Theory]
    [InlineData(399)]
    [InlineData(600)]
    public void Only_an_error_status_is_a_failure(int status) =>
        Assert.Contains("400 to 599", Assert.Throws<ArgumentOutOfRangeException>(() => api.Orders.Get(1).Fail(status)).Message);

    [Fact]
    public void An_undeclared_error_status_is_told_of_Fail()
    {
        var error = Assert.Throws<ContractViolationException>(() => api.Orders.Get(1).Reply(AtRunTime(503)));

        Assert.EndsWith("""use .Fail(503). To allow any status: .Waive("status")""", error.Message);
    }
}
