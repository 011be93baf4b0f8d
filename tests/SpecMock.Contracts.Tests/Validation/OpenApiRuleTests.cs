using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

/// <summary>What OpenAPI adds to JSON Schema: direction and discriminators.</summary>
public sealed class OpenApiRuleTests
{
    private static readonly Dictionary<string, Schema> Schemas = ReadComponents(
        """
        {'Id':{'type':'integer','readOnly':true},
         'Fields':{'properties':{'id':{'allOf':[{'$ref':'#/Id'}]},'secret':{'type':'string','writeOnly':true}}},
         'Account':{'allOf':[{'$ref':'#/Fields'},{'required':['id','secret']}]},
         'Draft':{'allOf':[{'$ref':'#/Fields'}],'not':{'required':['id']}},

         'Choice':{'oneOf':[{'$ref':'#/Cat'},{'$ref':'#/Dog'}],'discriminator':{'propertyName':'kind'}},
         'Either':{'oneOf':[{'$ref':'#/Cat'},{'$ref':'#/Dog'}]},
         'Pet':{'required':['kind'],'properties':{'kind':{'type':'string'}},'discriminator':{'propertyName':'kind'}},
         'Cat':{'allOf':[{'$ref':'#/Pet'},{'properties':{'lives':{'type':'integer'}}}]},
         'Dog':{'allOf':[{'$ref':'#/Pet'},{'properties':{'tricks':{'type':'array'}}}]},

         'Vehicle':{'oneOf':[{'$ref':'#/Car'},{'$ref':'#/Boat'}],'discriminator':{'propertyName':'kind'}},
         'Car':{'allOf':[{'$ref':'#/Vehicle'},{'required':['wheels']}]},
         'Boat':{'allOf':[{'$ref':'#/Vehicle'},{'required':['sails']}]}}
        """
    );

    [Theory]
    [InlineData("Account", "{'secret':'x'}", true, false)]
    [InlineData("Account", "{'id':1}", false, true)]
    [InlineData("Account", "{'id':1,'secret':'x'}", true, false)]
    [InlineData("Account", "{'id':'one','secret':'x'}", false, false)]
    [InlineData("Draft", "{}", true, true)]
    public void Direction_decides_what_is_required(string schema, string value, bool asRequest, bool asResponse)
    {
        Assert.Equal(asRequest, Accepts(Schemas[schema], Value(value), new ValidationOptions(Direction.Request)));
        Assert.Equal(asResponse, Accepts(Schemas[schema], Value(value), new ValidationOptions(Direction.Response)));
    }

    [Fact]
    public void With_no_direction_neither_kind_is_required_and_both_are_allowed() =>
        Assert.All(["{}", "{'id':1,'secret':'x'}"], value => Assert.True(Accepts(Schemas["Account"], Value(value), default)));

    [Fact]
    public void A_write_only_property_in_a_response_has_a_rule_of_its_own()
    {
        var violation = Assert.Single(SchemaValidator.Validate(Schemas["Account"], Value("{'id':1,'secret':'x'}"), Direction.Response));

        Assert.Equal(("/secret", "writeOnly", "secret"), (violation.Pointer, violation.Rule, violation.Member));
    }

    [Theory]
    [InlineData("Choice", "{'kind':'Cat'}", true)]
    [InlineData("Choice", "{'kind':'Cat','lives':'nine'}", false)]
    [InlineData("Choice", "{'kind':'Fox','lives':'nine'}", true)]
    [InlineData("Either", "{'kind':'Dog'}", true)]
    [InlineData("Either", "{'kind':'Fox'}", false)]
    [InlineData("Pet", "{'kind':'Cat','lives':9}", true)]
    [InlineData("Pet", "{'kind':'Cat','lives':'nine'}", false)]
    [InlineData("Pet", "{'kind':'Fox'}", true)]
    [InlineData("Vehicle", "{'kind':'Car','wheels':4,'sails':0}", true)]
    [InlineData("Vehicle", "{'kind':'Car','sails':1}", false)]
    [InlineData("Car", "{'kind':'Car','wheels':4}", true)]
    public void A_known_tag_selects_its_schema(string schema, string value, bool isValid) =>
        Assert.Equal(isValid, Accepts(Schemas[schema], Value(value), default));

    [Theory]
    [InlineData("Vehicle", "{'kind':'Bus'}", "/kind", "must be one of \"Boat\" or \"Car\"")]
    [InlineData("Vehicle", "{}", "", "must have the property 'kind', which must be one of \"Boat\" or \"Car\"")]
    [InlineData("Choice", "{'kind':'Fox'}", "/kind", "must be one of \"Cat\" or \"Dog\"")]
    public void An_unknown_tag_that_fails_lists_the_known_ones(string schema, string value, string location, string message)
    {
        var violation = Assert.Single(SchemaValidator.Validate(Schemas[schema], Value(value), Direction.Either));

        Assert.Equal((location, "discriminator", message), (violation.Pointer, violation.Rule, violation.Message));
    }
}
