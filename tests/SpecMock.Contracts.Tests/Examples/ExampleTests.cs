using System.Globalization;
using System.Text.Json.Nodes;
using static SpecMock.Contracts.Tests.TestSchemas;

namespace SpecMock.Contracts.Tests;

public sealed class ExampleTests
{
    private static readonly Dictionary<string, Schema> Schemas = ReadComponents(
        """
        {'Account':{'required':['id','secret'],
                    'properties':{'id':{'type':'integer','readOnly':true},'secret':{'type':'string','writeOnly':true}}},
         'Party':{'oneOf':[{'$ref':'#/Account'},{'type':'object','required':['guest'],'properties':{'guest':{'type':'boolean'}}}]},
         'Pet':{'required':['kind'],'properties':{'kind':{'type':'string'}},
                'discriminator':{'propertyName':'kind','mapping':{'cat':'#/Cat','dog':'#/Dog'}}},
         'Cat':{'allOf':[{'$ref':'#/Pet'},{'required':['lives'],'properties':{'lives':{'type':'integer'}}}]},
         'Dog':{'allOf':[{'$ref':'#/Pet'}]},
         'Choice':{'oneOf':[{'$ref':'#/Dog'},{'$ref':'#/Cat'}],
                   'discriminator':{'propertyName':'kind','mapping':{'cat':'#/Cat','dog':'#/Dog'}}},
         'Node':{'required':['id'],'properties':{'id':{'type':'integer'},'children':{'type':'array','items':{'$ref':'#/Node'}}}}}
        """
    );

    [Theory]
    [InlineData("{'type':'integer','examples':['wrong',7],'default':8}", "7")]
    [InlineData("{'type':'integer','examples':['wrong'],'default':8}", "8")]
    [InlineData("{'type':['null','integer'],'default':null}", "1")]
    [InlineData("{'anyOf':[{'type':'null'},{'enum':[null,'a']}]}", "'a'")]
    [InlineData("{'type':['integer','string'],'pattern':'^-?[0-9]+$'}", "1")]
    [InlineData("{'type':'string','format':'binary'}", "'sample content'")]
    [InlineData("{'type':'string','pattern':'^AC[0-9a-f]{4}$'}", "'ACcdef'")]
    [InlineData("{'additionalProperties':{'type':'boolean'}}", "{'key':true}")]
    [InlineData(
        "{'default':{},'properties':{'urls':{'items':{'type':'string'}},'next_cursor':{'type':'string'}}}",
        "{'urls':['https://example.com/']}"
    )]
    [InlineData(
        "{'required':['a'],'allOf':[{'additionalProperties':false},{'properties':{'a':{'type':'integer'}}}],'type':'object'}",
        "{'a':1}"
    )]
    [InlineData("false", "null")]
    [InlineData(
        "{'properties':{'firstName':{'type':'string'},'email':{'type':'string'},'avatar_url':{'type':'string'},"
            + "'created_at':{'type':'string'},'has_more':{'type':'boolean'}}}",
        "{'firstName':'Ada','email':'ada@example.com','avatar_url':'https://example.com/',"
            + "'created_at':'2024-01-15T09:30:00Z','has_more':false}"
    )]
    public void The_example_is_the_documented_or_a_plausible_value(string schema, string expected) =>
        AssertJson(expected, ExampleFactory.For(Read(schema), Direction.Response));

