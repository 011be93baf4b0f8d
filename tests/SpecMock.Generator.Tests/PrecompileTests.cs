using Microsoft.CodeAnalysis;
using SpecMock.Handover;

namespace SpecMock.Generator.Tests;

/// <summary>The generator's part in precompiling: one compilation for the assembly, and one for the project.</summary>
public class PrecompileTests
{
    // The method Get beside the segment "get" gives the mock a further base class.
    private const string Zoo = """
        openapi: 3.1.0
        paths:
          /: {get: {}}
          /get: {get: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}}}}
        components:
          schemas:
            Pet: {properties: {name: {type: string}, owner: {$ref: '#/components/schemas/Gone'}}}
        """;

    [Theory]
    [InlineData("public")]
    [InlineData("internal")]
    public void The_project_compiles_only_the_mock_class_and_reports_the_same_warnings(string accessibility)
    {
        var metadata = "MockAccessibility=" + accessibility;
        var (assembly, reported) = Precompile(Zoo, metadata);
        using var image = new MemoryStream();
        Assert.Empty(assembly.Emit(image).Diagnostics.Where(IsProblem));
        var project = new TestProject()
            .WithFile("zoo.yaml", "Not read", metadata, "MockName=Zoo")
            .WithFile("zoo" + PrecompileRequest.RemainderExtension, TextOf(assembly, PrecompileRequest.RemainderFile))
            .WithSource("""namespace Tests; partial class ZooMock { void Preset() => Get.Get().Reply(new() { Name = "Rex" }); }""");
        project.References.Add(MetadataReference.CreateFromImage(image.ToArray()));

        var (compilation, warnings) = project.Generate();

        Assert.Empty(reported);
        Assert.Equal(new TestProject().WithFile("zoo.yaml", Zoo).Generate().Diagnostics.Single().ToString(), warnings.Single().ToString());
        Assert.Empty(compilation.WithAssemblyName("Project").GetDiagnostics().Where(IsProblem));
        Assert.EndsWith("Tests.ZooMock.g.cs", Assert.Single(compilation.SyntaxTrees.Skip(2)).FilePath);
    }

    [Fact]
    public void The_build_is_told_every_name_that_the_assembly_declares()
    {
        var (assembly, _) = Precompile(Zoo);

        var names = PrecompiledNames.Read(TextOf(assembly, PrecompiledNames.File));

        var types = assembly.GetSymbolsWithName(_ => true, SymbolFilter.Type).Where(type => type.ContainingType is null).ToList();
        Assert.Equal(types.Select(type => type.Name).Order(), names.Types.Order());
        Assert.Equal(types.Select(type => type.ContainingNamespace.ToString()).Distinct().Order(), names.Namespaces);
    }

    [Fact]
    public void A_broken_document_is_left_to_the_project_without_a_word()
    {
        var (assembly, reported) = Precompile("openapi: 9.0.0");

        Assert.Empty(reported);
        Assert.Single(assembly.SyntaxTrees);
    }

    [Fact]
    public void A_precompiled_mock_clashes_with_another_of_its_name()
    {
        var remainder = TextOf(Precompile(Zoo).Assembly, PrecompileRequest.RemainderFile);
        var project = new TestProject()
            .WithFile("zoo" + PrecompileRequest.RemainderExtension, remainder)
            .WithFile("zz/zoo.yaml", "openapi: 3.1.0");

        Assert.Contains(project.Generate().Diagnostics, diagnostic => diagnostic.Id == "SPM010");
    }

    private static bool IsProblem(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning;

    private static (Compilation Assembly, IReadOnlyList<Diagnostic> Reported) Precompile(string document, params string[] metadata)
    {
        var project = new TestProject().WithFile("zoo.yaml", document, metadata).WithFile("other.yaml", "openapi: 3.1.0");
        var request = new PrecompileRequest(project.Files[0].Path, "Project", "fingerprint");
        return project.WithFile("zoo" + PrecompileRequest.Extension, request.Write()).Generate();
    }

    private static string TextOf(Compilation compilation, string file) =>
        compilation.SyntaxTrees.Single(tree => Path.GetFileName(tree.FilePath) == file).ToString();
}
