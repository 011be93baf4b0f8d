using System.Text.Json;

namespace SpecMock.OpenApi.Tests;

/// <summary>Reads documents that a test gives as text, and picks parts out of the result.</summary>
internal static class Reading
{
    public static string FullPath(string name) => Path.GetFullPath(Path.Combine("/specs", name));

    /// <summary>The first file is the root.</summary>
    public static ReadResult ReadFiles(ReadOptions options, params (string Name, string Text)[] files)
    {
        var byPath = files.ToDictionary(file => FullPath(file.Name), file => file.Text);
        return DocumentReader.Read(FullPath(files[0].Name), byPath.GetValueOrDefault, options, CancellationToken.None);
    }

    public static ReadResult ReadFiles(params (string Name, string Text)[] files) => ReadFiles(new ReadOptions(), files);

    public static ReadResult Read(string text, string name = "api.yaml") => ReadFiles((name, text));

    public static ReadResult ReadFromDisk(string path) =>
        DocumentReader.Read(
            path,
            file => File.Exists(file) ? DocumentText.Decode(File.ReadAllBytes(file)) : null,
            new ReadOptions(),
            CancellationToken.None
        );

    public static Contract Awkward(string name) => ReadFromDisk(Repository.PathOf($"specs/awkward/{name}.yaml")).Clean();

    /// <summary>The contract, which must have come without any problem.</summary>
    public static Contract Clean(this ReadResult result)
    {
        Assert.Empty(result.Problems);
        return result.Contract;
    }

    /// <summary>A document with these entries under <c>components.schemas</c>, from line 4 and column 5.</summary>
    public static string WithSchemas(string schemas, string version = "3.1.0") =>
        $"openapi: {version}\ncomponents:\n  schemas:\n    {schemas.ReplaceLineEndings("\n    ")}";

    /// <summary>A document whose one operation has these fields, from line 5 and column 7.</summary>
    public static string WithOperation(string fields, string header = "openapi: 3.1.0", string path = "/a") =>
        $"{header}\npaths:\n  {path}:\n    post:\n      {fields.ReplaceLineEndings("\n      ")}";

    public static Schema SchemaOf(string flowYaml, string version = "3.1.0") =>
        Read(WithSchemas("A: " + flowYaml, version)).Clean().Component("A");

    public static OperationDetails OnlyOperation(this Contract contract) => Assert.Single(contract.Operations).Details;

    public static Schema Component(this Contract contract, string name) => contract.Components.Single(schema => schema.Name == name);

    public static Schema Property(this Schema schema, string name) => schema.Properties.Single(property => property.Name == name).Schema;

    public static string Json(this IEnumerable<JsonElement> values) => string.Join(",", values.Select(value => value.GetRawText()));

    /// <summary>Asserts that this is the only problem, and that a contract comes with it unless it is an error.</summary>
    public static Problem Reports(this ReadResult result, ProblemKind kind, int line, int column, string words)
    {
        var problem = Assert.Single(result.Problems);
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
        Assert.Equal((kind, line, column), (problem.Kind, problem.Position.Line, problem.Position.Column));
        Assert.Equal(problem.IsError, result.Contract is null);
        return problem;
    }
}
