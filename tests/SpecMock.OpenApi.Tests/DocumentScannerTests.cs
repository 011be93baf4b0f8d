namespace SpecMock.OpenApi.Tests;

public sealed class DocumentScannerTests
{
    [Theory]
    [InlineData("a.yaml", "info:\n  title: A\n\"openapi\": 3.1.0", true)]
    [InlineData("a.yaml", "# A\nswagger:\n  '2.0'", true)]
    [InlineData("a.yaml", "info:\n\ttitle: \"A\nopenapi: three", true)]
    [InlineData("a.yaml", "{info: {url: http://a.test}, openapi: 3.1.0}", true)]
    [InlineData("a.json", """{"info": {"title": "\"{"}, "openapi": "3.1.0" """, true)]
    [InlineData("a.json", "{\"info\": {\"title\": \"A\n},\n\"swagger\": \"2.0\"}", true)]
    [InlineData("a.txt", "openapi: 3.1.0", false)]
    [InlineData("a.yaml", "tools:\n  openapi: 3.1.0", false)]
    [InlineData("a.yaml", "swagger:\n  enabled: true", false)]
    [InlineData("a.yaml", "# openapi: 3.1.0", false)]
    [InlineData("a.json", """{"Swagger": {"Title": "A"}, "swagger": {"on": true}, "openapi": true}""", false)]
    [InlineData("a.json", """{"links": {"openapi": "3.1.0"}, "kind": "openapi"}""", false)]
    [InlineData("a.json", """[{"openapi": "3.1.0"}]""", false)]
    [InlineData("a.json", "", false)]
    public void A_document_has_a_version_at_its_top_level(string name, string text, bool expected) =>
        Assert.Equal(expected, DocumentScanner.IsDocument(name, text));

    [Theory]
    [InlineData("$ref: pet.yaml#/Pet", "pet.yaml")]
    [InlineData("$ref: ../my%20pet.yaml # A pet", "../my pet.yaml")]
    [InlineData("a: {$ref: pet, b: 1}", "pet")]
    [InlineData("$ref: paths/pets_{id}.yaml", "paths/pets_{id}.yaml")]
    [InlineData("'$ref' : 'it''s.yaml'", "it's.yaml")]
    [InlineData("$ref: >-\n  models/pet.yaml", "models/pet.yaml")]
    [InlineData("$ref: # A pet\n  &pet models\\pet.yaml", "models/pet.yaml")]
    [InlineData("x-pet: &pet pet.yaml\n$ref: *pet", "pet.yaml")]
    [InlineData("""{"$ref":"models\/p\u0065t.json#\/Pet"}""", "models/pet.json")]
    [InlineData("discriminator:\n  mapping:\n    dog: ./dog.yaml#/Dog", "dog.yaml")]
    public void Every_spelling_of_a_reference_is_found(string text, string file) =>
        Assert.Contains(FullPath(file), DocumentScanner.ReferencedFiles(FullPath("api.yaml"), text));

    [Fact]
    public void Pointers_URLs_and_the_file_itself_are_not_reported() =>
        Assert.Empty(
            DocumentScanner.ReferencedFiles(
                FullPath("api.yaml"),
                "- $ref: '#/a'\n- $ref: https://a.test/b.yaml\n- $ref: api.yaml#/a\n- $ref: {type: string}"
            )
        );
}
