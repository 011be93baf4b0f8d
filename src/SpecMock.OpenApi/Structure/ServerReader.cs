using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace SpecMock.OpenApi.Structure;

internal sealed class ServerReader(Document document, LibraryReader library)
{
    public IReadOnlyList<Server> ReadDocumentServers()
    {
        var servers = document.IsSwagger ? FromHost() : Read(document.Root["servers"]);
        return servers.Count > 0 ? servers : [new Server("/", [])];
    }

    public List<Server> Read(Node? list)
    {
        var servers = new List<Server>();
        foreach (
            var item in document.IsSwagger ? []
            : list?["url"] is not null ? [list]
            : document.Items(list)
        )
        {
            if (item.Kind == NodeKind.String)
            {
                servers.Add(Complete(item.Text!, []));
            }
            else if (document.Object(item) is { } node && library.Read<OpenApiServer>(Skeleton(node), node) is { Url: { } url } server)
            {
                var variables = server.Variables?.Select(entry => new ServerVariable(
                    entry.Key,
                    entry.Value.Default ?? "",
                    entry.Value.Enum ?? []
                ));
                servers.Add(Complete(url, [.. variables ?? []]));
            }
        }

        return servers;
    }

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
        variables.AddRange([
            .. Template.NamesIn(url).Except(variables.Select(variable => variable.Name)).Select(name => new ServerVariable(name, name, [])),
        ]);
        return new Server(url.Length == 0 ? "/" : url, variables);
    }
}
