using SpecMock.OpenApi;
using Xunit.Abstractions;

namespace SpecMock.Generator.Tests;

public class TypeCoverageTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void Under_half_a_percent_of_real_schemas_fall_back_to_untyped_json()
    {
        var (schemas, fallbacks) = (0, 0);
        foreach (var document in Corpus.RealDocuments)
        {
            var types = Map(Repository.Corpus("real/" + document), path => File.Exists(path) ? File.ReadAllText(path) : null);
            schemas += types.SchemaCount;
            fallbacks += types.Fallbacks.Count;
            types.Fallbacks.ToList().ForEach(schema => output.WriteLine(schema.Position.ToString()));
        }

        output.WriteLine($"{fallbacks} of {schemas} schemas in {Corpus.RealDocuments.Length} documents");
        Assert.Equal(30, Corpus.RealDocuments.Length);
        Assert.InRange(fallbacks, 0, schemas / 200);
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
