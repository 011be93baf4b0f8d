using SpecMock.OpenApi;

namespace SpecMock.Generator.Tests;

public class TypeCoverageTests
{
    // These are the figures in docs/models.md.
    [CorpusFact]
    public void No_real_schema_falls_back_to_untyped_json()
    {
        var schemaCount = 0;
        var fallbacks = new List<string>();
        foreach (var document in Corpus.RealDocuments)
        {
            var types = Map(Repository.Corpus("real/" + document), path => File.Exists(path) ? File.ReadAllText(path) : null);
            schemaCount += types.SchemaCount;
            fallbacks.AddRange(types.Fallbacks.Select(schema => schema.Position.ToString()));
        }

        Assert.Empty(fallbacks);
        Assert.Equal(30, Corpus.RealDocuments.Length);
        Assert.Equal(48_596, schemaCount);
    }

    [Fact]
    public void A_flawed_schema_and_a_list_of_itself_count_as_fallbacks_but_a_free_form_value_does_not()
    {
        var types = Map(Path.GetFullPath("/shop.yaml"), _ => """
                openapi: 3.1.0
                components:
                  schemas:
                    Box:
                      properties:
                        flawed: {$ref: '#/nowhere'}
                        anything: {}
                    Nest: {type: array, items: {$ref: '#/components/schemas/Nest'}}
                """);

        Assert.Equal([6, 8], types.Fallbacks.Select(schema => schema.Position.Line).Order());
    }

    private static TypeMapper Map(string path, Func<string, string?> read)
    {
        var types = new TypeMapper();
        MockSpec.Build(
            DocumentReader.Read(path, read, new ReadOptions(), default).Contract!,
            new MockNames("Any", "Tests"),
            null,
            types,
            default
        );
        return types;
    }
}
