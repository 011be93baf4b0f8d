namespace SpecMock;

/// <summary>Shows what was inferred, so that a user can judge and correct it.</summary>
internal static class ResourceReport
{
    public static string Of(ResourceMap map, Func<FakeResource, int> countItems) =>
        map.Resources.Count == 0
            ? "No resources were found in the document."
            : string.Join('\n', map.Resources.SelectMany(resource => LinesOf(resource, countItems(resource))));

    private static IEnumerable<string> LinesOf(FakeResource resource, int count)
    {
        string?[] facts =
        [
            resource.Id is null ? "no id member" : $"id in {resource.Id}",
            resource.Ancestors.Count == 0 ? null : $"under {resource.Ancestors[^1].Path}",
            resource.IsTenant ? "taken to exist as a parent" : null,
            resource.IsOnlyListed ? "answered once it has items" : null,
            count switch
            {
                0 => null,
                1 => "1 item",
                _ => FormattableString.Invariant($"{count} items"),
            },
        ];
        var operations = resource.Operations.OrderBy(operation => operation.Action).Select(LineOf);
        return operations.Prepend($"{resource.Path}: {string.Join(", ", facts.OfType<string>())}");
    }

    private static string LineOf(FakeOperation operation)
    {
        var line = $"  {operation.Action.ToString().ToLowerInvariant(), -8}{operation.Operation}";
        if (operation.Action != FakeAction.List)
        {
            return operation.CreatesIfMissing ? line + "; creates a missing item" : line;
        }

        var list = operation.List;
        var items = list.Items.Steps.Count == 0 ? "" : $"; items in {list.Items}";
        return line + items + Clause("paged by", list.Paging.All) + Clause("filtered by", list.Filters.Select(filter => filter.Parameter));
    }

    private static string Clause(string lead, IEnumerable<QueryValue> parameters)
    {
        var names = string.Join(", ", parameters.Select(parameter => parameter.Key));
        return names.Length == 0 ? "" : $"; {lead} {names}";
    }
}
