using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Structure;

/// <summary>
/// One operation as Microsoft.OpenApi gets it: references resolved, inherited fields filled in, flawed parts left out,
/// and no schemas or examples, which the library would not keep exactly. Each part's description is a marker
/// that leads back to its node, where those and its position are found.
/// </summary>
internal sealed class OperationSkeleton(Document document)
{
    private static readonly Regex StatusKey = new(@"\A[1-9](?:[0-9][0-9]|XX)\z");
    private static readonly string[] Styles =
    [
        "simple",
        "form",
        "label",
        "matrix",
        "spaceDelimited",
        "pipeDelimited",
        "deepObject",
        "cookie",
    ];

    private readonly List<Node> sources = [];

    /// <summary>The node behind the description of a parameter, request body, response or header.</summary>
    public Node SourceOf(string? marker) => sources[int.Parse(marker!, CultureInfo.InvariantCulture)];

    public JsonObject Build(Node operation, Node? sharedParameters)
    {
        var parameters = new ParameterList(document, sharedParameters, operation["parameters"]);
        var skeleton = new JsonObject
        {
            ["parameters"] = new JsonArray([.. parameters.Entries.Select(entry => Parameter(entry.Node, entry.Location))]),
            ["responses"] = Responses(operation["responses"]),
        };
        CopyText(operation, skeleton, "operationId");
        CopyText(operation, skeleton, "summary");
        CopyText(operation, skeleton, "description");
        CopyFlag(operation, skeleton, "deprecated");
        if (document.IsSwagger)
        {
            skeleton["consumes"] = ToArray(SwaggerMedia.Consumes(document.Root, operation, parameters.FormFields));
            skeleton["produces"] = ToArray(SwaggerMedia.Produces(document.Root, operation));
        }
        else if (operation["requestBody"] is { } body)
        {
            var node = document.Object(body);
            skeleton["requestBody"] = node is null ? Unknown(body) : CopyFlag(node, WithContent(node), "required");
        }

        return skeleton;
    }

    public JsonObject MediaType(Node entry)
    {
        var encodings = new JsonObject();
        foreach (var field in document.Members(document.Object(entry)?["encoding"]).Where(field => field.IsObject))
        {
            document.Context.Spend(field);

            // The library explodes by default only when the style is spelled out.
            var encoding = CopyStyle(field, new JsonObject { ["style"] = "form" });
            CopyText(field, encoding, "contentType");
            encodings[field.Key] = encoding;
        }

        return new JsonObject { ["encoding"] = encodings };
    }

    private static JsonArray ToArray(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static void CopyText(Node source, JsonObject target, string key)
    {
        if (source[key]?.Text is { } text)
        {
            target[key] = text;
        }
    }

    private static JsonObject CopyFlag(Node source, JsonObject target, string key)
    {
        if (source[key].AsBoolean() is { } flag)
        {
            target[key] = flag;
        }

        return target;
    }

    private JsonObject Marked(Node source)
    {
        sources.Add(source);
        return new JsonObject { ["description"] = (sources.Count - 1).ToString(CultureInfo.InvariantCulture) };
    }

    /// <summary>A body that could not be read may be anything, which is safer to assume than that there is none.</summary>
    private JsonObject Unknown(Node source)
    {
        var skeleton = Marked(source);
        if (!document.IsSwagger && source.Find("$ref") is not null)
        {
            skeleton["content"] = new JsonObject { ["*/*"] = new JsonObject() };
        }

        return skeleton;
    }

    private JsonObject Parameter(Node node, string location)
    {
        var skeleton = Value(node);
        skeleton["name"] = node["name"]?.Text ?? location;
        skeleton["in"] = location;
        if (location == "formData")
        {
            // The library builds the form from its fields' schemas, so each needs one.
            skeleton["type"] = "string";
        }

        return CopyFlag(node, skeleton, "required");
    }

    /// <summary>What parameters and headers have in common.</summary>
    private JsonObject Value(Node node) => document.IsSwagger ? Marked(node) : CopyStyle(node, Marked(node));

    private JsonObject CopyStyle(Node source, JsonObject target)
    {
        if (source["style"] is { } style)
        {
            if (Array.Find(Styles, known => known.Equals(style.Text, StringComparison.OrdinalIgnoreCase)) is { } name)
            {
                target["style"] = name;
            }
            else
            {
                document.Warn(
                    style,
                    $"'style' is {Excerpt.Describe(style)}, so the default style is used. Make it one of {string.Join(", ", Styles)}."
                );
            }
        }

        return CopyFlag(source, target, "explode");
    }

    private JsonObject Responses(Node? section)
    {
        var responses = new JsonObject();
        foreach (var entry in document.Members(section).Where(entry => !entry.IsExtension()))
        {
            var status = entry.Key.Trim().ToUpperInvariant();
            var key = status == "DEFAULT" ? Contracts.Response.DefaultKey : status;
            if (key != Contracts.Response.DefaultKey && !StatusKey.IsMatch(key))
            {
                document.Warn(
                    entry,
                    $"{Excerpt.Quote(entry.Key)} is no status, so this response is left out. "
                        + "Use a code such as 404, a range such as 4XX, or default."
                );
            }
            else if (responses.ContainsKey(key))
            {
                document.Context.Warn(
                    ProblemKind.Ambiguous,
                    entry,
                    $"The response {key} is described twice, and this description is left out. Remove one of them."
                );
            }
            else
            {
                var response = entry.Text is null ? document.Object(entry) : null;
                responses[key] = response is null ? Unknown(entry) : Response(response);
            }
        }

        return responses;
    }

    private JsonObject Response(Node node)
    {
        var skeleton = document.IsSwagger ? Marked(node) : WithContent(node);
        if (document.IsSwagger && node["schema"] is not null)
        {
            skeleton["schema"] = new JsonObject();
        }

        if (node[document.IsSwagger ? "content" : "schema"] is { } misplaced)
        {
            var remedy = document.IsSwagger
                ? "Swagger 2.0 has 'schema' directly in the response"
                : "OpenAPI 3 has the schema under 'content' and a media type";
            document.Warn(misplaced, $"'{misplaced.Key}' does not belong here, so this body is left out. {remedy}.");
        }

        var headers = new JsonObject();
        foreach (var entry in document.Members(node["headers"]))
        {
            // The media type says it already (OpenAPI 3.1, Response Object).
            var isContentType = entry.Key.Equals("Content-Type", StringComparison.OrdinalIgnoreCase);
            if (entry.Key.Length > 0 && !isContentType && document.Object(entry) is { } header)
            {
                headers[entry.Key] = document.IsSwagger ? Value(header) : CopyFlag(header, Value(header), "required");
            }
        }

        skeleton["headers"] = headers;
        return skeleton;
    }

    private JsonObject WithContent(Node owner)
    {
        var content = new JsonObject();
        foreach (var entry in document.Members(owner["content"]).Where(entry => !entry.IsExtension() || entry.Key.Contains('/')))
        {
            if (!entry.Key.Contains('/'))
            {
                document.Warn(
                    entry,
                    $"{Excerpt.Quote(entry.Key)} is no media type, so this body may be anything. "
                        + $"Put the schema under a type such as {MediaTypes.Json}."
                );
                content["*/*"] = new JsonObject();
                continue;
            }

            content[entry.Key] = MediaType(entry);
        }

        var skeleton = Marked(owner);
        skeleton["content"] = content;
        return skeleton;
    }
}
