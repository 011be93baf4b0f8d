namespace SpecMock.Integration.Habits;

public sealed class PathTests : IDisposable
{
    private readonly WireFormsMock api = new();

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData("GET repos/r/branches/fix/a/b", "GET /repos/{repo}/branches/{branch}", "branch", "fix/a/b")]
    [InlineData("GET repos/r/branches/fix/a/rules", "GET /repos/{repo}/branches/{branch}/rules", "branch", "fix/a")]
    [InlineData("GET repos/r/branches/main/rules", "GET /repos/{repo}/branches/{branch}/rules", "branch", "main")]
    [InlineData("POST grpc/jobs/7:cancel", "POST /grpc/{name}:cancel", "name", "jobs/7")]
    [InlineData("GET rows(key%3D'a%20b')", "GET /rows(key='{key}')", "key", "a b")]
    [InlineData("GET rows%28key=%27a')", "GET /rows(key='{key}')", "key", "a")]
    public async Task A_path_reaches_its_operation(string request, string operation, string name, string value)
    {
        api.ReplyWithExamples();

        await api.Send(request);

        var received = Assert.Single(api.Calls()).Request;
        Assert.Equal((operation, value), (received.Operation.ToString(), received.Path[name]));
    }

    [Theory]
    [InlineData("GET repos/a/b/branches/main")]
    [InlineData("GET images/a/b/json")]
    [InlineData("GET /anything/limits")]
    public async Task A_path_that_the_document_does_not_allow_is_a_miss(string request)
    {
        api.ReplyWithExamples();

        await api.Send(request).Miss();
    }

    [Fact]
    public async Task A_server_variable_keeps_the_text_around_it()
    {
        api.Limits.Get().Reply();

        Assert.Equal(204, await api.Send("GET /v2/limits").Status());
    }

    [Theory]
    [InlineData("files/a/b.txt")]
    [InlineData("plus/a/b/json")]
    [InlineData("plus/a/json")]
    [InlineData("plus2/a/b")]
    public async Task A_value_that_is_marked_as_several_segments_takes_them(string path)
    {
        using var vendor = new VendorHabitsMock();
        vendor.ReplyWithExamples();

        Assert.Equal(204, await vendor.Send("GET " + path).Status());
    }

    [Fact]
    public async Task A_value_that_skips_url_encoding_may_stand_first()
    {
        using var notes = new SkipUrlEncodingMock();
        notes.Providers.SampleNotes.Notes.Get("subscriptions/s1/providers/p", "n1").Reply();

        Assert.Equal(200, await notes.Send("GET subscriptions/s1/providers/p/providers/Sample.Notes/notes/n1").Status());
    }

    [Theory]
    [InlineData("images/acme/web:1/json")]
    [InlineData("images/acme%2Fweb%3A1/json")]
    public async Task A_typed_value_with_a_slash_matches_escaped_or_not(string path)
    {
        api.Images.Json.Get("acme/web:1").Reply();

        Assert.Equal(204, await api.Send("GET " + path).Status());
    }

    [Fact]
    public async Task A_long_path_under_a_waiver_ends_in_a_miss()
    {
        api.Waive("segment");

        await api.Send("PUT repos/" + string.Concat(Enumerable.Repeat("branches/", 2000))).Miss();
    }

    [Fact]
    public async Task A_surplus_prefix_is_named()
    {
        using var shop = new ShopMock();

        var miss = await shop.Send("GET api/v3/users/1").Miss();

        Assert.Contains("Without the prefix /api/v3 it is GET /users/{id}.", miss.Message);
    }

    [Fact]
    public async Task No_operation_is_named_when_none_is_near()
    {
        using var shop = new ShopMock();

        Assert.DoesNotContain("The nearest is", (await shop.Send("GET planets/1").Miss()).Message);
    }

    [Fact]
    public async Task The_paths_of_AutoRest_are_operations_and_rename_no_other()
    {
        using var bins = new XMsPathsMock();
        bins.Bins.Get("b1").Reply();
        bins.Bins.GetViewProgress("b1").Reply();
        bins.Bins.Put("b1").Reply();

        Assert.Equal(200, await bins.Send("GET bins/b1").Status());
        Assert.Equal(202, await bins.Send("GET bins/b1?view=progress").Status());
        Assert.Equal(204, await bins.Send("PUT bins/b1?action=seal").Status());
    }
}
