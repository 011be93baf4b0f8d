using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

public sealed class MessageTests
{
    private const string Shapes = """
        {'oneOf':[
          {'type':'object','required':['kind','radius'],'properties':{'kind':{'const':'circle'},'radius':{'type':'number'}}},
          {'type':'object','required':['kind','side'],'properties':{'kind':{'const':'square'},'side':{'type':'number'}}}]}
        """;

    private const string Contacts = """
        {'anyOf':[
          {'type':'object','required':['street','city'],'properties':{'street':{'type':'string'},'city':{'type':'string'}}},
          {'type':'object','required':['email'],'properties':{'email':{'format':'email'}}}]}
        """;

    [Theory]
    [InlineData("{'type':['string','null']}", "1", " type: must be a string or null")]
    [InlineData("{'type':'integer'}", "1.5", " type: must be an integer")]
    [InlineData("{'maximum':100}", "101", " maximum: must be at most 100")]
    [InlineData("{'exclusiveMinimum':0.5}", "0.5", " exclusiveMinimum: must be greater than 0.5")]
    [InlineData("{'minLength':1}", "''", " minLength: must not be empty")]
    [InlineData("{'maxItems':1}", "[1,2]", " maxItems: must have at most 1 item")]
    [InlineData("{'const':'a'}", "'b'", " enum: must be \"a\"")]
    [InlineData("{'enum':['a',1,null]}", "'b'", " enum: must be one of \"a\", 1 or null")]
    [InlineData("{'enum':[1,2,3,4,5,6,7,8,9,10,11,12,13]}", "0", " enum: must be one of 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 or 3 more")]
    [InlineData("{'format':'date'}", "'15/01/2024'", " format: must have the format date, such as \"2024-01-15\"")]
    [InlineData("{'format':'int32'}", "2147483648", " format: must be in the range of int32, -2147483648 to 2147483647")]
    [InlineData("{'uniqueItems':true}", "[1,2,1.0]", " uniqueItems: must have no duplicates, but items 0 and 2 are equal")]
    [InlineData("{'not':{'required':['a']}}", "{'a':1}", " not: must not be an object with 'a'")]
    [InlineData("{'propertyNames':{'maxLength':1}}", "{'ab':1}", "/ab propertyNames: has a name that must have at most 1 character")]
    [InlineData("{'properties':{'a/b':{'items':{'type':'string'}}}}", "{'a/b':['x',2]}", "/a~1b/1 type: must be a string")]
    [InlineData("{'allOf':[{'required':['a']},{'required':['a']}]}", "{}", " required: must have the property 'a'")]
    [InlineData("{'allOf':[{'properties':{'a':{'type':'string'}}}],'unevaluatedProperties':false}", "{'a':1}", "/a type: must be a string")]
    [InlineData(Shapes, "{'kind':'square','radius':1}", " required: must have the property 'side'")]
    [InlineData(Shapes, "{'kind':'oval'}", "/kind enum: must be one of \"circle\" or \"square\"")]
    [InlineData(Contacts, "{'street':'x'}", " required: must have the property 'city'")]
    [InlineData(Contacts, "{}", " anyOf: must be an object with 'street' and 'city' or an object with 'email'")]
    [InlineData("{'anyOf':[{'type':'string','maxLength':1},{'type':'null'}]}", "'ab'", " maxLength: must have at most 1 character")]
    [InlineData("{'anyOf':[{'type':'null'}," + Shapes + "]}", "{'kind':'circle','radius':'1'}", "/radius type: must be a number")]
    [InlineData("{'oneOf':[{'type':'integer'},{'const':'auto'}]}", "true", " oneOf: must be an integer or \"auto\"")]
    [InlineData(
        "{'oneOf':[{'type':'integer'},{'type':'null'},{'type':'number'}]}",
        "1",
        " oneOf: must match exactly one alternative, but matches 1 (an integer) and 3 (a number)"
    )]
    public void One_fault_gives_one_plain_message(string schema, string value, string expected)
    {
        var violation = Assert.Single(SchemaValidator.Validate(Read(schema), Value(value), Direction.Either));

        Assert.Equal(expected, $"{violation.Pointer} {violation.Rule}: {violation.Message}");
    }

    [Fact]
    public void Each_missing_property_is_a_violation_of_its_own()
    {
        var violations = SchemaValidator.Validate(Read("{'items':{'required':['a','b','c']}}"), Value("[{'b':1}]"), Direction.Either);

        Assert.Equal([("/0", "a"), ("/0", "c")], violations.Select(violation => (violation.Pointer, violation.Member)));
    }

    [Fact]
    public void An_undeclared_member_is_pointed_at_with_the_nearest_name()
    {
        var schema = Read("{'properties':{'first_name':{},'last_name':{}},'additionalProperties':false}");

        var violation = Assert.Single(SchemaValidator.Validate(schema, Value("{'firstName':'Ada'}"), Direction.Either));

        Assert.Equal(
            ("/firstName", "additionalProperties", "firstName", "\"Ada\""),
            (violation.Pointer, violation.Rule, violation.Member, violation.Value)
        );
        Assert.Equal("is not a declared property; did you mean 'first_name'?", violation.Message);
    }

    [Fact]
    public void The_number_of_violations_is_capped()
    {
        var numbers = Value($"[{string.Join(',', Enumerable.Range(0, 1000))}]");

        Assert.Equal(ViolationReport.Limit, SchemaValidator.Validate(Read("{'items':{'type':'string'}}"), numbers, Direction.Either).Count);
    }

    [Theory]
    [InlineData("nmae", "name")]
    [InlineData("CreatedAt", "created_at")]
    [InlineData("emails", "email")]
    [InlineData("ID", "id")]
    [InlineData("ip", null)]
    [InlineData("colour", null)]
    public void The_nearest_name_is_found_only_when_it_is_near(string wrong, string? expected) =>
        Assert.Equal(expected, NearestName.Find(wrong, ["id", "name", "email", "created_at", "createdAs"]));

    [Fact]
    public void A_preview_is_one_short_line()
    {
        Assert.Equal("""{"a":[1.0,"é\n"],"b":{}}""", JsonPreview.Of(Value("{ 'a': [1.0, 'é\\n'],\n 'b': { } }")));
        Assert.Equal(new string('[', 77) + "...", JsonPreview.Of(Value(new string('[', 500) + new string(']', 500))));
    }
}
