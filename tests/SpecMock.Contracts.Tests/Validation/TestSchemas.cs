using System.Text.Json;
using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Contracts.Tests;

/// <summary>Reads schemas and values written with single quotes, which need no escaping in C#.</summary>
internal static class TestSchemas
{
    public static Schema Read(string schema, SchemaDialect dialect = SchemaDialect.Draft202012) =>
        StandaloneSchema.Read(schema.Replace('\'', '"'), dialect, _ => null);

    public static JsonElement Value(string json) => JsonText.Parse(json.Replace('\'', '"'));

    public static bool Accepts(string schema, string value, Direction direction = Direction.Either) =>
        Accepts(Read(schema), Value(value), new ValidationOptions(direction));

    /// <summary>Also checks that the explaining pass agrees with the judging one.</summary>
    public static bool Accepts(Schema schema, JsonElement value, ValidationOptions options)
    {
        var isValid = SchemaValidator.IsValid(schema, value, options);
        Assert.Equal(isValid, SchemaValidator.Validate(schema, value, options).Count == 0);
        return isValid;
    }

    public static Contract ReadDocument(string path) =>
        DocumentReader
            .Read(path, file => File.Exists(file) ? File.ReadAllText(file) : null, new ReadOptions(), CancellationToken.None)
            .Contract;

    /// <summary>
    /// The schemas under <c>components</c> of an OpenAPI 3.0 document, by name. A <c>#/</c> in a reference is short for their path.
    /// </summary>
    public static Dictionary<string, Schema> ReadComponents(string schemas)
    {
        var document =
            "{'openapi':'3.0.3','info':{'title':'t','version':'1'},'paths':{},'components':{'schemas':"
            + schemas.Replace("#/", "#/components/schemas/")
            + "}}";
        var contract = DocumentReader
            .Read(Repository.PathOf("inline.json"), _ => document.Replace('\'', '"'), new ReadOptions(), CancellationToken.None)
            .Contract;
        return contract.Components.ToDictionary(schema => schema.Name);
    }
}
