using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Location = SpecMock.Contracts.ParameterLocation;

namespace SpecMock.OpenApi.Structure;

/// <summary>Reads the security schemes, and which of them each operation asks for.</summary>
internal sealed class SecurityReader
{
    private readonly Document document;
    private readonly LibraryReader library;

    /// <summary>Null for a scheme that leaves no trace in a request, such as mutual TLS, or that is flawed.</summary>
    private readonly SortedDictionary<string, SecurityScheme?> schemes = new(StringComparer.Ordinal);

    private readonly Dictionary<Node, IReadOnlyList<IReadOnlyList<SecurityScheme>>> requirements = [];

    public SecurityReader(Document document, LibraryReader library)
    {
        this.document = document;
        this.library = library;
        foreach (var entry in document.Components("securitySchemes", "securityDefinitions")?.Members ?? [])
        {
            var node = entry.Reference is { } reference ? document.Resolver.TryFind(reference) : entry;
            schemes[entry.Key] = node is null ? null : ReadScheme(entry.Key, node);
        }
    }

    public IReadOnlyList<SecurityScheme> Schemes => [.. schemes.Values.OfType<SecurityScheme>()];

    public IReadOnlyList<IReadOnlyList<SecurityScheme>> RequirementsOf(Node? operation)
    {
        if ((operation?["security"] ?? document.Root["security"]) is not { } list)
        {
            return [];
        }

        if (!requirements.TryGetValue(list, out var alternatives))
        {
            // An alternative that asks for nothing makes the others optional.
            var read = list.AsList().Select(ReadAlternative).ToList();
            alternatives = read.Exists(alternative => alternative.Count == 0) ? [] : read;
            requirements[list] = alternatives;
        }

        return alternatives;
    }

    /// <summary>
    /// A scheme that is not defined says nothing about where its credential travels, so there is nothing to check or to lose.
    /// </summary>
    private List<SecurityScheme> ReadAlternative(Node alternative)
    {
        var entries = alternative.Text is null ? alternative.Members : [alternative];
        return [.. entries.Select(Find).OfType<SecurityScheme>().OrderBy(scheme => scheme.Id, StringComparer.Ordinal)];
    }

    private SecurityScheme? Find(Node entry)
    {
        var isLoneName = entry.Parent is not { IsObject: true } || entry.Key == "security";
        var name = isLoneName ? entry.Text ?? "" : entry.Key;
        if (!schemes.ContainsKey(name) && name.IndexOfAny(['#', '/', '.']) >= 0)
        {
            // OpenAPI 3.2 lets a URI stand for the name.
            var reference = new Node(NodeKind.String, entry.File, entry.Offset, entry.Length, name);
            if (document.Resolver.TryFind(reference) is { } target && document.Resolver.Follow(target) is { } definition)
            {
                schemes[name] = ReadScheme(name, definition);
            }
        }

        return schemes.TryGetValue(name, out var scheme) ? scheme : null;
    }

    private SecurityScheme? ReadScheme(string id, Node node)
    {
        var scheme = Skeleton(node) is { } skeleton ? library.Read<OpenApiSecurityScheme>(skeleton, node) : null;
        switch (scheme)
        {
            case { Type: SecuritySchemeType.ApiKey, Name: { Length: > 0 } name, In: { } place }:
                return new SecurityScheme(id, LibraryTerms.ToLocation(place), name, prefix: null);
            case { Type: SecuritySchemeType.Http, Scheme: { Length: > 0 } word }:
                return InAuthorization(id, char.ToUpperInvariant(word[0]) + word.Substring(1).ToLowerInvariant());
            case { Type: SecuritySchemeType.OAuth2 or SecuritySchemeType.OpenIdConnect }:
                return InAuthorization(id, "Bearer");
            default:
                return null;
        }
    }

    private static SecurityScheme InAuthorization(string id, string prefix) => new(id, Location.Header, "Authorization", prefix);

    /// <summary>Only what says where the credential travels; flows and their URLs mean nothing to a mock.</summary>
    private JsonObject? Skeleton(Node node)
    {
        var place = node["in"]?.Text?.ToLowerInvariant();
        return node["type"]?.Text?.ToLowerInvariant() switch
        {
            "apikey" when place is "header" or "query" or "cookie" => new JsonObject
            {
                ["type"] = "apiKey",
                ["in"] = place,
                ["name"] = node["name"]?.Text ?? "",
            },
            "basic" when document.IsSwagger => new JsonObject { ["type"] = "basic" },
            "http" or "basic" when !document.IsSwagger => new JsonObject
            {
                ["type"] = "http",
                ["scheme"] = node["scheme"]?.Text ?? "basic",
            },
            "oauth2" or "openidconnect" => new JsonObject { ["type"] = "oauth2" },
            _ => null,
        };
    }
}
