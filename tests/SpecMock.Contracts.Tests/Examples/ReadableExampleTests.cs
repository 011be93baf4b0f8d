using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

/// <summary>Examples that a schema allows but a client cannot use, and what is given in their place.</summary>
public sealed class ReadableExampleTests
{
    private const string Named = "{'type':'object','properties':{'name':{'type':'string'}}}";
    private const string Pair = "'required':['a','b'],'properties':{'a':{'type':'integer'},'b':{'type':'integer'},'c':{'type':'integer'}}";

    [Theory]
    [InlineData("{'oneOf':[{'type':'string'},{'type':'number'}]}", "'1'")]
    [InlineData("{'oneOf':[{'type':'string','enum':['auto']},{'type':'number'}]}", "'auto'")]
    [InlineData("{'oneOf':[{'type':'string'}," + Named + "]}", "{'name':'Example'}")]
    [InlineData("{'oneOf':[{'type':'string','enum':['auto']}," + Named + "]}", "'auto'")]
    [InlineData("{'anyOf':[{'type':'string'}," + Named + "],'x-expansionResources':{}}", "'text'")]
    [InlineData("{'type':'string','description':'The Base64 of the file.'}", "'c2FtcGxl'")]
    [InlineData("{'properties':{'url':{'type':'string','description':'An address, or base64.'}}}", "{'url':'https://example.com/'}")]
    [InlineData("{'type':'string','format':'time','pattern':'Z$'}", "'09:30:00Z'")]
    [InlineData("{'example':{'encoding':'base64','content':'cut short ...'}}", "{'encoding':'base64','content':'c2FtcGxl'}")]
    [InlineData("{'example':{'a_b64':'QUJD QUJD','b_b64':'...'}}", "{'a_b64':'QUJD QUJD','b_b64':'c2FtcGxl'}")]
    public void A_string_is_one_that_clients_can_parse(string schema, string expected) => AssertReply(expected, schema);

    [Fact]
    public void A_request_keeps_the_string_that_stands_for_an_object() =>
        Assert.Equal("text", (string)ExampleFactory.For(Read("{'oneOf':[{'type':'string'}," + Named + "]}"), Direction.Request));

    [Theory]
    [InlineData("{'a':7,'b':'wrong','extra':true}", "{'a':7,'b':1,'extra':true}")]
    [InlineData("{'a':7}", "{'a':7,'b':1}")]
    [InlineData("{'a':7,'b':8,'c':null}", "{'a':7,'b':8}")]
    [InlineData("{'of':'something else'}", "{'a':1,'b':1,'c':1}")]
    public void Only_the_wrong_members_of_an_example_are_replaced(string example, string expected)
    {
        AssertReply(expected, "{" + Pair + ",'example':" + example + "}");
        AssertReply("[" + expected + "]", "{'type':'array','items':{" + Pair + "},'example':[" + example + "]}");
    }

    [Theory]
    [InlineData("{'example':{'@odata.nextLink':'https://a.test/2','value':[]}}", "{'value':[]}")]
    [InlineData("{'example':{'_links':{'next':{'href':'/2'},'self':{}}}}", "{'_links':{'self':{}}}")]
    [InlineData("{'example':{'links':[{'rel':'next'},{'rel':'self'}]}}", "{'links':[{'rel':'self'}]}")]
    [InlineData("{'example':{'paging':{'after':'x'},'after':'y','IsTruncated':true}}", "{'paging':{},'after':'y','IsTruncated':false}")]
    [InlineData("{'example':{'next_invoice_url':'/i','next_run':5}}", "{'next_invoice_url':'/i','next_run':5}")]
    [InlineData("{'required':['next'],'properties':{'next':{'type':'string','nullable':true}}}", "{'next':null}")]
    [InlineData("{'required':['next_cursor'],'properties':{'next_cursor':{'type':'string'}}}", "{'next_cursor':''}")]
    [InlineData("{'required':['next'],'properties':{'next':{'type':'string','format':'uri'}}}", "{'next':'https://example.invalid/'}")]
    public void An_example_is_the_last_page(string schema, string expected) => AssertReply(expected, schema);

    [Fact]
    public void Of_several_flawed_examples_one_with_items_is_saved() =>
        AssertReply("{'a':7,'list':[2],'b':1}", "{" + Pair + ",'examples':[{'a':6,'list':[]},{'a':7,'list':[2]}]}");

    private static void AssertReply(string expected, string schema)
    {
        var example = ExampleFactory.For(ReadComponents("{'It':" + schema + "}")["It"], Direction.Response);

        Assert.Equal(expected.Replace('\'', '"'), example.ToJsonString());
    }
}
