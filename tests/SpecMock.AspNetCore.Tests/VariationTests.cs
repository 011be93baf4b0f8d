using System.Text.Json.Nodes;
using Depot;

namespace SpecMock.AspNetCore.Tests;

[Collection(nameof(DepotService))]
public sealed class VariationTests(DepotService service)
{
    private const int Seed = 1;

    private readonly Variations variations = new(Seed);
    private readonly Judge judge = new(service);

    [Theory]
    [MemberData(nameof(RequestTests.Files), MemberType = typeof(RequestTests))]
    public async Task Letter_case_and_a_trailing_slash_bring_no_difference(string file)
    {
        foreach (var line in Case.ReadAll(file).Where(line => line.Differences.Count == 0))
        {
            await judge.HearAsync(variations.Respell(Request.Parse(line.Text)));
        }

        judge.AssertAgreement();
    }

    [Fact]
    public async Task Null_and_omitted_members_bring_only_the_differences_that_are_named()
    {
        var lines = Case.ReadAll("members.txt");
        foreach (var (index, line) in lines.Index().Where(entry => IsRequest(entry.Item)))
        {
            var named = lines.Skip(index + 1).TakeWhile(next => !IsRequest(next));
            await VaryMembersAsync(Request.Parse(line.Text), named.ToDictionary(change => change.Text, change => change.Differences));
        }

        judge.AssertAgreement();

        static bool IsRequest(Case line) => char.IsUpper(line.Text[0]);
    }

    [Theory]
    [InlineData("at")]
    [InlineData("seen")]
    [InlineData("day")]
    [InlineData("time")]
    [InlineData("took")]
    public async Task Dates_and_times_in_any_spelling_bring_no_difference(string name)
    {
        for (var i = 0; i < 60; i++)
        {
            // For a moment, a time alone means today, which would tie the test to the clock.
            var date = variations.NextDate(mayBeTimeAlone: name is not ("at" or "seen"));
            await judge.HearAsync(Request.Parse($"GET api/Reports?{name}={Uri.EscapeDataString(date)}"));
            await judge.HearAsync(Request.Parse($"GET api/readings?{name}={Uri.EscapeDataString(date)}"));
            await judge.HearAsync(Request.Parse($$"""POST api/readings | {"{{name}}":"{{date}}"}"""));
        }

        judge.AssertAgreement();
    }

    private async Task VaryMembersAsync(Request whole, Dictionary<string, IReadOnlyDictionary<string, Difference>> named)
    {
        var changes = Variations.PointersIn(JsonNode.Parse(whole.Body!)).SelectMany(at => new[] { "null " + at, "omit " + at }).ToList();
        Assert.Empty(named.Keys.Except(changes));
        foreach (var change in changes)
        {
            await judge.HearAsync(Variations.Change(whole, change), named.GetValueOrDefault(change), label: change + " in ");
        }

        var agreed = changes.Except(named.Keys).ToList();
        for (var i = 0; i < 20; i++)
        {
            await judge.HearAsync(variations.Respell(Variations.Change(whole, variations.Some(agreed))));
        }
    }
}
