namespace SpecMock.OpenApi.Tests;

public sealed class SyntaxErrorTests
{
    [Theory]
    [InlineData("info:\n\ttitle: A", 3, 1, "tab")]
    [InlineData("info:\n  title: A\n\tversion: 1", 4, 1, "tab")]
    [InlineData("info:\n  title: Note: read this", 3, 14, "cannot contain ': '")]
    [InlineData("info:\n<<<<<<< HEAD\n  title: A\n=======\n  title: B\n>>>>>>> main", 3, 1, "merge-conflict")]
    [InlineData("info:\n    title: A\n  version: 1", 4, 3, "indentation")]
    [InlineData("info:\n  title: A\n    version: 1", 4, 5, "indentation")]
    [InlineData("info:\n  title: 'A'\n    version: 1", 4, 5, "indentation")]
    [InlineData("tags:\n  - a\n  name: b", 4, 3, "indentation")]
    [InlineData("info:\n  title: A\n  version 1\n  summary: B", 4, 3, "Add the colon")]
    [InlineData("info:\n  title: A\n  version:1\n\npaths: {}", 4, 3, "Add the colon")]
    [InlineData("info:\n  title A\n  version: 1", 3, 3, "Add the colon")]
    [InlineData("info: {}\npaths\n  /a: {}", 3, 1, "Add the colon")]
    [InlineData("info: {}\npaths", 3, 1, "Add the colon")]
    [InlineData("info:\n  title: \"A\n  version: 1", 3, 10, "not closed")]
    [InlineData("info:\n  title: \"A\n  version: \"1\"", 3, 10, "not closed")]
    [InlineData("info:\n  title: 'It's A'", 3, 14, "follows the closing quote")]
    [InlineData("x-a: \"C:\\docs\"", 2, 9, "backslash")]
    [InlineData("tags: [a, b\npaths: {}", 2, 1, "closing ']'")]
    [InlineData("info: {title: A\npaths: {}", 2, 1, "closing '}'")]
    [InlineData("info: {tags:[a]}", 2, 12, "needs a space")]
    [InlineData("info:\n  title: @home", 3, 10, "'@'")]
    [InlineData("info:\n  title: `a` b", 3, 10, "in quotes")]
    [InlineData("info:\n  title: {{name}}", 3, 11, "placeholder")]
    [InlineData("consumes:\n  - */*", 3, 5, "in quotes")]
    [InlineData("info:\n  title:\u00A0A\n  version: 1", 3, 9, "no-break space")]
    [InlineData("```", 2, 1, "code fence")]
    [InlineData("info: !!% a", 2, 7, "in quotes")]
    [InlineData("info: *missing", 2, 7, "No anchor '&missing'")]
    [InlineData("x-a: &a\n  b: *a", 3, 6, "its own anchor")]
    [InlineData("info:\n  <<: 3", 3, 7, "merge key")]
    [InlineData("---\nopenapi: 3.0.0", 3, 1, "second YAML document")]
    public void Broken_YAML_gives_one_error_at_the_mistake(string rest, int line, int column, string words) =>
        Read("openapi: 3.1.0\n" + rest).Reports(ProblemKind.Syntax, line, column, words);

    [Theory]
    [InlineData("\"a\": 1\n\"b\": 2}", 3, 1, "comma")]
    [InlineData("\"a\" 1}", 2, 5, "colon")]
    [InlineData("\"é😀\": 'x'}", 2, 8, "double quotes")]
    [InlineData("\"a\": \u201Cx\u201D}", 2, 6, "straight")]
    [InlineData("a: 1}", 2, 1, "double quotes")]
    [InlineData("\"a\": nothing}", 2, 6, "double quotes")]
    [InlineData("\"a\": \"x,\r\n\"b\": 2}", 2, 6, "no closing quote")]
    [InlineData("\"a\": \"C:\\docs\"}", 2, 9, "backslash")]
    [InlineData("/*\"*/*\": 1}", 2, 6, "not valid JSON")]
    [InlineData("\"a\": }", 2, 6, "value is missing")]
    [InlineData("\"a\": [1}", 2, 8, "does not match")]
    [InlineData("\"a\": {\n\"b\": 1\n", 3, 7, "object on line 2")]
    [InlineData("\"a\": 1}\n}", 3, 1, "outside")]
    [InlineData("<<<<<<< HEAD\n\"a\": 1}", 2, 1, "merge-conflict")]
    public void Broken_JSON_gives_one_error_at_the_mistake(string rest, int line, int column, string words) =>
        Read("{\"openapi\": \"3.1.0\",\n" + rest, "api.json").Reports(ProblemKind.Syntax, line, column, words);

    [Theory]
    [InlineData("", 1, 1, "no OpenAPI version")]
    [InlineData("- a", 1, 1, "no OpenAPI version")]
    [InlineData("openapi: 4.0.0", 1, 10, "no supported version")]
    [InlineData("swagger: '1.2'", 1, 10, "no supported version")]
    [InlineData("openapi: 3.1.0\npaths: [/a]", 2, 1, "'paths' is a list")]
    public void What_is_no_usable_document_says_so(string text, int line, int column, string words) =>
        Read(text).Reports(ProblemKind.NotOpenApi, line, column, words);

    [Fact]
    public void A_problem_has_an_id_and_covers_the_flawed_value()
    {
        var problem = Assert.Single(Read("openapi: 4.0.0").Problems);

        Assert.Equal(("SPM002", FullPath("api.yaml"), 5), (problem.Id, problem.Position.File, problem.Length));
    }

    [Fact]
    public void The_later_of_two_equal_keys_wins_with_a_warning()
    {
        var result = Read(WithSchemas("A: {type: string}\nA: {type: integer}"));

        result.Reports(ProblemKind.Ambiguous, 5, 5, "also on line 4");
        Assert.Equal(JsonTypes.Integer, result.Contract.Component("A").Types);
    }

    [Fact]
    public void A_repeated_key_that_changes_nothing_is_quiet() =>
        Read(WithSchemas("A: {type: string, type: string, description: a, description: b}") + "\nx-notes: {a: 1, a: 2}").Clean();
}
