namespace SpecMock.AspNetCore.Tests;

/// <summary>What the service cannot judge: where a habit ends, and the waivers that the manual gives for differences.</summary>
public sealed class HabitLimitTests
{
    [Theory]
    [InlineData("""{"kind":"card","amount":5,"last4":"4242"}""", true)]
    [InlineData("""{"$type":"card","last4":"4242","amount":5}""", true)]
    [InlineData("""{"kind":"card","amout":5}""", false)]
    [InlineData("""{"amount":5,"kind":"card"}""", false)]
    [InlineData("""{"last4":"4242","amount":5}""", false)]
    [InlineData("""{"kind":1,"amount":5}""", false)]
    public async Task A_reply_of_an_undeclared_subtype_opens_with_a_tag_and_has_its_whole_base(string payment, bool isSent)
    {
        using var api = new SwashbuckleMock();
        using var http = api.CreateClient();
        api.OnGet("/api/payments").Reply(_ => MockReply.Json(200, $"[{payment}]"));

        var error = await Record.ExceptionAsync(() => http.GetAsync("api/payments"));

        Assert.Equal(isSent ? null : "additionalProperties", (error as ContractViolationException)?.Violations[0].Rule ?? error?.Message);
    }

    [Theory]
    [InlineData("segment", "month", "GET api/Reports/monthly/2026")]
    [InlineData("segment", "path", "GET api/Reports/files/a/b.txt")]
    [InlineData("required", "/floors", """PUT api/products/1 | {"reference":"A","speed":0}""")]
    [InlineData("type", "/tags/*", """POST api/products | {"name":"Bolt","maker":"Acme","tags":[null]}""")]
    [InlineData("maximum", "/stock", """POST api/products | {"name":"Bolt","maker":"Acme","stock":5000}""")]
    public async Task A_waiver_lets_through_what_only_the_mock_refuses(string rule, string place, string text)
    {
        var request = Request.Parse(text);
        using var api = new MicrosoftMock();
        using var http = api.CreateClient();
        api.ReplyWithExamples();
        Assert.NotNull(await Record.ExceptionAsync(() => http.SendAsync(request.ToMessage())));

        api.Waive(rule, place);

        Assert.True((await http.SendAsync(request.ToMessage())).IsSuccessStatusCode);
    }
}
