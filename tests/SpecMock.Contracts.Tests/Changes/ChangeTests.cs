using System.Text;

namespace SpecMock.Contracts.Tests;

public sealed class ChangeTests
{
    [Theory]
    [InlineData("{'type':'integer','format':'int64','minimum':1}", "5", "1 | 9223372036854775807")]
    [InlineData("{'type':'integer'}", "5", "2147483648")]
    [InlineData("{'type':'integer','exclusiveMinimum':0,'exclusiveMaximum':20,'multipleOf':5}", "10", "5 | 15")]
    [InlineData("{'type':'number','minimum':0,'exclusiveMaximum':1}", "0", "0.999 | 0.5")]
    [InlineData("{'type':'string','pattern':'^a+$','maxLength':3}", "'aa'", "'aaa'")]
    [InlineData("{'type':'string','format':'currency'}", "'EUR'", "")]
    [InlineData("{'type':['boolean','null']}", "true", "null")]
    [InlineData("{'type':['boolean','null']}", "null", "true")]
    [InlineData("{'enum':[1,2]}", "1", "2 | future 3")]
    [InlineData("{'const':'a'}", "'a'", "")]
    [InlineData("{'oneOf':[{'const':'a'},{'const':'b'}]}", "'a'", "'b' | future 'added_later'")]
    [InlineData("{'type':'array','items':{'enum':['a','b']}}", "['a','a']", "[] | ['b','a'] | future ['added_later','a']")]
    [InlineData("{'type':'array','items':{'enum':[1,2]}}", "[]", "[1] | [2] | future [3]")]
    [InlineData("{'type':'object','additionalProperties':{'enum':[1,2]}}", "{'x':1,'y':1}", "{'x':2,'y':1} | future {'x':3,'y':1}")]
    [InlineData("{'properties':{'a/b':{'const':1}},'minProperties':1}", "{'a/b':1}", "future {'a/b':1,'addedLater':{'items':[1]}}")]
    [InlineData("{'properties':{'pin':{'const':1,'writeOnly':true}}}", "{}", "future {'addedLater':{'items':[1]}}")]
    public void A_schema_gives_these_bodies(string schema, string body, string expected)
    {
        var original = Encoding.UTF8.GetBytes(body.Replace('\'', '"'));

        var bodies = BodyChange
            .AllOf(TestSchemas.Read(schema), original, Leniency.None, _ => true)
            .Select(change => (change.Replacement.IsOfFuture ? "future " : "") + Encoding.UTF8.GetString(change.ApplyTo(original)));

        Assert.Equal(expected, string.Join(" | ", bodies).Replace('"', '\''));
    }

    [Fact]
    public void A_member_that_the_reply_left_out_is_filled_in_and_changed_inside()
    {
        var schemas = TestSchemas.ReadComponents(
            "{'Node':{'type':'object','properties':{'on':{'type':'boolean','nullable':true},'next':{'$ref':'#/Node'}}}}"
        );

        var changes = Allowed(schemas["Node"], "{}");

        Assert.Contains("`/next` set to an object", changes);
        Assert.Contains("`/next/on` null (with `/next` filled in)", changes);
    }

    [Fact]
    public void The_members_of_the_subtype_that_the_tag_names_are_changed()
    {
        var schemas = TestSchemas.ReadComponents(
            "{'Pet':{'type':'object','required':['kind'],'properties':{'kind':{'type':'string'}},'discriminator':{'propertyName':'kind'}},"
                + "'Cat':{'allOf':[{'$ref':'#/Pet'},{'properties':{'indoor':{'type':'boolean'}}}]},"
                + "'Dog':{'allOf':[{'$ref':'#/Pet'},{'properties':{'walks':{'type':'boolean'}}}]}}"
        );

        Assert.Equal(["the body as branch 1 (Cat)", "`/walks` absent"], Allowed(schemas["Pet"], "{'kind':'Dog','walks':true}"));
    }

    [Theory]
    [InlineData("Orders | v1", "`/note` absent, `/note` null")]
    [InlineData("Orders", "`/open` absent, `/note` absent, `/note` null")]
    public void An_AspNetCore_service_leaves_out_only_what_may_be_null(string title, string expected)
    {
        var schema = ReplySchema(title, "{'open':{'type':'boolean'},'note':{'type':['boolean','null']}}");

        Assert.Equal(expected, string.Join(", ", Allowed(schema, "{'open':true,'note':true}")));
    }

    [Fact]
    public void An_AspNetCore_service_puts_no_number_in_quotes()
    {
        const string Members = "{'id':{'type':['integer','string'],'format':'int32','pattern':'^-?[0-9]+$'}}";

        Assert.Equal(
            ["`/id` at its least, -2147483648", "`/id` at its greatest, 2147483647"],
            Allowed(ReplySchema("Orders | v1", Members), "{'id':1}")
        );
        Assert.Contains("`/id` as branch 1 (string)", Allowed(ReplySchema("Orders", Members), "{'id':1}"));
    }

    [Theory]
    [InlineData("{ 'a': 1, 'b': [2] }", "a", null, "{'b': [2] }")]
    [InlineData("{ 'a': 1, 'b': [2] }", "b", null, "{ 'a': 1 }")]
    [InlineData("{'a':1}", "a", null, "{}")]
    [InlineData("{'\\u0061':1.0,'b':1e3}", "a", "2", "{'\\u0061':2,'b':1e3}")]
    [InlineData("{'a':[ ]}", "a/0", "2", "{'a':[2 ]}")]
    [InlineData("{'a':1}", "a/b", "2", null)]
    [InlineData("{'a':1}", "b", null, null)]
    public void A_splice_leaves_the_rest_as_it_was_written(string json, string path, string? value, string? expected)
    {
        var bytes = value is null ? null : Encoding.UTF8.GetBytes(value);

        var spliced = JsonSplice.Apply(Encoding.UTF8.GetBytes(json.Replace('\'', '"')), path.Split('/'), bytes);

        Assert.Equal(expected, spliced is null ? null : Encoding.UTF8.GetString(spliced).Replace('"', '\''));
    }

    private static List<string> Allowed(Schema schema, string body) =>
        BodyChange
            .AllOf(schema, Encoding.UTF8.GetBytes(body.Replace('\'', '"')), Leniency.None, replacement => !replacement.IsOfFuture)
            .ConvertAll(change => change.ToString());

    private static Schema ReplySchema(string title, string members)
    {
        var response = "{'description':'','content':{'application/json':{'schema':{'type':'object','properties':" + members + "}}}}";
        var paths = "{'/a':{'get':{'responses':{'200':" + response + "}}}}";
        var document = "{'openapi':'3.1.0','info':{'title':'" + title + "','version':'1'},'paths':" + paths + "}";
        var read = OpenApi.DocumentReader.Read(
            "a.json",
            _ => document.Replace('\'', '"'),
            new OpenApi.ReadOptions(),
            CancellationToken.None
        );
        return read.Contract.Operations[0].Details.MainResponse.Content[0].Schema;
    }
}
