using System.Reflection;
using System.Text.RegularExpressions;

namespace SpecMock.Integration.Habits;

public sealed class WaiverTests : IDisposable
{
    private const string Valid = """{"subject":"s","title":"t"}""";

    private readonly TicketsMock api = new();

    public static TheoryData<string, string, string> Faults =>
        new()
        {
            { "", """{"title":"t"}""", """.Waive("required", "/subject")""" },
            { "", """{"subject":1,"title":"t"}""", """.Waive("type", "/subject")""" },
            { "", """{"subject":"s","title":""}""", """.Waive("minLength", "/title")""" },
            { "", With(""" "due":"soon" """), """.Waive("format", "/due")""" },
            { "", With(""" "kind":"idea" """), """.Waive("enum", "/kind")""" },
            { "", With(""" "kind":"bug" """), """.Waive("required", "/steps")""" },
            { "", With(""" "links":[{"to":"commit","sha":"a"},{"to":"commit","sha":"Z"}] """), """.Waive("pattern", "/links/*/sha")""" },
            { "", With(""" "links":[{"to":"page","url":"a:b","x":1}] """), """.Waive("additionalProperties", "/links/*/x")""" },
            { "", With(""" "links":[{"to":"wiki"}] """), """.Waive("discriminator", "/links/*/to")""" },
            { "", With(""" "links":[{"sha":"a"}] """), """.Waive("discriminator", "/links/*/to")""" },
            { "", With(""" "links":[{"to":"commit","sha":"a"},{"to":"commit","sha":"a"}] """), """.Waive("uniqueItems", "/links")""" },
            { "", "[]", """.Waive("type", "")""" },
            { "", "{", """.Waive("syntax")""" },
            { "", "", """.Waive("body")""" },
            { "?limit=11", Valid, """.Waive("maximum", "limit")""" },
        };

    public void Dispose() => api.Dispose();

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_violation_ends_with_the_waiver_that_lets_it_through(string query, string body, string waiver)
    {
        api.ReplyWithExamples();
        var error = await Assert.ThrowsAsync<ContractViolationException>(() => Post(body, query));
        Assert.EndsWith("To allow it: " + waiver, error.Message);

        var (rule, place) = Arguments(waiver);
        using (api.BeginScope())
        {
            api.Waive(rule, place);
            Assert.Equal(201, await Post(body, query).Status());
        }

        await Assert.ThrowsAsync<ContractViolationException>(() => Post(body, query));
        api.Tickets.Post().Waive(rule, place).ReplyExample();
        Assert.Equal(201, await Post(body, query).Status());
    }

    [Fact]
    public async Task A_waiver_hides_no_other_fault()
    {
        var faults = Faults.Select(row => (Query: (string)row[0], Body: (string)row[1], Waiver: (string)row[2])).ToList();
        foreach (var waiver in faults.Select(fault => fault.Waiver))
        {
            api.Reset();
            api.Waive(Arguments(waiver).Rule, Arguments(waiver).Place);
            foreach (var other in faults.Where(other => other.Waiver != waiver))
            {
                var error = await Assert.ThrowsAsync<ContractViolationException>(() => Post(other.Body, other.Query));
                Assert.EndsWith(other.Waiver, error.Message);
            }
        }
    }

    [Fact]
    public async Task The_other_rules_of_a_waived_value_still_hold()
    {
        api.Waive(MockRule.MaxLength);

        Assert.Equal(["/due format"], await Post(With(""" "due":"some day next week" """)).Violations());
    }

    [Fact]
    public async Task A_waiver_does_not_change_which_way_a_condition_goes()
    {
        api.Waive(MockRule.Enum);

        Assert.Equal(["required"], await Post(With(""" "kind":"bug" """)).Violations());
    }

    [Fact]
    public async Task The_waiver_of_a_header_takes_its_name_in_any_case()
    {
        api.Tickets.Post().Waive("format", "x-trace").ReplyExample();

        Assert.Equal(201, await api.Send("POST tickets", Json(Valid), "X-Trace: 7").Status());
    }

    [Fact]
    public async Task A_stub_that_waives_nothing_never_sees_the_request_that_another_lets_through()
    {
        var lenient = api.Tickets.Post().Waive("required", "/subject").ReplyExample();
        var strict = api.Tickets.Post().ReplyExample();

        await Post("""{"title":"t"}""");
        await Post(Valid);

        Assert.Equal((1, 1), (lenient.CallCount, strict.CallCount));
    }

    [Fact]
    public async Task Only_what_a_stub_does_not_waive_is_reported()
    {
        api.Tickets.Post().Waive("required", "/subject").ReplyExample();

        Assert.Equal(["/title minLength"], await Post("""{"title":""}""").Violations());
    }

