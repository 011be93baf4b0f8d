using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

/// <summary>What the comments at the top of the documents in <c>specs/awkward</c> say of bodies.</summary>
public sealed class AwkwardDocumentTests
{
    [Theory]
    [InlineData(
        "allof-recursive",
        "Brook",
        "{'name':'a','lengthKm':3,'feeders':[{'name':'b','lengthKm':1}],'outflow':{'name':'c','lengthKm':9}}",
        true
    )]
    [InlineData("allof-recursive", "Brook", "{'name':'a','lengthKm':3,'feeders':[{'lengthKm':1}]}", false)]
    [InlineData("allof-recursive", "Brook", "{'name':'a','lengthKm':3,'outflow':{'name':'c'}}", false)]
    [InlineData("discriminator-mapping-many-to-one", "PrintJob", "{'pages':12,'print_kind':'zine'}", true)]
    [InlineData("discriminator-mapping-many-to-one", "PrintJob", "{'print_kind':'wall.poster','widthCm':60}", true)]
    [InlineData("discriminator-mapping-many-to-one", "PrintJob", "{'print_kind':'zine','widthCm':60}", false)]
    [InlineData("enum-nullable", "Firing", "{'glaze':null,'cone':null,'coats':['matte',null]}", true)]
    [InlineData("enum-nullable", "Firing", "{}", false)]
    [InlineData("enum-nullable", "Firing", "{'glaze':'null'}", false)]
    [InlineData("enum-nullable", "Firing", "{'glaze':null,'cone':'6'}", false)]
    [InlineData("enum-symbol-values", "Alarm", "{'comparison':'<='}", true)]
    [InlineData("enum-symbol-values", "Alarm", "{'comparison':'=>'}", false)]
    [InlineData("oneof-primitives", "Level", "40", true)]
    [InlineData("oneof-primitives", "Level", "true", true)]
    [InlineData("oneof-primitives", "Level", "'auto'", true)]
    [InlineData("oneof-primitives", "Level", "'2031-05-06'", true)]
    [InlineData("oneof-primitives", "Level", "[10,20]", true)]
    [InlineData("oneof-primitives", "Level", "1.5", false)]
    [InlineData("oneof-primitives", "Level", "'40'", false)]
    [InlineData("oneof-primitives", "Level", "null", false)]
    [InlineData("oneof-primitives", "Level", "{}", false)]
    [InlineData("property-plus-minus-one", "ParTally", "{'+1':4,'-1':2,'1':7,'%':30.5,'#':13}", true)]
    [InlineData("property-plus-minus-one", "ParTally", "{'+1':4,'1':7}", false)]
    [InlineData("response-ranges-and-default", "Waiting", "{'deck':'A'}", false)]
    [InlineData("type-arrays-3-1", "Ride", "{'laps':12,'note':null,'splits':[1.5,null],'bike':null}", true)]
    [InlineData("type-arrays-3-1", "Ride", "{'laps':'12','note':'wet'}", true)]
    [InlineData("type-arrays-3-1", "Ride", "{'laps':12}", false)]
    [InlineData("type-arrays-3-1", "Ride", "{'laps':null,'note':'x'}", false)]
    [InlineData("type-arrays-3-1", "Ride", "{'laps':'ten','note':'x'}", false)]
    [InlineData("yaml-boolean-words", "Beacon", "{'bearing':'NO','lamp':'off','on':true,'y':3}", true)]
    [InlineData("yaml-boolean-words", "Beacon", "{'bearing':false}", false)]
    [InlineData("yaml-boolean-words", "Beacon", "{'bearing':'false'}", false)]
    public void A_body_is_judged_as_its_document_says(string document, string schema, string body, bool isValid) =>
        Assert.Equal(isValid, Accepts(Component(document, schema), Value(body), default));

    [Theory]
    [InlineData("{'gateCode':'4411','beds':[{'crop':'leek'}]}", true, false)]
    [InlineData("{'beds':[{'crop':'leek'}]}", false, false)]
    [InlineData("{'id':3,'beds':[{'serial':1,'crop':'leek'}]}", false, true)]
    [InlineData("{'beds':[{'serial':1,'crop':'leek'}]}", false, false)]
    [InlineData("{'id':3,'beds':[{'crop':'leek'}]}", false, false)]
    public void One_schema_serves_request_and_response(string body, bool asRequest, bool asResponse)
    {
        var plot = Component("readonly-writeonly-required", "Plot");

        Assert.Equal(asRequest, Accepts(plot, Value(body), new ValidationOptions(Direction.Request)));
        Assert.Equal(asResponse, Accepts(plot, Value(body), new ValidationOptions(Direction.Response)));
    }

    private static Schema Component(string document, string name) =>
        ReadDocument(Repository.PathOf($"specs/awkward/{document}.yaml")).Components.Single(schema => schema.Name == name);
}
