using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecMock.Generator.Tests;

public class DiagnosticTests
{
    private const string Empty = "openapi: 3.1.0\ninfo: {title: Tide Tables}\npaths: {}";

    [Theory]
    [InlineData("openapi: 3.0.0\ninfo:\n  title: Note: read this\n", "SPM001", 3)]
    [InlineData("openapi: 3.0.0\npaths:\n\t/a: {}\n", "SPM001", 3)]
    [InlineData("{\"openapi\": \"3.0.0\",\n\"paths\": {\n\"/a\" {}}}", "SPM001", 3)]
    [InlineData("# ours\nopenapi: 9.0.0\n", "SPM002", 2)]
    [InlineData("openapi: 3.0.0\ncomponents:\n  schemas:\n    A: {$ref: gone.yaml}", "SPM003", 4)]
    [InlineData("openapi: 3.0.0\ncomponents:\n  schemas:\n    A: {$ref: 'https://example.com/a.yaml'}", "SPM004", 4)]
    public void A_broken_document_gives_one_error_at_its_line(string text, string id, int line)
    {
        var project = new TestProject().WithFile(text[0] == '{' ? "shop.json" : "shop.yaml", text);

        var error = Assert.Single(project.Generate().Diagnostics);

        Assert.Equal((id, DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.Equal(
            (project.Files[0].Path, line),
            (error.Location.GetLineSpan().Path, error.Location.GetLineSpan().StartLinePosition.Line + 1)
        );
        Assert.DoesNotContain("Exception", error.GetMessage(null));
    }

    [Fact]
    public void An_error_in_a_referenced_file_points_into_that_file()
    {
        var project = new TestProject()
            .WithFile("shop.yaml", "openapi: 3.0.0\ncomponents: {schemas: {A: {$ref: parts/a.yaml}}}")
            .WithFile("parts/a.yaml", "type: object\n  oops: [");

        Assert.Equal(project.Files[1].Path, Assert.Single(project.Generate().Diagnostics).Location.GetLineSpan().Path);
    }

    [Fact]
    public void A_flaw_leaves_one_member_untyped_and_the_rest_typed()
    {
        var project = new TestProject().WithFile(
            "shop.yaml",
            """
            openapi: 3.0.0
            components:
              schemas:
                Pet:
                  properties:
                    name: {type: string}
                    owner: {$ref: '#/components/schemas/Gone'}
            """
        );

        var warning = Assert.Single(project.Generate().Diagnostics);

        Assert.Equal(
            ("SPM006", DiagnosticSeverity.Warning, 6),
            (warning.Id, warning.Severity, warning.Location.GetLineSpan().StartLinePosition.Line)
        );
        Assert.Equal(
            ["Tests.ShopModels.Pet.Name: string?", "Tests.ShopModels.Pet.Owner: System.Text.Json.Nodes.JsonNode?"],
            Surface.Names(project).Where(name => name.Contains(".Pet."))
        );
    }

    [Fact]
    public void Two_documents_with_one_name_give_an_error_that_names_both()
    {
        var project = new TestProject().WithFile("a/shop.yaml", Empty).WithFile("b/SHOP.json", """{"openapi": "3.1.0", "paths": {}}""");

        var error = Assert.Single(project.Generate().Diagnostics);

        Assert.Equal(("SPM010", project.Files[1].Path), (error.Id, error.Location.GetLineSpan().Path));
        Assert.Contains(project.Files[0].Path, error.GetMessage(null));
    }

    [Fact]
    public void A_document_listed_twice_is_generated_once() =>
        Assert.Equal(
            "ShopMock",
            new Compiled(new TestProject().WithFile("shop.yaml", Empty).WithFile("x/../shop.yaml", Empty)).NewMock().GetType().Name
        );

    [Fact]
    public void Other_files_are_left_alone()
    {
        var project = new TestProject()
            .WithFile("appsettings.json", """{"Swagger": {"Enabled": true}}""")
            .WithFile("broken.yaml", "a: [")
            .WithFile("notes.txt", "openapi: 3.0.0");

        var (compilation, diagnostics) = project.Generate();

        Assert.Empty(diagnostics);
        Assert.Single(compilation.SyntaxTrees);
    }

    [Theory]
    [InlineData("openapi.yaml", "opnapi: 3.0.3", "MockName=")]
    [InlineData("Swagger.json", "", "MockName=")]
    [InlineData("shop.yaml", "info: {title: Shop}", "MockName=Shop")]
    public void A_file_that_was_meant_as_a_document_is_not_passed_over(string file, string text, string metadata) =>
        Assert.Equal(
            DiagnosticSeverity.Error,
            Assert.Single(new TestProject().WithFile(file, text, metadata).Generate().Diagnostics).Severity
        );

    [Fact]
    public void A_path_argument_of_the_wrong_type_is_told_the_right_one()
    {
        var project = new TestProject()
            .WithFileFromDisk(Repository.PathOf("specs/shop.yaml"))
            .WithSource("""class C { object M(Tests.ShopMock api) => api.Users.Get("5"); }""");

        Assert.Contains(
            "Matcher<int>",
            Assert
                .Single(project.Generate().Compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error)
                .GetMessage(null)
        );
    }

    [Theory]
    [InlineData("{$ref: NEXT}", 290)]
    [InlineData("{allOf: [{$ref: NEXT}], additionalProperties: false}", 145)]
    [InlineData("{oneOf: [{$ref: NEXT}, {type: string}]}", 145)]
    [InlineData("{items: {$ref: NEXT}}", 3000)]
    [InlineData("{properties: {next: {$ref: NEXT}}}", 3000)]
    public void The_longest_chains_that_are_allowed_generate_on_a_small_stack(string link, int length)
    {
        var schemas = Enumerable.Range(0, length).Select(i => $"    S{i}: {link.Replace("NEXT", $"'#/components/schemas/S{i + 1}'")}\n");
        var project = new TestProject().WithFile(
            "shop.yaml",
            $"openapi: 3.1.0\ncomponents:\n  schemas:\n{string.Concat(schemas)}    S{length}: {{properties: {{a: {{}}}}}}"
        );
        GeneratorDriverRunResult? result = null;

        var thread = new Thread(
            () => result = project.CreateDriver().RunGenerators(project.CreateCompilation()).GetRunResult(),
            maxStackSize: 1024 * 1024
        );
        thread.Start();
        thread.Join();

        Assert.Empty(result!.Diagnostics);
        Assert.Equal(3, result.GeneratedTrees.Length);
    }

    [Fact]
    public void An_unknown_accessibility_is_refused() =>
        Assert.Equal(
            "SPM012",
            Assert.Single(new TestProject().WithFile("shop.yaml", Empty, "MockAccessibility=private").Generate().Diagnostics).Id
        );

    [Fact]
    public void An_old_language_version_is_named_as_the_cause()
    {
        var project = new TestProject().WithFile("shop.yaml", Empty);

        var result = project
            .CreateDriver()
            .WithUpdatedParseOptions(new CSharpParseOptions(LanguageVersion.CSharp11))
            .RunGenerators(project.CreateCompilation())
            .GetRunResult();

        Assert.Contains("C# 12", Assert.Single(result.Diagnostics).GetMessage(null));
        Assert.Empty(result.GeneratedTrees);
    }
}
