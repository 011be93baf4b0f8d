namespace SpecMock.Generator;

/// <summary>Everything to generate for one document, named and typed.</summary>
internal sealed record MockSpec(
    Contract Contract,
    MockNames Names,
    RouteTree Tree,
    IReadOnlyList<OperationSpec> Routes,
    IReadOnlyList<TypeSpec> Types
)
{
    public static MockSpec Build(Contract contract, MockNames names, string? pathPrefix, TypeMapper types, CancellationToken cancellation)
    {
        foreach (var component in contract.Components.OrderBy(component => component.Name, StringComparer.Ordinal))
        {
            cancellation.ThrowIfCancellationRequested();
            types.Map(component, Identifiers.Pascal(component.Name ?? ""));
        }

        var tree = new RouteTree(contract, names.Mock, pathPrefix);
        var typing = new RouteTyping(types);
        var routes = new List<OperationSpec>();
        foreach (var route in tree.Routes)
        {
            cancellation.ThrowIfCancellationRequested();
            if (route.Operation.IsFromExtension)
            {
                // The inline types of the other operations take their names first.
                types.FillModels(cancellation);
            }

            routes.Add(typing.Build(route));
        }

        return new MockSpec(contract, names, tree, routes, types.Complete(names, cancellation));
    }
}
