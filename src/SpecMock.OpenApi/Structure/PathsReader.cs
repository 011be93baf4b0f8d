using System.Text.RegularExpressions;

namespace SpecMock.OpenApi.Structure;

/// <summary>Finds the operations under <c>paths</c>. Webhooks and callbacks are requests that the API sends, so they are none.</summary>
internal sealed class PathsReader(Document document, PathFilter filter, ServerReader servers, OperationReader operations)
{
    private static readonly Regex MethodToken = new(@"\A[A-Za-z0-9!#$%&'*+.^_`|~-]+\z");

    // Spring HATEOAS and API Blueprint leave RFC 6570 query expansions, as in /users{?page}, which are no part of the path.
    private static readonly Regex QueryExpansion = new(@"\{[?&][^{}]*\}");

    public List<Operation> Read()
    {
        var section = document.Root["paths"];
        if (section is { IsObject: false } and not { IsArray: true, Count: 0 })
        {
            throw ProblemException.At(
                ProblemKind.NotOpenApi,
                section,
                $"'paths' is {Excerpt.Describe(section)}. Make it an object with a key for each path, such as /users."
            );
        }

        var found = new Dictionary<(string Path, string Method), Operation>();
        ReadSection(section, found);

        // AutoRest's place for paths that differ only in their query.
        ReadSection(document.Root["x-ms-paths"], found);
        filter.ReportUnused(section ?? document.Root, document.Context);
        return
        [
            .. found
                .Values.OrderBy(operation => operation.IsFromExtension)
                .ThenBy(operation => operation.Path, StringComparer.Ordinal)
                .ThenBy(operation => operation.Method, StringComparer.Ordinal),
        ];
    }

    private void ReadSection(Node? section, Dictionary<(string, string), Operation> found)
    {
        var entries = document.Members(section).Where(entry => !entry.IsExtension());
        foreach (var entry in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            var path = QueryExpansion.Replace(entry.Key.Trim(), "");
            path = path.StartsWith("/", StringComparison.Ordinal) ? path : "/" + path;
            if (filter.Keeps(path) && document.Object(entry) is { } item)
            {
                ReadPathItem(path, entry, item, section!.IsExtension(), found);
            }
        }
    }

    private void ReadPathItem(string path, Node entry, Node item, bool isFromExtension, Dictionary<(string, string), Operation> found)
    {
        // A path item may have fields of its own beside its $ref.
        var fields = entry == item ? item.Members : [.. entry.Members, .. item.Members.Where(member => entry[member.Key] is null)];
        var shared = entry["parameters"] ?? item["parameters"];
        foreach (var field in OperationsAmong(fields))
        {
            var method = field.Key.ToUpperInvariant();
            if (found.ContainsKey((path, method)) && isFromExtension)
            {
                continue;
            }

            if (found.ContainsKey((path, method)))
            {
                document.Context.Warn(
                    ProblemKind.Ambiguous,
                    field,
                    $"{method} {Excerpt.OneLine(path)} is described twice, and this description is left out. Remove one of them."
                );
                continue;
            }

            var node = document.Object(field);
            var details = operations.Read(path, field, node, shared);
            var ownServers = servers.Read(node?["servers"]);
            var applying = ownServers.Count > 0 ? ownServers : servers.Read(entry["servers"] ?? item["servers"]);
            found[(path, method)] = new Operation(method, path, applying, () => details)
            {
                SpanningParameters = IndexesOfSpanning(details.Parameters),
                IsFromExtension = isFromExtension,
            };
        }
    }

    private static bool IsFixedMethod(string key) =>
        key is "get" or "put" or "post" or "delete" or "options" or "head" or "patch" or "trace" or "query";

    /// <summary>An operation under a misspelt method, or a path that is indented too far.</summary>
    private static bool LooksMisplaced(Node field)
    {
        if (field.Key == "additionalOperations" || field.IsExtension())
        {
            return false;
        }

        return field["responses"] is not null || field.Key.StartsWith("/", StringComparison.Ordinal);
    }

    private static List<int> IndexesOfSpanning(IReadOnlyList<Parameter> parameters) =>
        [.. Enumerable.Range(0, parameters.Count).Where(index => parameters[index].SpansSegments)];

    private IEnumerable<Node> OperationsAmong(IReadOnlyList<Node> fields)
    {
        foreach (var field in fields)
        {
            if (IsFixedMethod(field.Key.ToLowerInvariant()))
            {
                yield return field;
            }
            else if (LooksMisplaced(field))
            {
                document.Warn(
                    field,
                    $"{Excerpt.Quote(field.Key)} is no method of a path item, so what it describes is left out. "
                        + "Check its spelling and indentation."
                );
            }
        }

        foreach (var field in document.Members(fields.FirstOrDefault(field => field.Key == "additionalOperations")))
        {
            if (MethodToken.IsMatch(field.Key))
            {
                yield return field;
            }
            else
            {
                document.Warn(
                    field,
                    $"{Excerpt.Quote(field.Key)} cannot be an HTTP method, so this operation is left out. Use a single word."
                );
            }
        }
    }
}
