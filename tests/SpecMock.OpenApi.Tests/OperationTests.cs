namespace SpecMock.OpenApi.Tests;

public sealed class OperationTests
{
    [Fact]
    public void Operations_are_ordered_and_include_the_methods_of_3_2_but_no_webhooks()
    {
        var contract = Read(
                """
                openapi: 3.2.0
                webhooks: {ping: {post: {}}}
                paths:
                  /b/{y}: {get: {}}
                  /b/{x}: {query: {}, get: {callbacks: {done: {/c: {post: {}}}}}, additionalOperations: {COPY: {}}}
                  a{?page}: {put: }
                  x-note: {get: {}}
                """
            )
            .Clean();

        Assert.Equal(
            ["PUT /a", "COPY /b/{x}", "GET /b/{x}", "QUERY /b/{x}", "GET /b/{y}"],
            contract.Operations.Select(operation => operation.ToString())
        );
    }

    [Fact]
    public void Only_the_schemas_that_nothing_but_webhooks_uses_are_left_out()
    {
        var contract = Read(
                """
                openapi: 3.1.0
                webhooks: {ping: {post: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Ping'}}}}}}}
                paths: {/a: {get: {parameters: [{name: q, in: query, schema: {$ref: '#/components/schemas/Shared'}}]}}}
                components:
                  schemas:
                    Ping: {properties: {a: {$ref: '#/components/schemas/Shared'}, b: {$ref: '#/components/schemas/Detail'}}}
                    Detail: {items: {$ref: '#/components/schemas/Ping'}}
                    Shared: {type: string}
                    Unused: {type: string}
                """
            )
            .Clean();

        Assert.Equal(["Shared", "Unused"], contract.Components.Select(schema => schema.Name).Order());
    }

    [Fact]
    public void Parameters_follow_the_template_and_override_those_of_the_path()
    {
        var operation = Read(
                """
                openapi: 3.0.3
                paths:
                  /a/{first}/{second}.{third}:
                    parameters: [{name: q, in: query}, {name: X-Id, in: header}]
                    get:
                      parameters:
                        - {name: q, in: query, required: true}
                        - {name: x-id, in: header}
                        - {name: Authorization, in: header}
                        - {name: Third, in: path, schema: {type: boolean}}
                        - {name: second, in: path, schema: {type: integer}}
                        - {name: absent, in: path}
                """
            )
            .Clean()
            .OnlyOperation();

        Assert.Equal(
            ["first String True", "second Integer True", "third Boolean True", "q Any True", "x-id Any False"],
            operation.Parameters.Select(parameter => $"{parameter.Name} {parameter.Schema.Types} {parameter.Required}")
        );
    }

    [Theory]
    [InlineData("in: query", "Query Form True")]
    [InlineData("in: query, explode: false", "Query Form False")]
    [InlineData("in: query, style: deepObject, explode: 'true'", "Query DeepObject True")]
    [InlineData("in: query, style: pipeDelimited", "Query PipeDelimited False")]
    [InlineData("in: header", "Header Simple False")]
    [InlineData("in: cookie", "Cookie Form True")]
    [InlineData("in: cookie, style: cookie", "Cookie Cookie True")]
    public void A_parameter_has_the_default_style_of_its_location(string fields, string expected)
    {
        var parameter = Read(WithOperation($"parameters: [{{name: p, {fields}}}]")).Clean().OnlyOperation().Parameters[0];

        Assert.Equal(expected, $"{parameter.Location} {parameter.Style} {parameter.Explode}");
    }

    [Fact]
    public void A_parameter_may_be_described_by_content()
    {
        var parameter = Read(
                WithOperation("parameters: [{name: p, in: querystring, content: {application/json: {schema: {type: object}}}}]")
            )
            .Clean()
            .OnlyOperation()
            .Parameters[0];

        Assert.Equal(
            (ParameterLocation.QueryString, "application/json", JsonTypes.Object),
            (parameter.Location, parameter.ContentType, parameter.Schema.Types)
        );
    }

    [Fact]
    public void Responses_go_from_exact_to_default()
    {
        var operation = Read(
                WithOperation(
                    "responses: {default: {}, 2xx: {}, 404: Gone, 200: {headers: {Content-Type: {}, ETag: {required: true}}}, x-note: 1}"
                )
            )
            .Clean()
            .OnlyOperation();

        Assert.Equal(["200", "404", "2XX", "default"], operation.Responses.Select(response => response.Key));
        Assert.Equal([("ETag", true)], operation.Responses[0].Headers.Select(header => (header.Name, header.Required)));
    }

    [Theory]
    [InlineData("application/problem+json; charset=utf-8", "{}", "Json")]
    [InlineData("application/json", "{schema: {format: binary}}", "Json")]
    [InlineData("*/*", "{schema: {type: object}}", "Json")]
    [InlineData("*/*", "{schema: {type: string}}", "Text")]
    [InlineData("*/*", "{}", "Binary")]
    [InlineData("application/xml", "{schema: {type: object}}", "Text")]
    [InlineData("text/csv", "{schema: {type: string, format: binary}}", "Binary")]
    [InlineData("image/png", "{schema: {type: string}}", "Binary")]
    [InlineData("application/x-ndjson", "{}", "JsonLines")]
    [InlineData("multipart/form-data", "{}", "Multipart")]
    public void A_bodys_kind_comes_from_its_media_type_and_schema(string name, string fields, string kind) =>
        Assert.Equal(kind, Media(name, fields).Kind.ToString());

