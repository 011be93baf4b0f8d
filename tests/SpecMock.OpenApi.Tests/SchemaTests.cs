namespace SpecMock.OpenApi.Tests;

public sealed class SchemaTests
{
    [Theory]
    [InlineData("{minimum: 1.50, exclusiveMinimum: true}", "3.1.0")]
    [InlineData("{exclusiveMinimum: 1.50}", "3.0.3")]
    [InlineData("{exclusiveMinimum: '1.50', maximum: .inf}", "3.1.0")]
    public void Either_form_of_an_exclusive_bound_works_in_any_version(string yaml, string version)
    {
        var schema = SchemaOf(yaml, version);

        Assert.Equal((null, "1.50", null), (schema.Minimum, schema.ExclusiveMinimum?.GetRawText(), schema.Maximum));
    }

    [Theory]
    [InlineData("{type: file}", "binary")]
    [InlineData("{type: string, contentMediaType: image/png}", "binary")]
    [InlineData("{type: string, contentMediaType: image/png, contentEncoding: base64}", "byte")]
    [InlineData("{type: string, contentMediaType: application/json}", null)]
    public void Every_way_of_saying_bytes_becomes_a_format(string yaml, string? format) => Assert.Equal(format, SchemaOf(yaml).Format);

    [Theory]
    [InlineData("3.0.3", null)]
    [InlineData("3.1.0", 3)]
    public void Siblings_of_a_reference_annotate_in_every_version_and_validate_from_3_1(string version, int? maxLength)
    {
        var schema = Read(
                WithSchemas(
                    "A: {$ref: '#/components/schemas/B', maxLength: 3, x-nullable: true, readOnly: true, description: d}\nB: {}",
                    version
                )
            )
            .Clean()
            .Component("A");

        Assert.Equal(
            (maxLength, true, true, "d", "B"),
            (schema.MaxLength, schema.Nullable, schema.ReadOnly, schema.Description, schema.Ref.Target.Name)
        );
    }

    [Fact]
    public void A_property_may_mark_itself_required() =>
        Assert.Equal(["b", "a"], SchemaOf("{required: [b], properties: {a: {required: true}, b: {}, c: {required: false}}}").Required);

    [Fact]
    public void A_property_may_have_a_keywords_name() =>
        Assert.Equal(
            ["$ref", "type", "x-id"],
            SchemaOf("{properties: {$ref: {type: string}, type: {}, x-id: {}, x-note: text}}").Properties.Select(property => property.Name)
        );

    [Fact]
    public void An_examples_scalars_take_the_types_of_their_schemas()
    {
        var contract = Read(
                WithSchemas(
                    """
                    A:
                      allOf: [{$ref: '#/components/schemas/B'}]
                      example: {zip: 01234, tags: [1.10, true], count: '7', open: yes, either: 5, other: 1.10}
                    B:
                      properties:
                        zip: {type: string}
                        tags: {items: {type: string}}
                        count: {type: integer}
                        open: {type: boolean}
                        either: {oneOf: [{type: string}, {type: integer}]}
                    """
                )
            )
            .Clean();

        Assert.Equal(
            """{"zip":"01234","tags":["1.10","true"],"count":7,"open":true,"either":5,"other":1.10}""",
            contract.Component("A").Examples.Json()
        );
    }

    [Fact]
    public void Null_is_a_value_of_const_default_and_enum()
    {
        Assert.Equal("null", SchemaOf("{const: null}").Enum.Json());
        Assert.Equal("null", SchemaOf("{default: null}").Default?.GetRawText());
        Assert.Equal("\"a\",null", SchemaOf("{type: [string, null], enum: [a, null]}").Enum.Json());
    }

    [Fact]
    public void Enum_names_count_only_when_there_is_one_for_each_value()
    {
        Assert.Equal(["Low", "High"], SchemaOf("{enum: [1, 2], x-enum-varnames: [Low, High]}").EnumNames);
        Assert.Null(SchemaOf("{enum: [1, 2], x-enumNames: [Low]}").EnumNames);
    }

