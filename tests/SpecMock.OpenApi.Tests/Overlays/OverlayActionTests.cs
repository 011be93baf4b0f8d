using static SpecMock.OpenApi.Tests.Overlays.Overlaying;

namespace SpecMock.OpenApi.Tests.Overlays;

public sealed class OverlayActionTests
{
    private const string Users = """
        openapi: 3.1.0
        paths:
          /users:
            get:
              responses:
                200:
                  content:
                    application/json:
                      schema: {$ref: '#/components/schemas/User'}
        components:
          schemas:
            User:
              required: [id]
              properties:
                id: {type: integer}
        """;

    [Theory]
    [InlineData("{a: {b: 1, c: [1]}}", "{target: $.a, update: {b: 2, c: [2], d: {e: 3}}}", "{a: {b: 2, c: [1, 2], d: {e: 3}}}")]
    [InlineData("{a: [1]}", "{target: $.a, update: [2, 3]}", "{a: [1, 2, 3]}")]
    [InlineData("{a: [1]}", "{target: $.a, update: {b: 2}}", "{a: [1, {b: 2}]}")]
    [InlineData("{a: [1, 2]}", "{target: '$.a[*]', update: x}", "{a: [x, x]}")]
    [InlineData("{a: [1]}", "{target: \"$['a','a']\", update: 2}", "{a: [1, 2]}")]
    [InlineData("{a: 1}", "{target: $.a, update: null}", "{a: null}")]
    [InlineData("{a: {b: 1}, c: null}", "{target: $, update: {a: null, c: {d: 1}}}", "{a: {b: 1}, c: {d: 1}}")]
    [InlineData("{a: [1, 2, 1, 3]}", "{target: '$.a[?@ == 1]', remove: true, update: 5}", "{a: [2, 3]}")]
    [InlineData("{a: {b: {b: 1}, c: 2}}", "{target: $..b, remove: true}", "{a: {c: 2}}")]
    [InlineData("{a: {b: [1]}, c: {}}", "{target: $.*, copy: $.a}", "{a: {b: [1, 1]}, c: {b: [1]}}")]
    [InlineData("{a: {b: {}}}", "{target: $.a.b, copy: $.a}", "{a: {b: {b: {}}}}")]
    [InlineData("{a: &x {b: {c: 1}}, d: *x}", "{target: $.a.b, update: {c: 2}}", "{a: {b: {c: 2}}, d: {b: {c: 1}}}")]
    [InlineData("{a: &x {b: [1, 2]}, d: *x}", "{target: '$.d.b[0]', remove: true}", "{a: {b: [1, 2]}, d: {b: [2]}}")]
    [InlineData("{a: &x {b: {c: 1}}, d: {<<: *x}}", "{target: $.d.b.c, update: 2}", "{a: {b: {c: 1}}, d: {b: {c: 2}}}")]
    public void An_action_changes_what_it_selects_and_nothing_else(string document, string action, string expected) =>
        AssertGives(expected, document, WithActions("- " + action));

    [Fact]
    public void Each_target_gets_a_value_of_its_own_for_later_actions_and_overlays() =>
        AssertGives(
            "{a: {c: {d: 2}}, b: {c: {d: 1}}}",
            "{a: {}, b: {}}",
            WithActions("- {target: $.*, update: {c: {d: 1}}}"),
            WithActions("- {target: $.a.c.d, update: 2}")
        );

    [Fact]
    public void The_first_version_lets_a_member_change_its_kind() =>
        AssertGives("{type: [string, 'null']}", "{type: string}", WithActions("- {target: $, update: {type: [string, 'null']}}", "1.0.0"));

    [Fact]
    public void The_contract_is_that_of_the_document_with_the_changes_written_in()
    {
        var overlay = WithActions(
            """
            - target: $.components.schemas.User.properties
              update:
                boss: {$ref: '#/components/schemas/User'}
            """
        );

        var expected = Read(Users + "\n        boss: {$ref: '#/components/schemas/User'}").Clean();

        Assert.Equal(ContractDump.Of(expected), ContractDump.Of(ReadOverlaid(overlay, Users).Clean()));
    }

