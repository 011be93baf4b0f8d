using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads <c>servers</c>, or the host, base path and schemes of Swagger 2.0.</summary>
internal sealed class ServerReader(Document document, LibraryReader library)
{
    public IReadOnlyList<Server> ReadDocumentServers()
    {
        var servers = document.IsSwagger ? FromHost() : Read(document.Root["servers"]);
        return servers.Count > 0 ? servers : [new Server("/", [])];
    }

    public List<Server> Read(Node? list)
    {
        if (document.IsSwagger)
        {
            return [];
        }

        var isLoneServer = list?["url"] is not null;
        var items = isLoneServer ? [list!] : document.Items(list);
        return [.. items.Select(ReadServer).OfType<Server>()];
    }

    private Server? ReadServer(Node item)
    {
        if (item.Kind == NodeKind.String)
        {
            return Complete(item.Text!, []);
        }

        if (document.Object(item) is not { } node || library.Read<OpenApiServer>(Skeleton(node), node) is not { Url: { } url } server)
        {
            return null;
        }

        var variables = server.Variables?.Select(entry => ToVariable(entry.Key, entry.Value)) ?? [];
        return Complete(url, [.. variables]);
    }

    private static ServerVariable ToVariable(string name, OpenApiServerVariable variable) =>
        new(name, variable.Default ?? "", variable.Enum ?? []);

    private JsonObject Skeleton(Node server)
    {
        var variables = new JsonObject();
        foreach (var variable in document.Members(server["variables"]))
        {
            var allowed = variable["enum"].AsList().Select(value => value.Text).OfType<string>().ToList();
            variables[variable.Key] = new JsonObject
            {
                ["default"] = variable["default"]?.Text ?? variable.Text ?? allowed.FirstOrDefault() ?? variable.Key,
                ["enum"] = new JsonArray([.. allowed.Select(value => (JsonNode)value)]),
            };
        }

        return new JsonObject { ["url"] = server["url"]?.Text ?? "/", ["variables"] = variables };
    }

    /// <summary>The library would refuse a templated host and mangle a base path that is a URL, and both occur.</summary>
    private List<Server> FromHost()
    {
        var host = document.Root["host"]?.Text?.Trim().TrimEnd('/') ?? "";
        var basePath = document.Root["basePath"]?.Text?.Trim() ?? "";
        if (basePath.Contains("://"))
        {
            return [Complete(basePath, [])];
        }

        var url = host + (basePath is [] or ['/', ..] ? basePath : "/" + basePath);
        if (host.Length == 0 || host.Contains("://"))
        {
            return [Complete(url, [])];
        }

        var schemes = document
            .Root["schemes"]
            .AsList()
            .Select(scheme => scheme.Text?.ToLowerInvariant())
            .Where(scheme => scheme is "http" or "https");
        return [.. schemes.Distinct().DefaultIfEmpty("https").Select(scheme => Complete($"{scheme}://{url}", []))];
    }

    /// <summary>Lets a variable that the document forgot to declare take any value, so that the default URL has no braces.</summary>
    private static Server Complete(string url, List<ServerVariable> variables)
    {
        url = url.Trim().Replace("{{", "{").Replace("}}", "}");
        var undeclared = Template.NamesIn(url).Except(variables.Select(variable => variable.Name)).ToList();
        variables.AddRange(undeclared.Select(name => new ServerVariable(name, name, [])));
        return new Server(url.Length == 0 ? "/" : url, variables);
    }
}
