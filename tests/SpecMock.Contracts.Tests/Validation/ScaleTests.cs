using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

/// <summary>Inputs on which a naive validator would overflow its stack or never finish.</summary>
public sealed class ScaleTests
{
    [Theory]
    [InlineData("[]", true)]
    [InlineData("1", false)]
    public void A_deep_value_is_judged_to_the_bottom(string innermost, bool isValid) =>
        Assert.Equal(isValid, Accepts("{'type':'array','items':{'$ref':'#'}}", Nest("[", innermost, "]", 5000)));

    [Fact]
    public void Deep_values_compare() =>
        Assert.False(Accepts("{'uniqueItems':true}", $"[{Nest("[", "1", "]", 5000)},{Nest("[", "1.0", "]", 5000)}]"));

    [Theory]
    [InlineData("{'$ref':'#'}")]
    [InlineData("{'allOf':[{'$ref':'#'}]}")]
    [InlineData("{'oneOf':[{'$ref':'#'},{'$ref':'#'}]}")]
    [InlineData("{'not':{'$ref':'#'}}")]
    public void A_schema_that_loops_on_one_value_ends(string schema) => Assert.True(Accepts(schema, "{}"));

    [Theory]
    [InlineData("{'b':1}", true)]
    [InlineData("{}", false)]
    public void A_recursive_union_does_not_take_exponential_time(string innermost, bool isValid)
    {
        const string Union = """
            {'oneOf':[{'properties':{'next':{'$ref':'#'}},'required':['a']},{'properties':{'next':{'$ref':'#'}},'required':['b']}],
             'unevaluatedProperties':{'type':'integer'}}
            """;

        Assert.Equal(isValid, Accepts(Union, Nest("{'next':", innermost, ",'b':1}", 200)));
    }

    [Theory]
    [InlineData("anyOf", "1", false)]
    [InlineData("allOf", "1", false)]
    [InlineData("allOf", "'a'", true)]
    public void Nested_diamonds_do_not_take_exponential_time(string keyword, string value, bool isValid)
    {
        var levels = Enumerable
            .Range(0, 60)
            .Select(i => $"'d{i}':{{'{keyword}':[{{'$ref':'#/$defs/d{i + 1}'}},{{'$ref':'#/$defs/d{i + 1}'}}]}}");

        Assert.Equal(isValid, Accepts($"{{'$ref':'#/$defs/d0','$defs':{{{string.Join(',', levels)},'d60':{{'type':'string'}}}}}}", value));
    }

    [Fact]
    public void Unique_items_from_a_large_enum_do_not_take_quadratic_time()
    {
        var values = Value($"[{string.Join(',', Enumerable.Range(0, 50_000).Select(i => $"'v{i}'"))}]");

        Assert.True(
            Accepts(
                new Schema
                {
                    UniqueItems = true,
                    Items = new Schema { Enum = [.. values.EnumerateArray()] },
                },
                values,
                default
            )
        );
    }

    [Fact]
    public void More_required_properties_than_bits_are_all_checked()
    {
        var names = Enumerable.Range(0, 100).Select(i => $"p{i}").ToList();
        var value = Value($"{{{string.Join(',', names.SkipLast(1).Select(name => $"'{name}':1"))}}}");

        Assert.Equal("p99", Assert.Single(SchemaValidator.Validate(new Schema { Required = names }, value, Direction.Either)).Member);
    }

    [Fact]
    public void Links_that_the_value_does_not_reach_stay_unloaded()
    {
        var unreached = new SchemaLink(() => throw new InvalidOperationException("Loaded."));
        var reached = new SchemaLink(() => new Schema { Properties = [new("other", new Schema { Ref = unreached })] });
        var schema = new Schema
        {
            OneOf = [new Schema { Ref = unreached }, new Schema { Ref = reached }],
            Discriminator = new Discriminator("kind", [new("a", unreached), new("b", reached)]),
        };

        Assert.True(SchemaValidator.IsValid(schema, Value("{'kind':'b'}"), Direction.Response));
    }

    [Fact]
    public void What_a_valid_value_allocates_does_not_grow_with_it()
    {
        var schema = Read(
            "{'items':{'required':['id'],'properties':{'id':{'type':'integer','minimum':1},"
                + "'state':{'anyOf':[{'enum':['on','off']},{'type':'null'}]}}}}"
        );
        var value = Value($"[{string.Join(',', Enumerable.Repeat("{'id':7,'state':'off'}", 1000))}]");
        Assert.True(SchemaValidator.IsValid(schema, value, Direction.Request));

        var before = GC.GetAllocatedBytesForCurrentThread();
        SchemaValidator.Validate(schema, value, Direction.Request);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300);
    }

    private static string Nest(string open, string innermost, string close, int depth) =>
        string.Concat(Enumerable.Repeat(open, depth)) + innermost + string.Concat(Enumerable.Repeat(close, depth));
}
