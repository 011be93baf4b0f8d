using SpecMock.OpenApi.Overlays;
using SpecMock.OpenApi.Profiles;
using SpecMock.Reading.References;
using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads the top level of a document, and puts the contract together.</summary>
internal static class ContractReader
{
    public static Contract Read(OverlaidDocument files, ReadOptions options, ReadContext context)
    {
        var root = files.Root;
        var dialect = DialectOf(root);
        var resources = new ResourceIndex(dialect);
        resources.Add(root, null);
        var resolver = new ReferenceResolver(resources, (reference, address, _) =>
            resources.Add(files.LoadReferenced(reference, address), null)
        );
        var document = new Document(root, dialect == SchemaDialect.Swagger2, resolver, context);

        var components = new ComponentIndex(document.Components("schemas", "definitions"), resolver);
        var schemas = new SchemaReader(dialect, isLenient: true, components, resolver, context);
        var filter = new PathFilter(options);
        var library = new LibraryReader(document);
        var security = new SecurityReader(document, library);
        var servers = new ServerReader(document, library);
        var operations = new PathsReader(document, filter, servers, new OperationReader(document, library, schemas, security)).Read();
        var webhooks = WebhookPlaces.Of(root, resolver);
        bool IsOnlyForWebhooks(Node component) => webhooks.Contains(component) && !schemas.HasRead(component);

        // With a filter, only what the kept operations reach gets a model.
        var wanted = filter.IsEmpty ? components.All.Where(component => !IsOnlyForWebhooks(component)).ToList() : [];
        Schema[] named = [.. wanted.Select(schemas.ReadComponent)];
        ChainLimit.Check(schemas.All);
        ClosedFamilies.Open(schemas.All);

        var info = root["info"] is { Reference: { } moved } ? resolver.TryFind(moved) : root["info"];
        var contract = new Contract
        {
            Title = info?["title"]?.Text ?? "",
            Description = info?["description"]?.Text,
            Servers = servers.ReadDocumentServers(),
            SecuritySchemes = security.Schemes,
            Operations = operations,
            Components = named,
        };
        ProfileChoice.Apply(contract, schemas.All, root, options.Profile);
        return contract;
    }

    private static SchemaDialect DialectOf(Node root)
    {
        var version = root["openapi"]
            ?? root["swagger"]
            ?? throw ProblemException.At(
                ProblemKind.NotOpenApi,
                root.Find("openapi") ?? root.Find("swagger") ?? root,
                "The file gives no OpenAPI version. Start it with 'openapi: 3.1.0', or with the version that it follows."
            );

        return (version.Key, version.Text?.Trim().Split('.', '-')) switch
        {
            ("swagger", ["2"] or ["2", "0", ..]) => SchemaDialect.Swagger2,
            ("openapi", ["3"] or ["3", "0", ..]) => SchemaDialect.OpenApi30,
            ("openapi", ["3", "1" or "2", ..]) => SchemaDialect.Draft202012,
            _ => throw ProblemException.At(
                ProblemKind.NotOpenApi,
                version,
                $"'{version.Key}' is {Excerpt.Describe(version)}, which is no supported version. "
                    + "Use 'swagger: \"2.0\"', or 'openapi' with 3.0, 3.1 or 3.2."
            ),
        };
    }
}
