namespace SpecMock.Reading;

internal enum SchemaDialect
{
    Draft4,
    Swagger2,
    OpenApi30,

    /// <summary>Also that of OpenAPI 3.1 and 3.2.</summary>
    Draft202012,
}