    [Theory]
    [InlineData("text/event-stream", "{schema: {properties: {text: {}}}}", true, true)]
    [InlineData("text/event-stream", "{schema: {properties: {event: {}, data: {}}}}", true, false)]
    [InlineData("text/event-stream", "{itemSchema: {type: object}}", true, false)]
    [InlineData("text/event-stream", "{schema: {type: string}}", false, false)]
    [InlineData("application/jsonl", "{schema: {type: object}}", true, false)]
    [InlineData("application/jsonl", "{schema: {type: array}}", false, false)]
    public void A_streams_schema_for_one_item_becomes_its_item_schema(string name, string fields, bool hasItem, bool isEventData)
    {
        var media = Media(name, fields);

        Assert.Equal((hasItem, hasItem, isEventData), (media.ItemSchema is not null, media.Schema == Schema.Any, media.ItemIsEventData));
    }

    [Fact]
    public void Examples_come_from_every_place_and_form()
    {
        var media = Media(
            "application/json",
            """{schema: {type: object}, example: '{"n": 1}', """
                + "examples: {a: {dataValue: {n: 2}}, b: {$ref: '#/x-b'}, c: {externalValue: c.json}}}"
        );

        Assert.Equal([null, "a", "b"], media.Examples.Select(example => example.Name));
        Assert.Equal("""{"n":1},{"n":2},{"n":3}""", media.Examples.Select(example => example.Value).Json());
    }

    [Fact]
    public void A_forms_fields_have_encodings()
    {
        var media = Media(
            "multipart/form-data",
            "{encoding: {a: {contentType: image/png}, b: {style: deepObject, explode: true}, c: {style: pipeDelimited}}}"
        );

        Assert.Equal(
            ["a image/png Form True", "b  DeepObject True", "c  PipeDelimited False"],
            media.Encodings.Select(field => $"{field.Name} {field.ContentType} {field.Style} {field.Explode}")
        );
    }

    [Fact]
    public void Servers_keep_their_variables_at_each_level()
    {
        var contract = Awkward("server-variables-and-base-path");

        Assert.Equal(["https://north.grain.test:8443/depot/v2/", "/sandbox"], contract.Servers.Select(server => server.DefaultUrl));
        Assert.Equal([0, 1], contract.Operations.Select(operation => operation.Servers.Count));
        Assert.Equal("/", Assert.Single(Read("openapi: 3.1.0").Clean().Servers).Url);
    }

    [Theory]
    [InlineData("summary: Inherits", "Cookie sid ")]
    [InlineData("security: [{token: [], key: []}, {oauth: [read]}]", "Cookie sid +Header Authorization Bearer|Header Authorization Bearer")]
    [InlineData("security: []", "")]
    [InlineData("security: [{key: []}, {}]", "")]
    [InlineData("security: [{tls: []}, {undefined: []}]", "")]
    public void Security_says_where_credentials_travel(string field, string expected)
    {
        const string Header = """
            openapi: 3.1.0
            security: [{key: []}]
            components:
              securitySchemes:
                key: {type: apiKey, in: cookie, name: sid}
                token: {type: http, scheme: bearer}
                oauth: {type: oauth2}
                tls: {type: mutualTLS}
            """;

        var security = Read(WithOperation(field, Header)).Clean().OnlyOperation().Security;

        Assert.Equal(
            expected,
            string.Join(
                "|",
                security.Select(all => string.Join("+", all.Select(scheme => $"{scheme.Location} {scheme.Name} {scheme.Prefix}")))
            )
        );
    }

    [Theory]
    [InlineData("parameters: [{name: p, in: body}]", 34, "'in' is 'body'")]
    [InlineData("parameters: [{in: query}]", 20, "no name")]
    [InlineData("parameters: [{name: p, in: query, style: csv}]", 48, "default style")]
    [InlineData("parameters: [{$ref: '#/nope'}]", 27, "leads nowhere")]
    [InlineData("parameters: {name: p}", 7, "Make it a list")]
    [InlineData("responses: {ok: {}}", 19, "no status")]
    [InlineData("responses: {200: {schema: {}}}", 25, "under 'content'")]
    [InlineData("requestBody: {content: {schema: {}}}", 31, "no media type")]
    public void A_flaw_costs_only_its_own_part_of_an_operation(string field, int column, string words)
    {
        var result = Read(WithOperation(field + "\noperationId: kept") + "\n    get: {responses: {200: {}}}");

        var problem = result.Reports(ProblemKind.DegradedOperation, 5, column, words);
        Assert.Contains("#/paths/~1a/post/", problem.Message);
        Assert.Equal("kept", result.Contract.Operations[1].Details.Id);
        Assert.Single(result.Contract.Operations[0].Details.Responses);
    }

    [Fact]
    public void A_response_that_was_not_found_may_have_any_body()
    {
        var result = Read(WithOperation("responses: {200: {$ref: '#/nope'}}"));

        result.Reports(ProblemKind.DegradedOperation, 5, 31, "leads nowhere");
        Assert.True(result.Contract.OnlyOperation().Responses[0].Content[0].Schema.IsDegraded);
    }

    private static MediaType Media(string name, string fields) =>
        Read(WithOperation($"requestBody: {{content: {{'{name}': {fields}}}}}") + "\nx-b: {value: {n: 3}}")
            .Clean()
            .OnlyOperation()
            .Body.Content[0];
}