    [Fact]
    public void Scalars_listed_on_an_array_are_the_values_of_its_items()
    {
        var schema = SchemaOf("{type: array, items: {type: string}, enum: [a, b]}");

        Assert.Equal((null, "\"a\",\"b\""), (schema.Enum, schema.Items.Enum.Json()));
    }

    [Theory]
    [InlineData("{type: strnig}", 34, "'type' is 'strnig'")]
    [InlineData("{type: [string, nul]}", 43, "'type' is 'nul'")]
    [InlineData("{properties: [a]}", 28, "'properties' is a list")]
    [InlineData("string", 27, "must be an object")]
    [InlineData("{$ref: '#/nope'}", 34, "leads nowhere")]
    [InlineData("{$ref: }", 28, "starts a comment")]
    public void A_flaw_degrades_one_property_alone(string yaml, int column, string words)
    {
        var result = Read(WithSchemas($"A: {{properties: {{bad: {yaml}, good: {{type: string}}}}}}"));

        var problem = result.Reports(ProblemKind.DegradedSchema, 4, column, words);
        var schema = result.Contract.Component("A");
        Assert.Contains("api.yaml#/components/schemas/A/properties/bad", problem.Message);
        Assert.Equal((true, JsonTypes.Any), (schema.Property("bad").IsDegraded, schema.Property("bad").Types));
        Assert.Equal((false, JsonTypes.String), (schema.IsDegraded, schema.Property("good").Types));
    }

    [Theory]
    [InlineData("maxLength: -1", 34)]
    [InlineData("minimum: low", 32)]
    [InlineData("multipleOf: 0", 35)]
    [InlineData("pattern: '(a'", 32)]
    [InlineData("enum: a", 29)]
    public void A_flawed_constraint_is_dropped_and_the_type_stays(string keyword, int column)
    {
        var result = Read(WithSchemas($"A: {{type: string, {keyword}}}"));

        result.Reports(ProblemKind.DegradedSchema, 4, column, "is not checked");
        Assert.Equal(JsonTypes.String, result.Contract.Component("A").Types);
    }

    [Fact]
    public void Explicit_discriminator_values_replace_a_branchs_name() =>
        Assert.Equal(
            ["leaflet=Booklet", "wall.poster=Poster", "zine=Booklet"],
            Mapping(Awkward("discriminator-mapping-many-to-one").Component("PrintJob"))
        );

    [Fact]
    public void A_branch_is_selected_by_its_name_unless_it_fixes_another_value()
    {
        var contract = Read(
                WithSchemas(
                    """
                    Pet:
                      oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
                      discriminator: {propertyName: kind}
                    Cat: {properties: {kind: {type: string}}}
                    Dog: {properties: {kind: {const: hound}}}
                    """
                )
            )
            .Clean();

        Assert.Equal(["Cat=Cat", "hound=Dog"], Mapping(contract.Component("Pet")));
    }

    [Fact]
    public void A_base_schema_maps_to_all_that_extend_it()
    {
        var contract = Read(
                """
                swagger: 2.0
                definitions:
                  Pet: {discriminator: kind}
                  Dog: {allOf: [{$ref: '#/definitions/Pet'}]}
                  Pug: {allOf: [{$ref: '#/definitions/Dog'}], x-ms-discriminator-value: pug}
                """
            )
            .Clean();

        Assert.Equal(["Dog=Dog", "pug=Pug"], Mapping(contract.Component("Pet")));
    }

    [Fact]
    public void A_discriminator_value_that_leads_nowhere_is_reported() =>
        Read(WithSchemas("A: {discriminator: {propertyName: k, mapping: {b: Gone}}}"))
            .Reports(ProblemKind.DegradedSchema, 4, 55, "maps 'b' to 'Gone'");

    private static IEnumerable<string> Mapping(Schema schema) =>
        schema.Discriminator.Mapping.Select(entry => $"{entry.Name}={entry.Link.Target.Name}");
}