    [Theory]
    [InlineData("{'type':'integer','exclusiveMinimum':100,'multipleOf':7}")]
    [InlineData("{'type':'integer','exclusiveMaximum':-5,'multipleOf':2.5}")]
    [InlineData("{'type':'number','exclusiveMinimum':0,'exclusiveMaximum':0.001}")]
    [InlineData("{'type':'number','exclusiveMinimum':1e400}")]
    [InlineData("{'type':'number','exclusiveMinimum':0,'maximum':1e-40}")]
    [InlineData("{'allOf':[{'multipleOf':4},{'multipleOf':6},{'type':'integer','minimum':13}]}")]
    [InlineData("{'type':'string','format':'email','minLength':30}")]
    [InlineData("{'type':'string','format':'uri','maxLength':15}")]
    [InlineData("{'type':'string','format':'uri','pattern':'.+/v[0-9]$'}")]
    [InlineData("{'type':'string','format':'byte','minLength':21}")]
    [InlineData("{'type':'string','pattern':'^[A-Z]{2}-[0-9]+$','minLength':20,'maxLength':20}")]
    [InlineData("{'type':'string','pattern':'^(?=.*[A-Z])(?=.*[0-9])(?=.*[!@#]).{12,}$'}")]
    [InlineData("{'type':'string','pattern':'^(?!a)([a-c]{2})-\\\\1$'}")]
    [InlineData("{'type':'string','pattern':'^\\\\p{Lo}+😀$'}")]
    [InlineData("{'type':'string','allOf':[{'pattern':'^[A-Z0-9]+$'},{'pattern':'7'}]}")]
    [InlineData("{'type':'string','not':{'enum':['text']}}")]
    [InlineData("{'type':'array','minItems':60,'uniqueItems':true,'items':{'type':'integer','minimum':-30,'maximum':30}}")]
    [InlineData("{'type':'array','minItems':20,'uniqueItems':true,'items':{'type':'string','maxLength':2}}")]
    [InlineData("{'type':'array','minItems':3,'uniqueItems':true,'items':{'properties':{'id':{'format':'uuid'}}}}")]
    [InlineData(
        "{'type':'array','minItems':2,'uniqueItems':true,'items':{'required':['a'],'properties':{'a':{'type':'string','examples':['x']}}}}"
    )]
    [InlineData("{'type':'array','prefixItems':[{'type':'string'}],'contains':{'const':5},'maxContains':1,'minItems':3}")]
    [InlineData("{'type':'object','minProperties':3,'propertyNames':{'pattern':'^x-[a-z]+$'}}")]
    [InlineData("{'type':'object','minProperties':1,'patternProperties':{'^[0-9]+$':{'type':'integer'}},'additionalProperties':false}")]
    [InlineData("{'type':'object','properties':{'a':{},'b':{},'c':{}},'required':['c'],'maxProperties':2}")]
    [InlineData("{'type':'object','properties':{'a':{},'b':{}},'oneOf':[{'required':['a']},{'required':['b']}]}")]
    [InlineData("{'type':'object','oneOf':[{'properties':{'a':{'type':'string'}}},{'properties':{'b':{'type':'string'}}}]}")]
    [InlineData("{'type':'object','required':['a'],'dependentRequired':{'a':['b']}}")]
    [InlineData("{'type':'object','required':['a'],'properties':{'a':{'enum':[1,2]}},'if':{'properties':{'a':{'const':1}}},'then':false}")]
    [InlineData("{'oneOf':[{'type':'integer'},{'type':'number'}]}")]
    [InlineData("{'type':'object','required':['next'],'properties':{'next':{'anyOf':[{'$ref':'#'},{'type':'null'}]}}}")]
    public void The_example_meets_its_schema(string text)
    {
        var schema = Read(text);

        var example = ExampleFactory.For(schema, Direction.Response);

        Assert.NotNull(example);
        Assert.True(Accepts(schema, JsonText.Parse(example.ToJsonString()), default), example.ToJsonString());
    }

    [Theory]
    [InlineData("{'type':'object','required':['a','b'],'properties':{'a':{'$ref':'#'},'b':{'$ref':'#'}}}")]
    [InlineData("{'type':'array','minItems':2000000000,'items':{'$ref':'#'}}")]
    [InlineData("{'type':'string','minLength':2000000000,'pattern':'^((a{99999}){99999}){99999}$'}")]
    [InlineData("{'type':'object','minProperties':2000000000}")]
    [InlineData("{'type':'integer','minimum':1e30,'maximum':-1e30,'multipleOf':1e-30}")]
    [InlineData("{'oneOf':[{'$ref':'#'},{'$ref':'#'}]}")]
    public void A_schema_that_nothing_reasonable_meets_still_gets_an_answer(string schema) =>
        Assert.Null(Record.Exception(() => ExampleFactory.For(Read(schema), Direction.Response)?.ToJsonString()));

