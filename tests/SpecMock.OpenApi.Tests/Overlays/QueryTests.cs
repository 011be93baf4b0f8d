using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SpecMock.OpenApi.Queries;
using SpecMock.OpenApi.Queries.Patterns;
using static SpecMock.OpenApi.Tests.Overlays.Overlaying;

namespace SpecMock.OpenApi.Tests.Overlays;

public sealed class QueryTests
{
    private const string Sample = "{a: [1, 0x2, 3.0, {b: x}], x-c: {200: True, b: é😀, d: ~}}";

    [CorpusFact]
    public void Every_case_of_the_compliance_suite_passes()
    {
        var cases = JsonNode.Parse(File.ReadAllText(Repository.Corpus("jsonpath/cts.json")))["tests"].AsArray();

        var failed = cases.Where(test => !Passes(test)).Select(test => $"{test["name"]}: {test["selector"]}").ToList();

        Assert.Equal(703, cases.Count);
        Assert.True(failed.Count == 0, string.Join("\n", failed));
    }

    [Theory]
    [InlineData("$.a[-1].b", """["x"]""")]
    [InlineData("$.a[2:0:-1]", "[3.0,2]")]
    [InlineData("$.a[?@ >= 2 && @ != 3]", "[2]")]
    [InlineData("$.x-c.200", "[true]")]
    [InlineData("$.*[?@ == true || @ == null]", "[true,null]")]
    [InlineData("$..[?length(@.b) == 2].d", "[null]")]
    [InlineData(@"$..[?match(@, '\\p{Ll}')]", """["x"]""")]
    public void A_query_selects_YAML_values_by_their_meaning(string query, string expected)
    {
        var selected = Select(QueryParser.Parse(query, allowsLooseNames: true), Tree(Sample));

        Assert.Equal(expected, new JsonArray([.. selected.Select(node => ToJson(node.Origin))]).ToJsonString());
    }

    [Fact]
    public void Any_text_gives_a_result_or_a_syntax_error_inside_it()
    {
        string[] pieces =
        [
            .. "$ @ . .. * [ ] ( ) ? ! , : ' \" \\ \\u D83D - 0 1 9007199254740992 e == < && || a b true 😀 \uD83D \0".Split(' '),
            .. ".a .b [* [0] [1:] [?@ [?@.b ] ] 'x' 'a{2}' '[^' length( count(@.*) match(@, search(@.b, value(@..b)".Split(' '),
            " ",
        ];
        string[] valid = ["$", "$.a[0:2]", "$..[?@.b == 'x' && !(@ < 1)]", "$.*[?match(@.b, '(x|y)+') || count(@.*) > 1]"];
        var random = new Random(9535);
        var root = Tree(Sample);
        var results = 0;
        for (var i = 0; i < 10_000; i++)
        {
            var text = valid[random.Next(valid.Length)];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text.Remove(at, Math.Min(random.Next(3), text.Length - at)).Insert(at, pieces[random.Next(pieces.Length)]);
            }

            try
            {
                Select(QueryParser.Parse(text, allowsLooseNames: i % 2 == 0), root);
                results++;
            }
            catch (QuerySyntaxException exception)
            {
                Assert.InRange(exception.Offset, 0, text.Length);
            }
        }

        Assert.InRange(results, 300, 9000);
    }

    [Fact]
    public void A_pattern_matches_what_the_framework_matches()
    {
        string[] pieces = ["a", "b", ".", "[ab]", "[^a]", "[a-c-]", "(", ")", "(a|b)", "()", "|", "*", "+", "?", "{2}", "{1,2}", "{2,}"];
        var random = new Random(9485);
        var compared = 0;
        for (var i = 0; i < 3000; i++)
        {
            var source = string.Concat(random.GetItems(pieces, random.Next(7)));
            if (IRegexpParser.Parse(source) is not { } pattern)
            {
                continue;
            }

            var machine = new PatternMachine(pattern, _ => { });
            var text = new string(random.GetItems<char>("abc-", random.Next(5)));
            var expected = (source, text, Regex.IsMatch(text, $"^(?:{source})$"), Regex.IsMatch(text, source));
            Assert.Equal(expected, (source, text, machine.Matches(text, isWhole: true), machine.Matches(text, isWhole: false)));
            compared++;
        }

        Assert.InRange(compared, 500, 3000);
    }

    [Theory]
    [InlineData(@"\d")]
    [InlineData("a*?")]
    [InlineData("(?:a)")]
    [InlineData("a{2,1}")]
    [InlineData("[]")]
    [InlineData("[b-a]")]
    [InlineData(@"\p{Letter}")]
    [InlineData("a)")]
    public void What_other_dialects_add_is_no_pattern(string source) => Assert.Null(IRegexpParser.Parse(source));

    private static bool Passes(JsonNode test)
    {
        Query query;
        try
        {
            query = QueryParser.Parse((string)test["selector"], allowsLooseNames: false);
        }
        catch (QuerySyntaxException)
        {
            return test["invalid_selector"] is not null;
        }

        if (test["invalid_selector"] is not null)
        {
            return false;
        }

        var selected = Select(query, Tree(test["document"].ToJsonString(), "value.json"));
        var actual = new JsonArray([.. selected.Select(node => ToJson(node.Origin))]);
        IEnumerable<JsonNode> allowed = test["result"] is { } only ? new[] { only } : test["results"].AsArray();
        return allowed.Any(result => JsonNode.DeepEquals(result, actual));
    }
}
