using static SpecMock.OpenApi.Tests.Overlays.Overlaying;

namespace SpecMock.OpenApi.Tests.Overlays;

public sealed class SplitOverlayTests
{
    private const string Root = """
        openapi: 3.1.0
        paths:
          /pets: {$ref: paths/pets.yaml}
        components:
          responses:
            Slow: {content: {text/plain: {schema: {type: string}}}}
          schemas:
            Pet: {$ref: models/pet.yaml}
        """;

    private const string Pets = """
        get:
          responses:
            200:
              content:
                application/json:
                  schema: {$ref: ../models/pet.yaml}
        """;

    private const string Pet = """
        required: [name, age]
        properties:
          name: {type: string}
          age: {$ref: '#/$defs/Age'}
          mother: {$ref: pet.yaml}
        $defs:
          Age: {type: integer}
        """;

    [Fact]
    public void A_path_leads_into_other_files_and_changes_them_for_all_who_refer_to_them()
    {
        var contract = Overlay("- {target: \"$.components.schemas.Pet.required[?@ == 'age']\", remove: true}").Clean();

        Assert.Equal(["name"], contract.Component("Pet").Required);
        Assert.Same(contract.Component("Pet"), contract.OnlyOperation().Responses[0].Content[0].Schema.Ref.Target);
    }

    [Fact]
    public void A_file_that_many_references_reach_is_changed_once() =>
        Assert.Equal(["name", "age", "mother"], Overlay("- {target: $..required, update: mother}").Clean().Component("Pet").Required);

    [Fact]
    public void A_reference_that_an_overlay_writes_into_another_file_is_the_root_files()
    {
        var contract = Overlay(
                """
                - target: $.paths.*.*.responses
                  update: {429: {$ref: '#/components/responses/Slow'}}
                - target: $.components.schemas.Pet.properties
                  update: {collar: {$ref: models/collar.yaml}}
                - target: $.components.schemas.Pet.properties.collar
                  update: {maxLength: 9}
                """
            )
            .Clean();

        Assert.Equal("text/plain", contract.OnlyOperation().FindResponse(429).Content[0].Name);
        Assert.Equal(9, contract.Component("Pet").Property("collar").Ref.Target.MaxLength);
    }

    [Fact]
    public void A_copy_keeps_the_meaning_of_its_references_and_is_changed_apart()
    {
        var contract = Overlay(
                """
                - {target: $.components.schemas, update: {Stray: {}}}
                - {target: $.components.schemas.Stray, copy: $.components.schemas.Pet}
                - {target: $.components.schemas.Stray.required, remove: true}
                """
            )
            .Clean();

        Assert.Equal(JsonTypes.Integer, contract.Component("Stray").Property("age").AllowedTypes());
        Assert.Same(contract.Component("Pet"), contract.Component("Stray").Property("mother").Ref.Target);
        Assert.Equal((0, 2), (contract.Component("Stray").Required.Count, contract.Component("Pet").Required.Count));
    }

    [Fact]
    public void An_overlay_can_mend_a_reference_to_a_missing_file()
    {
        var overlay = WithActions("- {target: \"$..[?@['$ref'] == 'paths/pets.yaml']\", update: {$ref: moved.yaml}}");

        var result = ReadOverlaid(overlay, ("api.yaml", Root), ("moved.yaml", "put: {}"), ("models/pet.yaml", Pet));

        Assert.Equal("PUT /pets", Assert.Single(result.Contract.Operations).ToString());
    }

    [Fact]
    public void A_missing_file_is_reported_at_the_overlays_line()
    {
        var problem = Overlay("- target: $.components.schemas\n  update: {Toy: {$ref: toy.yaml}}")
            .Reports(ProblemKind.MissingFile, 5, 24, "toy.yaml");

        Assert.Equal(FullPath(OverlayName), problem.Position.File);
    }

    private static ReadResult Overlay(string actions) =>
        ReadOverlaid(
            WithActions(actions),
            ("api.yaml", Root),
            ("paths/pets.yaml", Pets),
            ("models/pet.yaml", Pet),
            ("models/collar.yaml", "type: string")
        );
}
