namespace SpecMock.Tests.Varying;

public sealed class FlawTests : IDisposable
{
    private readonly KennelMock api = new();

    public FlawTests() => api.OnGet("/stays/1").ReplyJson(200, KennelClient.Stay);

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_careful_client_passes_every_set_and_meets_every_kind()
    {
        var met = new List<MockVariation>();

        var result = await api.VaryAsync(
            variation =>
            {
                met.Add(variation);
                return new KennelClient(api.CreateClient(), flaw: MockChangeKind.None).DescribeAsync();
            },
            MockVariations.All
        );

        Assert.Equal(Enum.GetValues<MockChangeKind>(), met.Select(variation => variation.Kind).Distinct().Order());
        Assert.Equal($"{met.Count - 1} ran, 0 skipped, 0 left out by a limit", result.ToString());
        Assert.Distinct(met.Select(variation => variation.Id));
        Assert.Same(met[0], Assert.Single(met, variation => variation.IsOriginal));
    }

    [Theory]
    [InlineData(MockChangeKind.Absent, MockVariations.Allowed, "`/note` absent, which kennel.yaml:25 allows")]
    [InlineData(MockChangeKind.Null, MockVariations.Allowed, "`/vet` null, which kennel.yaml:26 allows")]
    [InlineData(MockChangeKind.EmptyList, MockVariations.Allowed, "`/meals` empty, which kennel.yaml:28 allows")]
    [InlineData(MockChangeKind.EnumValue, MockVariations.Allowed, "`/state` set to \"left\", which kennel.yaml:27 allows")]
    [InlineData(MockChangeKind.UnionBranch, MockVariations.Allowed, "`/guest` as branch 2 (Cat), which kennel.yaml:")]
    [InlineData(MockChangeKind.Status, MockVariations.Allowed, "status 204, which kennel.yaml:16 allows")]
    [InlineData(MockChangeKind.Present, MockVariations.Allowed, "`/price` set to ")]
    [InlineData(MockChangeKind.Bound, MockVariations.Allowed, "`/id` at its least, -9223372036854775808, which kennel.yaml:24 allows")]
    [InlineData(MockChangeKind.UnknownEnumValue, MockVariations.Future, "`/state` set to the unknown value \"added_later\"")]
    [InlineData(MockChangeKind.UnknownDiscriminator, MockVariations.Future, "`/guest/kind` set to the unknown type \"added_later\"")]
    [InlineData(MockChangeKind.UnknownMember, MockVariations.Future, "`/addedLater` added as an unknown member")]
    [InlineData(MockChangeKind.DeclaredError, MockVariations.Failures, "status 404, which kennel.yaml:17 allows")]
    [InlineData(MockChangeKind.TooManyRequests, MockVariations.Failures, "status 429")]
    [InlineData(MockChangeKind.Unavailable, MockVariations.Failures, "status 503")]
    [InlineData(MockChangeKind.BadGateway, MockVariations.Failures, "status 502 with a page of HTML")]
    [InlineData(MockChangeKind.ConnectionReset, MockVariations.Failures, "the connection reset")]
    [InlineData(MockChangeKind.CutOff, MockVariations.Failures, "the body cut off")]
    public async Task A_client_with_one_flaw_fails_at_that_place_and_in_that_set_alone(
        MockChangeKind flaw,
        MockVariations set,
        string words
    )
    {
        Task Body(MockVariation _) => new KennelClient(api.CreateClient(), flaw).DescribeAsync();

        var error = await Assert.ThrowsAsync<MockVariationException>(() => api.VaryAsync(Body, set));
        var first = error.Failures[0].Variation;
        var alone = await Assert.ThrowsAsync<MockVariationException>(() => api.VaryAsync(Body, options: new() { Only = first.Id }));
        await api.VaryAsync(Body, MockVariations.All & ~set);

        Assert.Contains($"from 1 cause.\n\n1) GET /stays/{{id}}: {words}", error.Message);
        Assert.Contains($"{error.Failures[0].Exception.GetType()}: ", error.Message);
        Assert.Contains("KennelClient.DescribeAsync()", error.Message);
        Assert.Contains($"Only = \"{first.Id}\"", error.Message);
        Assert.Equal((flaw, set, "GET /stays/{id}"), (first.Kind, first.Set, first.Operation.ToString()));
        Assert.All(error.Failures, failure => Assert.Equal(first.Pointer, failure.Variation.Pointer));
        Assert.Equal(1, alone.Result.Ran);
    }

    [Fact]
    public async Task Failures_are_grouped_by_cause_with_what_is_allowed_today_first()
    {
        MockChangeKind[] flaws = [MockChangeKind.ConnectionReset, MockChangeKind.Bound, MockChangeKind.Null];

        var error = await Assert.ThrowsAsync<MockVariationException>(() =>
            api.VaryAsync(
                variation =>
                    new KennelClient(api.CreateClient(), flaws.Contains(variation.Kind) ? variation.Kind : default).DescribeAsync(),
                MockVariations.All
            )
        );

        Assert.Matches(
            @"(?s)^4 of \d+ variations failed, from 3 causes\..*1\) [^\n]*`/vet` null.*2\) [^\n]*`/id` at its least"
                + @".*in the same way for:\n[^\n]*`/id` at its greatest.*3\) [^\n]*reset",
            error.Message
        );
    }

    [Fact]
    public async Task The_report_masks_secrets_even_where_they_stand_without_a_name()
    {
        api.OnGet("/stays/2").ReplyJson(200, KennelClient.Stay.Replace("\"note\":\"shy\"", "\"token\":\"reply-made-up\""));
        using var http = api.CreateClient();
        http.DefaultRequestHeaders.Authorization = new("Bearer", "header-made-up");

        var error = await Assert.ThrowsAsync<MockVariationException>(() =>
            api.VaryAsync(async variation =>
            {
                var text = await (await http.GetAsync("stays/2?api_key=query-made-up")).Content.ReadAsStringAsync();
                if (variation.Kind == MockChangeKind.Null)
                {
                    throw new FormatException($"{text} header-made-up query-made-up", new FormatException("Got reply-made-up"));
                }
            })
        );

        Assert.DoesNotContain("made-up", error.ToString());
        Assert.Contains("\"state\":\"booked\"", error.Message);
        Assert.Contains("---> System.FormatException: Got ***", error.Message);
    }
}
