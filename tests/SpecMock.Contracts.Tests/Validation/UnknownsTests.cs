using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

/// <summary>In these values <c>?</c> is an unknown value, and <c>...</c> stands for unknown members.</summary>
public sealed class UnknownsTests
{
    [Theory]
    [InlineData("{'type':'integer'}", "?")]
    [InlineData("{'not':{'type':'string'}}", "?")]
    [InlineData("{'required':['a']}", "{...}")]
    [InlineData("{'not':{'required':['a']}}", "{'a':?}")]
    [InlineData("{'additionalProperties':false,'maxProperties':0}", "{'a':?,...}")]
    [InlineData("{'minProperties':3}", "{...}")]
    [InlineData("{'oneOf':[{'items':{'type':'string'}},{'items':{'type':'integer'}}]}", "[?]")]
    [InlineData("{'if':{'properties':{'a':{'const':1}}},'then':{'required':['b']}}", "{'a':?}")]
    [InlineData("{'enum':[{'a':1,'b':2}]}", "{'a':?,'c':?,...}")]
    [InlineData("{'uniqueItems':true}", "[?,?]")]
    [InlineData("{'dependentRequired':{'a':['b']}}", "{'a':?}")]
    public void What_might_be_right_passes(string schema, string value) => Assert.True(MightBeRight(Read(schema), value));

    [Theory]
    [InlineData("{'properties':{'b':{'type':'string'}}}", "{'a':?,'b':1,...}")]
    [InlineData("{'required':['b']}", "{'a':?}")]
    [InlineData("{'maxItems':1}", "[?,?]")]
    [InlineData("{'uniqueItems':true}", "[1,?,1]")]
    [InlineData("{'enum':[[1,2]]}", "[?,3]")]
    [InlineData("{'oneOf':[{'required':['b']},{'required':['c']}]}", "{'a':?}")]
    [InlineData("{'if':{'required':['a']},'then':{'required':['b']},'else':{'required':['c']}}", "{'a':?}")]
    public void What_is_wrong_whatever_the_unknowns_fails(string schema, string value) => Assert.False(MightBeRight(Read(schema), value));

    [Fact]
    public void An_unknown_tag_may_select_any_of_overlapping_branches()
    {
        var pet = ReadComponents(
            """
            {'Pet':{'oneOf':[{'$ref':'#/Cat'},{'$ref':'#/Dog'}],'discriminator':{'propertyName':'kind'}},
             'Cat':{'required':['name']},'Dog':{'required':['name']}}
            """
        )["Pet"];

        Assert.True(MightBeRight(pet, "{'kind':?,'name':'Tom'}"));
        Assert.False(MightBeRight(pet, "{'kind':?}"));
    }

    [Fact]
    public void The_markers_are_plain_text_unless_asked_for() =>
        Assert.False(Accepts("{'type':'integer'}", $"'{ValidationOptions.UnknownValue}'"));

    private static bool MightBeRight(Schema schema, string value) =>
        Accepts(
            schema,
            Value(value.Replace("?", $"'{ValidationOptions.UnknownValue}'").Replace("...", $"'{ValidationOptions.UnknownMembers}':true")),
            new ValidationOptions(Direction.Either) { HasUnknowns = true }
        );
}
