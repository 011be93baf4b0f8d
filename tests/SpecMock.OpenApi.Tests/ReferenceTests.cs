namespace SpecMock.OpenApi.Tests;

public sealed class ReferenceTests
{
    [Fact]
    public void A_reference_into_another_schema_gives_that_very_instance()
    {
        var contract = Read(
                WithSchemas(
                    """
                    A: {$ref: '#/components/schemas/Pet/properties/a~1b%20c/items'}
                    Pet: {properties: {a/b c: {items: {type: string}}}}
                    """
                )
            )
            .Clean();

        var target = contract.Component("A").Ref.Target;
        Assert.Same(contract.Component("Pet").Property("a/b c").Items, target);
        Assert.Equal("Pet_a/b c_item", target.Name);
    }

    [Fact]
    public void A_file_takes_the_name_of_the_component_that_points_at_it()
    {
        var contract = ReadFiles(
                (
                    "api.yaml",
                    WithSchemas("Owner: {properties: {pet: {$ref: 'my%20models/pet.yaml'}}}\nAnimal: {$ref: './my models/index.yaml#/Pet'}")
                ),
                ("my models/index.yaml", "Pet: {$ref: pet.yaml}"),
                ("my models/pet.yaml", "properties: {tag: {$ref: ../tag.json}, owner: {$ref: '../api.yaml#/components/schemas/Owner'}}"),
                ("tag.json", """{"type": "string"}""")
            )
            .Clean();

        var animal = contract.Component("Animal");
        Assert.Same(animal, contract.Component("Owner").Property("pet").Ref.Target);
        Assert.Same(contract.Component("Owner"), animal.Property("owner").Ref.Target);
        Assert.Equal("tag", animal.Property("tag").Ref.Target.Name);
        Assert.Equal(FullPath("my models/pet.yaml"), animal.Position.File);
    }

    [Fact]
    public void Whole_sections_may_be_references_and_a_pointer_may_pass_through_them()
    {
        var contract = ReadFiles(
                ("api.yaml", "openapi: 3.0.3\npaths: {$ref: paths.yaml}\ncomponents: {schemas: {$ref: schemas.yaml}}"),
                ("paths.yaml", "/a: {get: {$ref: get.yaml}}"),
                ("get.yaml", "responses: {200: {content: {application/json: {schema: {$ref: 'api.yaml#/components/schemas/A'}}}}}"),
                ("schemas.yaml", "A: {type: string}")
            )
            .Clean();

        Assert.Same(contract.Component("A"), contract.OnlyOperation().Responses[0].Content[0].Schema.Ref.Target);
    }

    [Fact]
    public void A_missing_file_is_an_error_at_the_reference() =>
        Read(WithSchemas("A: {$ref: pet.yaml}")).Reports(ProblemKind.MissingFile, 4, 15, "'pet.yaml' was not found");

    [Fact]
    public void A_missing_root_is_an_error() =>
        DocumentReader
            .Read(FullPath("api.yaml"), _ => null, new ReadOptions(), CancellationToken.None)
            .Reports(ProblemKind.MissingFile, 1, 1, "not found");

    [Fact]
    public void A_URL_is_an_error_at_the_reference() =>
        Read(WithSchemas("A: {$ref: 'https://example.test/pet.yaml#/Pet'}")).Reports(ProblemKind.RemoteReference, 4, 15, "Save that file");

    [Fact]
    public void A_syntax_error_is_reported_in_the_file_that_has_it()
    {
        var problem = ReadFiles(("api.yaml", WithSchemas("A: {$ref: pet.yaml}")), ("pet.yaml", "a:\n\tb: 1"))
            .Reports(ProblemKind.Syntax, 2, 1, "tab");

        Assert.Equal(FullPath("pet.yaml"), problem.Position.File);
    }

    [Fact]
    public void Identifiers_and_anchors_are_found_without_fetching_anything()
    {
        var contract = Read(
                WithSchemas(
                    """
                    A: {$ref: 'https://example.test/b#tag'}
                    B:
                      $id: https://example.test/b
                      $defs: {t: {$anchor: tag, type: string}}
                      items: {$ref: '#/components/schemas/A'}
                    """
                )
            )
            .Clean();

        Assert.Equal(JsonTypes.String, contract.Component("A").Ref.Target.Types);
        Assert.Same(contract.Component("A"), contract.Component("B").Items.Ref.Target);
    }

    [Fact]
    public void A_recursive_reference_means_the_schema_around_it()
    {
        var schema = SchemaOf("{$recursiveAnchor: true, items: {$recursiveRef: '#'}}");

        Assert.Same(schema, schema.Items.Ref.Target);
    }

    [Fact]
    public void A_circle_of_references_ends_as_degraded_schemas()
    {
        var result = Read(WithSchemas("A: {$ref: '#/components/schemas/B'}\nB: {$ref: '#/components/schemas/A'}"));

        result.Reports(ProblemKind.DegradedSchema, 4, 15, "circle");
        Assert.All(result.Contract.Components, schema => Assert.Equal((true, null), (schema.IsDegraded, schema.Ref)));
    }

    [Fact]
    public void A_circle_through_files_ends_too()
    {
        var result = ReadFiles(("api.yaml", WithSchemas("A: {$ref: b.yaml}")), ("b.yaml", "$ref: c.yaml"), ("c.yaml", "$ref: b.yaml"));

        result.Reports(ProblemKind.DegradedSchema, 1, 7, "circle");
        Assert.True(result.Contract.Component("A").IsDegraded);
    }

    [Fact]
    public void A_standalone_schema_resolves_against_its_base_and_fetches_by_URI()
    {
        var schema = StandaloneSchema.Read(
            """{"id": "http://example.test/a/", "items": [{"$ref": "b.json#tag"}], "additionalItems": false}""",
            SchemaDialect.Draft4,
            uri => uri == "http://example.test/a/b.json" ? """{"definitions": {"t": {"id": "#tag", "type": "string"}}}""" : null
        );

        Assert.Equal((JsonTypes.String, JsonTypes.None), (schema.PrefixItems[0].Ref.Target.Types, schema.Items.Types));
    }

    [Fact]
    public void A_dynamic_reference_knows_the_anchors_of_its_resource()
    {
        var schema = StandaloneSchema.Read(
            """{"$dynamicAnchor": "node", "items": {"$dynamicRef": "#node"}}""",
            SchemaDialect.Draft202012,
            _ => null
        );

        Assert.Equal("node", schema.Items.DynamicRef);
        Assert.Same(schema, Assert.Single(schema.DynamicAnchors).Link.Target);
    }

    [Theory]
    [InlineData("#/$defs/gone")]
    [InlineData("urn:example:gone")]
    public void A_standalone_schema_throws_for_a_reference_that_leads_nowhere(string reference) =>
        Assert.Contains(
            reference,
            Assert
                .Throws<InvalidOperationException>(() =>
                    StandaloneSchema.Read($$"""{"$ref": "{{reference}}"}""", SchemaDialect.Draft202012, _ => null)
                )
                .Message
        );
}