    [Fact]
    public async Task A_waiving_stub_that_does_not_match_is_named()
    {
        api.Tickets.Post().Waive("required").WithQuery(limit: 1).ReplyExample();

        var error = await Assert.ThrowsAsync<ContractViolationException>(() => Post("{}"));

        Assert.Contains("waives this, but is used up or does not match", error.Message);
    }

    [Fact]
    public async Task A_reply_is_let_through_for_its_own_stub_alone()
    {
        var reply = MockReply.Json(201, AtRunTime("""{"title":"t"}"""));
        api.Tickets.Post().Waive("required", "/subject").Reply(reply);

        Assert.Equal("""{"title":"t"}""", await Post(Valid).Text());
        Assert.Equal(["required"], Violations(() => api.Tickets.Post().Reply(reply)));
    }

    [Fact]
    public async Task An_undeclared_status_takes_any_body_and_a_declared_one_is_still_checked()
    {
        api.Waive(MockRule.Status);
        api.Tickets.Post().ReplyText(AtRunTime(202), "later");

        Assert.Equal("later", await Post(Valid).Text());
        Assert.Equal(["mediaType"], Violations(() => api.Tickets.Post().ReplyText(201, "now", AtRunTime("text/plain"))));
    }

    [Fact]
    public async Task A_mislabelled_body_is_read_matched_and_checked_as_the_declared_type()
    {
        var stub = api.Tickets.Post().Waive("mediaType").WithBody(new { title = "t" }).ReplyExample();

        Assert.Equal(201, await api.Send("POST tickets", Form(Valid)).Status());
        Assert.Equal("s", stub.Calls[0].Body.Subject);
        Assert.Equal(["required"], await api.Send("POST tickets", Form("""{"title":"t"}""")).Violations());
    }

    [Fact]
    public async Task A_path_value_may_hold_slashes_or_be_left_out_where_segment_is_waived()
    {
        using var wire = new WireFormsMock();
        Assert.Contains(""".Waive("segment", "path")""", (await wire.Send("GET contents/docs/a.md").Miss()).Message);

        var stub = wire.Contents.Get(Any.Value).Waive("segment", "path").Reply();
        await wire.Send("GET contents/docs/a.md");
        await wire.Send("GET contents/");
        await wire.Send("GET contents");

        Assert.Equal(["docs/a.md", null, null], stub.Calls.Select(call => call.Path.Path));
        await wire.Send("GET images/a/b/json").Miss();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Paths_and_query_keys_match_in_any_case_where_case_is_waived(bool inWholeMock)
    {
        using var crates = new CratesMock();
        var route = crates.Crates.Get().WithQuery(page: 2);
        var miss = await crates.Send("GET api/crates?Term=a").Miss();
        Assert.Contains("""set MockProfile="AspNetCore" on the document's item. To allow it: .Waive("case")""", miss.Message);

        if (inWholeMock)
        {
            crates.Waive("case");
        }

        var stub = (inWholeMock ? route : route.Waive("case")).Reply();

        Assert.Equal(204, await crates.Send("GET API/crates/?term=a&page=2").Status());
        Assert.Equal("a", stub.Calls[0].Query.Term);
        Assert.Equal(["type"], await crates.Send("GET api/Crates?Term=a&page=abc").Violations());
    }

    [Theory]
    [InlineData("formats", null, "Did you mean 'format'?")]
    [InlineData("everything", null, "The rules are status, mediaType")]
    [InlineData("status", "/a", "takes no place")]
    [InlineData("segment", "/a", "is a parameter's name")]
    [InlineData("type", "$.a", "is no JSON pointer")]
    public void A_wrong_waiver_is_an_error(string rule, string? place, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => api.Waive(rule, place)).Message);

    [Fact]
    public void MockRule_has_exactly_the_rules_that_can_be_waived()
    {
        var constants = typeof(MockRule).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (string)field.GetValue(null));
        var message = Assert.Throws<ArgumentException>(() => api.Waive(AtRunTime("?"))).Message;

        var listed = message.Split("The rules are ")[1].Split('.')[0].Split(", ");

        Assert.Equal(listed.Order(), constants.Order());
    }

    private static string With(string members) => $$"""{"subject":"s","title":"t",{{members}}}""";

    private static (string Rule, string Place) Arguments(string waiver)
    {
        var texts = Regex.Matches(waiver, "\"([^\"]*)\"").Select(match => match.Groups[1].Value).ToList();
        return (texts[0], texts.ElementAtOrDefault(1));
    }

    private Task<HttpResponseMessage> Post(string body, string query = "") => api.Send("POST tickets" + query, Json(body));
}