    [Theory]
    [InlineData("Pet", "{'kind':'cat','lives':1}")]
    [InlineData("Dog", "{'kind':'dog'}")]
    [InlineData("Choice", "{'kind':'dog'}")]
    [InlineData("Node", "{'id':1,'children':[{'id':1}]}")]
    [InlineData("Account", "{'id':1}")]
    [InlineData("Party", "{'guest':true}")]
    public void A_model_example_sets_tags_stays_small_and_serves_both_directions_if_it_can(string schema, string expected) =>
        AssertJson(expected, ExampleFactory.For(Schemas[schema], Direction.Either));

    [Fact]
    public void A_request_has_write_only_properties_and_no_read_only_ones() =>
        AssertJson("{'secret':'example-secret'}", ExampleFactory.For(Schemas["Account"], Direction.Request));

    [Fact]
    public void A_property_is_found_through_bases_and_branches()
    {
        AssertJson("'cat'", ExampleFactory.ForProperty(Schemas["Cat"], "kind", Direction.Either));
        AssertJson("1", ExampleFactory.ForProperty(Schemas["Choice"], "lives", Direction.Either));
    }

    [Fact]
    public void The_first_valid_example_of_a_media_type_or_parameter_comes_before_the_schemas()
    {
        var schema = Read("{'type':'integer','examples':[1]}");
        Example[] examples = [new("wrong", Value("'x'")), new("right", Value("2"))];

        AssertJson("2", ExampleFactory.For(new MediaType { Schema = schema, Examples = examples }, Direction.Response));
        AssertJson("2", ExampleFactory.For(new Parameter { Schema = schema, Examples = examples }));
    }

    [Fact]
    public void A_body_with_no_schema_of_its_own_follows_its_kind()
    {
        AssertJson(
            "[1]",
            ExampleFactory.For(new MediaType { Kind = BodyKind.JsonLines, ItemSchema = Read("{'type':'integer'}") }, Direction.Response)
        );
        AssertJson("'sample content'", ExampleFactory.For(new MediaType { Kind = BodyKind.Text }, Direction.Response));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void Culture_changes_nothing(string culture)
    {
        var schema = Read("{'properties':{'ID':{'type':'string'},'day':{'format':'date'},'low':{'type':'number','maximum':-0.5}}}");
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            AssertJson("{'ID':'id-1','day':'2024-01-15','low':-0.5}", ExampleFactory.For(schema, Direction.Response));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Nearly_every_random_schema_that_some_value_meets_gets_a_valid_example()
    {
        var values = RandomSchemas.Take(RandomSchemas.Values, 100, seed: 6).Select(JsonText.Parse).ToList();
        var missed = RandomSchemas
            .Take(RandomSchemas.Schemas, 500, seed: 7)
            .Where(text =>
            {
                var schema = Read(text);
                var example = JsonText.Parse(ExampleFactory.For(schema, Direction.Either)?.ToJsonString() ?? "null");
                return !SchemaValidator.IsValid(schema, example, Direction.Either)
                    && values.Exists(value => SchemaValidator.IsValid(schema, value, Direction.Either));
            })
            .ToList();

        // The misses need a value chosen to break a negated keyword, which synthesis does not aim for.
        Assert.True(missed.Count <= 5, string.Join('\n', missed));
    }

    private static void AssertJson(string expected, JsonNode actual) =>
        Assert.Equal(expected.Replace('\'', '"'), actual?.ToJsonString() ?? "null");
}
