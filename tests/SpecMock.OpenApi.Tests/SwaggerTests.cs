namespace SpecMock.OpenApi.Tests;

public sealed class SwaggerTests
{
    [Theory]
    [InlineData("host: a.test:8080\nbasePath: /v1\nschemes: [http, wss, https]", "http://a.test:8080/v1 https://a.test:8080/v1")]
    [InlineData("host: a.test", "https://a.test")]
    [InlineData("host: '{tenant}.a.test'", "https://tenant.a.test")]
    [InlineData("basePath: v1", "/v1")]
    [InlineData("basePath: https://a.test/v1", "https://a.test/v1")]
    public void Servers_come_from_the_host_and_base_path(string fields, string urls) =>
        Assert.Equal(urls.Split(' '), Read("swagger: '2.0'\n" + fields).Clean().Servers.Select(server => server.DefaultUrl));

    [Theory]
    [InlineData("", "Form False")]
    [InlineData("multi", "Form True")]
    [InlineData("ssv", "SpaceDelimited False")]
    [InlineData("tsv", "TabDelimited False")]
    [InlineData("pipes", "PipeDelimited False")]
    public void A_collection_format_is_a_style(string format, string expected)
    {
        var operation = Operation(
            $"parameters: [{{name: q, in: query, type: array, collectionFormat: {format} }}, "
                + $"{{name: f, in: formData, type: array, collectionFormat: {format} }}]"
        );

        var field = operation.Body.Content[0].Encodings[0];
        Assert.Equal(expected, $"{operation.Parameters[0].Style} {operation.Parameters[0].Explode}");
        Assert.Equal(expected, $"{field.Style} {field.Explode}");
    }

    [Fact]
    public void A_body_parameter_is_the_body_of_each_type_consumed()
    {
        var operation = Operation(
            "parameters: [{$ref: '#/parameters/pet'}]",
            "consumes: [application/xml, application/json]\nparameters: {pet: {in: body, required: true, schema: {type: object}}}"
        );

        Assert.Empty(operation.Parameters);
        Assert.True(operation.Body.Required);
        Assert.Equal(
            [("application/json", JsonTypes.Object), ("application/xml", JsonTypes.Object)],
            operation.Body.Content.Select(media => (media.Name, media.Schema.Types))
        );
    }

    [Fact]
    public void Form_fields_become_one_object()
    {
        var upload = Awkward("swagger2-formdata-file").Operations.Single(operation => operation.Path == "/takes").Details;

        var form = Assert.Single(upload.Body.Content);
        Assert.Equal((BodyKind.Multipart, "binary"), (form.Kind, form.Schema.Property("audio").Format));
        Assert.Equal(["audio", "title"], form.Schema.Required);
        Assert.Equal(("audio/wav", BodyKind.Binary), (upload.Responses[0].Content[0].Name, upload.Responses[0].Content[0].Kind));
    }

    [Fact]
    public void A_form_does_not_inherit_the_documents_JSON() =>
        Assert.Equal(
            BodyKind.Form,
            Assert
                .Single(Operation("parameters: [{name: a, in: formData, type: string}]", "consumes: [application/json]").Body.Content)
                .Kind
        );

    [Fact]
    public void A_response_has_a_body_only_with_a_schema_or_an_example()
    {
        var responses = Operation(
            """
            responses:
              200: {schema: {type: string}, examples: {application/json: 1.10}, headers: {X-Left: {type: integer}}}
              201: {examples: {text/plain: Done}}
              204: {description: Nothing}
            """
        ).Responses;

        Assert.Equal(
            ["application/json \"1.10\"", "text/plain \"Done\""],
            responses.SelectMany(response => response.Content).Select(media => $"{media.Name} {media.Examples[0].Value.GetRawText()}")
        );
        Assert.Equal(JsonTypes.Integer, responses[0].Headers[0].Schema.Types);
    }

    [Fact]
    public void Basic_authentication_is_a_header() =>
        Assert.Equal(
            "Basic",
            Assert.Single(Read("swagger: '2.0'\nsecurityDefinitions: {b: {type: basic}}").Clean().SecuritySchemes).Prefix
        );

    private static OperationDetails Operation(string fields, string topLevel = "") =>
        Read(WithOperation(fields, "swagger: '2.0'\n" + topLevel)).Clean().OnlyOperation();
}
