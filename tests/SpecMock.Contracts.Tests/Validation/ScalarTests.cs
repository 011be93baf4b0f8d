using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

public sealed class ScalarTests
{
    [Theory]
    [InlineData("{'multipleOf':0.01}", "19.99", true)]
    [InlineData("{'multipleOf':0.01}", "19.991", false)]
    [InlineData("{'multipleOf':3}", "3e999999999999999999999", true)]
    [InlineData("{'multipleOf':3}", "1e999999999999999999999", false)]
    [InlineData("{'maximum':9007199254740992}", "9007199254740993", false)]
    [InlineData("{'maximum':0.1}", "0.10000000000000000000000000000001", false)]
    [InlineData("{'maximum':1e400}", "10e399", true)]
    [InlineData("{'maximum':1e400}", "11e399", false)]
    [InlineData("{'exclusiveMinimum':0}", "1e-400", true)]
    [InlineData("{'exclusiveMinimum':0}", "-0.0", false)]
    [InlineData("{'type':'integer'}", "1.5e1", true)]
    [InlineData("{'type':'integer'}", "1.00000000000000000001", false)]
    [InlineData("{'format':'int64'}", "9223372036854775807", true)]
    [InlineData("{'format':'int64'}", "9223372036854775808", false)]
    [InlineData("{'uniqueItems':true}", "[100000000000000000001,100000000000000000002]", true)]
    [InlineData("{'uniqueItems':true}", "[{'a':-0.0,'b':1e2},{'b':100,'a':0}]", false)]
    public void Numbers_are_exact(string schema, string value, bool isValid) => Assert.Equal(isValid, Accepts(schema, value));

    [Theory]
    [InlineData(@"^\d+$", "١٢", false)]
    [InlineData(@"^\w+$", "é", false)]
    [InlineData(@"^a$", "a\n", false)]
    [InlineData(@"^.$", "\r", false)]
    [InlineData(@"^.$", "😀", true)]
    [InlineData(@"^[^a]{2}$", "😀", false)]
    [InlineData(@"^[😀-😎]+$", "😁😂", true)]
    [InlineData(@"^\u{1F600}$", "😁", false)]
    [InlineData(@"^[\u0000-\uFFFF]+$", "😀", true)]
    [InlineData(@"^\p{Letter}+$", "é𝒜", true)]
    [InlineData(@"^\p{Letter}+$", "é1", false)]
    [InlineData(@"^[^\S]$", "\uFEFF", true)]
    [InlineData(@"\bé", "é", false)]
    [InlineData(@"^[\w-.]+$", "a-b.c", true)]
    [InlineData(@"^[a-z-[]+$", "a-[", true)]
    [InlineData(@"^[^]$", "\n", true)]
    [InlineData(@"^(?<q>a)?(b)\k<q>\2$", "bb", true)]
    [InlineData(@"^{id}$", "{id}", true)]
    [InlineData(@"(?i)\Aabc\z", "ABC", true)]
    [InlineData(@"(?i)\Aabc\z", "ABCD", false)]
    [InlineData(@"/^\d+$/", "12", true)]
    public void Patterns_mean_what_they_do_in_ECMA_262(string pattern, string text, bool isMatch) =>
        Assert.Equal(isMatch, Accepts(new Schema { Pattern = pattern }, JsonText.Parse(JsonText.Quote(text)), default));

    [Theory]
    [InlineData("^(unclosed")]
    [InlineData(@"^\p{Script=Greek}+$")]
    [InlineData("^[[:alpha:]]+$")]
    [InlineData(@"^\h++$")]
    public void A_pattern_that_cannot_be_read_fails_nothing(string pattern)
    {
        Assert.True(Accepts(new Schema { Pattern = pattern }, Value("'1'"), default));
        Assert.True(Accepts(new Schema { Not = new Schema { Pattern = pattern } }, Value("'1'"), default));
    }

    [Theory]
    [InlineData("^(a|aa)+$", false)]
    [InlineData("^(?=a)(a|aa)+$", true)]
    public void A_pattern_that_backtracks_without_end_does_not_hang(string pattern, bool passes)
    {
        var texts = Value($"[{string.Join(',', Enumerable.Repeat($"'{new string('a', 100)}!'", 1000))}]");

        Assert.Equal(passes, SchemaValidator.IsValid(new Schema { Items = new Schema { Pattern = pattern } }, texts, Direction.Either));
    }

    [Theory]
    [InlineData("byte", "c2FtcGxlMg==", true)]
    [InlineData("byte", "not base64", false)]
    [InlineData("date-time", "2024-01-15T09:30:00.1234567+01:00", true)]
    [InlineData("date-time", "2024-01-15T09:30:00", false)]
    [InlineData("duration", "PT1H0.5S", true)]
    [InlineData("binary", "anything", true)]
    [InlineData("shoe-size", "anything", true)]
    public void Formats_are_checked_unless_turned_off(string format, string text, bool isValid)
    {
        var (schema, value) = (new Schema { Format = format }, Value($"'{text}'"));

        Assert.Equal(isValid, Accepts(schema, value, default));
        Assert.True(Accepts(schema, value, new ValidationOptions { AssertFormats = false }));
    }

    [Theory]
    [InlineData("{'maxLength':2}", @"'a\ud800'", true)]
    [InlineData("{'enum':['a']}", @"'\ud800'", false)]
    [InlineData("{'properties':{'a':{}},'additionalProperties':false}", @"{'\ud800':1}", false)]
    [InlineData("{'propertyNames':{'pattern':'^.$'},'dependentRequired':{'a':['b']}}", @"{'\ud800':1}", true)]
    public void Half_a_surrogate_pair_is_judged_like_any_text(string schema, string value, bool isValid) =>
        Assert.Equal(isValid, Accepts(schema, value));
}
