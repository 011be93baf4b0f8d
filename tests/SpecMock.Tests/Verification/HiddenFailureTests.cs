namespace SpecMock.Tests.Verification;

public sealed class HiddenFailureTests : MockTest
{
    [Fact]
    public async Task An_assertion_in_a_callback_is_reported_though_the_client_swallowed_it()
    {
        Mock.OnGet("/a")
            .Reply(request =>
            {
                Assert.Equal("ada", request.Query["name"]);
                return MockReply.Of(204);
            });

        var swallowed = await Record.ExceptionAsync(() => Http.GetAsync("a?name=lin"));

        var error = Assert.Throws<MockVerificationException>(Mock.Verify);
        Assert.StartsWith("Answering GET http://localhost/a?name=lin threw EqualException", error.Message);
        Assert.Same(swallowed, error.GetBaseException());
    }

    [Theory]
    [InlineData(typeof(HttpRequestException))]
    [InlineData(typeof(TimeoutException))]
    [InlineData(typeof(TaskCanceledException))]
    [InlineData(typeof(IOException))]
    public async Task An_imitated_fault_is_no_failure(Type type)
    {
        Mock.OnGet("/callback").Reply(MockReply (_) => throw (Exception)Activator.CreateInstance(type)!);
        Mock.OnGet("/declared").Throw(new FormatException());

        await Assert.ThrowsAsync(type, () => Http.GetAsync("callback"));
        await Assert.ThrowsAsync<FormatException>(() => Http.GetAsync("declared"));

        Assert.Null(Record.Exception(Mock.Verify));
    }

    [Fact]
    public async Task Explaining_changes_no_request()
    {
        Mock.OnGet("/items/:id").Reply(204);
        await Http.GetAsync("items/7");
        var other = Mock.OnGet("/:kind/7").WithQuery("a", "1").Reply(204);

        Assert.Throws<MockVerificationException>(() => other.Verify(Called.Once));

        Assert.Equal([new("id", "7")], Mock.Calls()[0].Request.Path);
    }

    [Fact]
    public async Task A_request_cannot_start_a_line_of_the_log()
    {
        var log = new List<string>();
        using var shop = new ShopMock(new MockOptions { Log = log.Add, VerboseLog = true });
        shop.OnPost("/a").OffSpec().WithQuery("q", "x").WithBodyText("x").Reply(204);
        using var http = shop.CreateClient();

        await http.MissAsync("POST a?q=a%0Asecond%1B", new StringContent("a\u001B\u0085second"), "X-A: a\nsecond");
        await Assert.ThrowsAsync<ContractViolationException>(() => http.GetAsync("users?limit=a%0Asecond"));

        var lines = log.SelectMany(entry => entry.Split('\n')).ToList();
        Assert.DoesNotContain(lines, line => line.TrimStart().StartsWith("second", StringComparison.Ordinal) || line.Any(char.IsControl));
        Assert.Contains(@"  > X-A: a\nsecond", lines);
    }
}
