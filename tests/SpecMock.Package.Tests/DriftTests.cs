using System.Text.RegularExpressions;

namespace SpecMock.Package.Tests;

/// <summary>Changes a document under test code that stays as it is, and reads what the real build then says.</summary>
[Collection(nameof(Packages))]
public class DriftTests(Packages packages)
{
    private const string Document = """
        openapi: 3.0.3
        info: {title: Library, version: '1'}
        paths:
          /books:
            get:
              parameters:
                - {name: limit, in: query, schema: {type: integer, maximum: 100}}
              responses:
                '204': {description: None.}
          /books/{id}:
            get:
              responses:
                '200': {description: The book., content: {application/json: {schema: {$ref: '#/components/schemas/Book'}}}}
                '404': {description: No such book.}
          /loans: {delete: {responses: {'204': {description: Returned.}}}}
        components:
          schemas:
            Book:
              type: object
              required: [title]
              properties:
                title: {type: string, maxLength: 40}
                pages: {type: integer, maximum: 1000}
                cover: {type: string, enum: [hard, soft]}
                year: {type: integer}
        """;

    private const string Typed = """
        using App.LibraryModels;

        using var api = new App.LibraryMock();
        api.Books.Get().WithQuery(limit: 50).Reply();
        api.Books.Get("a").Reply(new Book { Title = "Middlemarch", Pages = 880, Cover = BookCover.Soft });
        api.Books.Get("b").Reply404();
        api.Loans.Delete().Reply();
        Loose.Arrange(api);
        """;

    private const string Loose = """"
        static class Loose
        {
            public static void Arrange(App.LibraryMock api)
            {
                api.OnGet("/books/c").Reply(200, new { title = "Middlemarch", pages = 880, cover = "soft" });
                api.OnGet("/books/d").ReplyJson(200, """{ "title": "Middlemarch" }""", "application/json");
                api.OnGet("/books/e").ReplyFile(200, "book.json");
                api.OnGet("/books/f").Reply(404);
                api.OnDelete("/loans").Reply(204);
            }
        }
        """";

    private static readonly Drift[] Breaking =
    [
        new(
            "remove a path",
            "/loans:",
            "x-loans:",
            @"Typed.cs\(7,.*CS1061.*'Loans'",
            @"Loose.cs\(9,.*SPM107: DELETE /loans matches no operation in library.yaml"
        ),
        new(
            "remove an operation",
            "/books/{id}:",
            "x-book:",
            @"Typed.cs\(5,.*SPM107.*no operation here with 1 path parameter",
            @"Loose.cs\(5,.*SPM107: GET /books/c"
        ),
        new(
            "remove a status",
            "'404'",
            "'410'",
            @"Typed.cs\(6,.*CS1061.*'Reply404'",
            @"Loose.cs\(8,.*SPM101.*must be one of 200, 410; the value is 404"
        ),
        new(
            "rename a property",
            "pages:",
            "page_count:",
            @"Typed.cs\(5,.*CS0117.*'Book'.*'Pages'",
            @"Loose.cs\(5,.*SPM103.*/pages: is not a declared property",
            @"book.json\(3,3\).*SPM103"
        ),
        new(
            "retype a property",
            "pages: {type: integer",
            "pages: {type: string",
            @"Typed.cs\(5,.*CS0029.*'int' to 'string'",
            @"Loose.cs\(5,.*SPM102.*/pages: must be a string",
            @"book.json\(3,12\).*SPM105"
        ),
        new(
            "require a property",
            "[title]",
            "[title, year]",
            @"Typed.cs\(5,.*CS9035.*'Book.Year'",
            @"Loose.cs\(5,.*SPM102.*must have the property 'year'",
            @"Loose.cs\(6,.*SPM105.*'year'"
        ),
        new(
            "drop an enum value",
            "[hard, soft]",
            "[hard, spiral]",
            @"Typed.cs\(5,.*CS0117.*'Soft'",
            @"Loose.cs\(5,.*SPM104.*/cover.*""spiral"".*the value is ""soft"""
        ),
        new(
            "tighten a range",
            "maximum: 100",
            "maximum: 20",
            @"Typed.cs\(4,.*SPM104.*'limit': must be at most 20;",
            @"Typed.cs\(5,.*SPM104.*/pages: must be at most 200; the value is 880 \(maximum, library.yaml:23\)",
            @"Loose.cs\(5,.*SPM104"
        ),
        new("rename a parameter", "name: limit", "name: size", @"Typed.cs\(4,.*CS1739.*'limit'"),
        new(
            "change a media type",
            "application/json",
            "application/xml",
            @"Typed.cs\(5,.*CS1503.*Book",
            @"Loose.cs\(6,.*SPM106.*must be application/xml"
        ),
    ];

    [Fact]
    public async Task A_breaking_change_fails_the_build_at_its_cause_and_an_addition_does_not()
    {
        var project = packages
            .NewProject("Drift", """<AdditionalFiles Include="library.yaml;book.json" />""", "<RootNamespace>App</RootNamespace>")
            .Write("library.yaml", Document)
            .Write("Typed.cs", Typed)
            .Write("Loose.cs", Loose)
            .Write("book.json", "{\n  \"title\": \"Emma\",\n  \"pages\": 150\n}");
        (await project.BuildAsync()).Succeeded();

        var missed = new List<string>();
        foreach (var drift in Breaking)
        {
            var build = await project.Write("library.yaml", Changed(Document, drift.Old, drift.New)).BuildAsync(restore: false);
            missed.AddRange(
                drift
                    .Messages.Where(message => build.ExitCode == 0 || !Regex.IsMatch(build.Output, message))
                    .Select(message => $"{drift.Name}: no {message} in\n{build.Output}")
            );
        }

        Assert.True(missed.Count == 0, string.Join('\n', missed));

        var grown = Changed(Document, "components:", "  /authors: {get: {responses: {'204': {description: None.}}}}\ncomponents:");
        grown = Changed(grown, "'404':", "'403': {description: Not yours.}\n        '404':");
        grown = Changed(grown, "- {name: limit", "- {name: after, in: query, schema: {type: string}}\n        - {name: limit");
        grown = Changed(
            grown,
            "title: {type: string, maxLength: 40}",
            "isbn: {type: string}\n        title: {type: string, maxLength: 80}"
        );
        grown = Changed(grown, "[hard, soft]", "[board, hard, soft]");
        (await project.Write("library.yaml", grown).BuildAsync(restore: false)).Succeeded();
    }

    private static string Changed(string document, string old, string replacement)
    {
        Assert.Contains(old, document, StringComparison.Ordinal);
        return document.Replace(old, replacement, StringComparison.Ordinal);
    }

    /// <summary>A change of the document, and patterns for the messages that it must cause.</summary>
    private sealed record Drift(string Name, string Old, string New, params string[] Messages);
}