    [Fact]
    public void Anchors_and_items_that_an_overlay_adds_count_as_the_documents()
    {
        var overlay = WithActions(
            """
            - target: $.components.schemas
              update:
                Any: {anyOf: [{$ref: '#name'}, {$ref: '#/components/schemas/Any/anyOf/2'}]}
                Name: {$anchor: name, type: string}
            """
        );
        var added = WithActions("- {target: $..anyOf, update: {type: integer}}");
        var options = new ReadOptions { Overlays = [FullPath("first.yaml"), FullPath("second.yaml")] };

        var contract = ReadFiles(options, ("api.yaml", Users), ("first.yaml", overlay), ("second.yaml", added)).Clean();

        Assert.Equal(["Name", "Any_anyOf_2"], contract.Component("Any").AnyOf.Take(2).Select(branch => branch.Ref.Target.Name));
    }

    [Fact]
    public void A_flaw_is_reported_in_the_file_that_wrote_it()
    {
        var overlay = WithActions("- target: $.components.schemas.User.properties\n  update:\n    boss: {$ref: '#/nowhere'}");

        var problems = ReadOverlaid(overlay, Users + "\n        team: {$ref: '#/neither'}").Problems;

        Assert.Equal(
            [(FullPath("api.yaml"), 16, 22), (FullPath(OverlayName), 6, 18)],
            problems.Select(problem => (problem.Position.File, problem.Position.Line, problem.Position.Column))
        );
    }

    [Fact]
    public void A_key_that_an_update_has_twice_is_reported() =>
        ReadOverlaid(WithActions("- target: $..id\n  update:\n    minimum: 1\n    minimum: 2"), Users)
            .Reports(ProblemKind.Ambiguous, 7, 14, "also on line 6");

    [Theory]
    [InlineData("$.paths['/user'].get", "$.paths has no ['/user']. Did you mean '/users'?")]
    [InlineData("$..responses[200]", "Put a key in quotes, as in ['200'].")]
    [InlineData("$..schema.properties", "It refers to '#/components/schemas/User'")]
    [InlineData(@"$..[?match(@.type, '\\w+')]", "is not I-Regexp")]
    [InlineData("$.webhooks.*", "$ has no .webhooks. If the document has changed")]
    public void An_action_that_matches_nothing_is_a_warning(string target, string words) =>
        ReadOverlaid(WithActions($"- target: {target}\n  remove: true"), Users).Reports(ProblemKind.UnmatchedAction, 4, 11, words);

    [Theory]
    [InlineData("- target: $.paths./users", 4, 11, "at character 9. Expected a name or '*', but found '/'. Put a name")]
    [InlineData("- target: $..[?@.type = 'a']", 4, 11, "Compare with ==")]
    [InlineData("- target: $\n  upate: {}", 5, 3, "Did you mean 'update'?")]
    [InlineData("- target: $\n  remove: true", 4, 11, "The whole document cannot be removed")]
    [InlineData("- target: $..User.*\n  update: {}", 4, 11, "both a list at api.yaml#/components/schemas/User/required and an object")]
    [InlineData("- target: $..id\n  update:\n    type: [integer]", 6, 5, "a list, which cannot be merged into a single value")]
    [InlineData("- target: $..id\n  update: 1", 5, 11, "a single value, which cannot be merged into an object")]
    [InlineData("- target: $..id\n  copy: $.*", 5, 9, "selects 3 places")]
    [InlineData("- target: $..id\n  copy: $\n  update: {}", 5, 9, "cancel each other")]
    public void A_broken_action_is_one_error(string actions, int line, int column, string words) =>
        ReadOverlaid(WithActions(actions), Users).Reports(ProblemKind.InvalidOverlay, line, column, words);

    [Fact]
    public void A_file_that_is_no_overlay_is_one_error()
    {
        ReadOverlaid(Users, Users).Reports(ProblemKind.InvalidOverlay, 1, 1, "This is an OpenAPI document");
        ReadOverlaid(WithActions("- {target: $, copy: $}", "1.0.0"), Users).Reports(ProblemKind.InvalidOverlay, 4, 21, "1.0 has no 'copy'");
        ReadFiles(new ReadOptions { Overlays = [FullPath("lost.yaml")] }, ("api.yaml", Users))
            .Reports(ProblemKind.MissingFile, 1, 1, "The overlay");
    }
}
