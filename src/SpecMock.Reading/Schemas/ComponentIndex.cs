using SpecMock.Reading.References;

namespace SpecMock.Reading.Schemas;

/// <summary>The schemas that the document names, and the names of everything else that references point at.</summary>
internal sealed class ComponentIndex
{
    private readonly ReferenceResolver resolver;
    private readonly Dictionary<Node, string> names = [];
    private readonly SortedDictionary<string, Node> byName = new(StringComparer.Ordinal);
    private readonly Dictionary<Node, Node> definitions = [];
    private ILookup<Node, Node>? extenders;

    /// <summary><paramref name="section"/> is <c>components.schemas</c> or <c>definitions</c>.</summary>
    public ComponentIndex(Node? section, ReferenceResolver resolver)
    {
        this.resolver = resolver;
        foreach (var component in section?.Members ?? [])
        {
            names[component] = component.Key;
            byName[component.Key] = component;
        }

        // When several components point at one file, the first by name owns it and the others stay references.
        foreach (var component in byName.Values.ToList())
        {
            if (!IsOnlyReference(component) || resolver.TryFind(component.Reference!) is not { } target)
            {
                continue;
            }

            var definition = DefinitionOf(target);
            if (FileHolding(definition) != FileHolding(component) && !names.ContainsKey(definition))
            {
                names[definition] = component.Key;
                byName[component.Key] = definition;
                definitions[component] = definition;
            }
        }
    }

    /// <summary>Ordered by name.</summary>
    public IEnumerable<Node> All => byName.Values;

    public Node? Find(string name) => byName.TryGetValue(name, out var component) ? component : null;

    public bool Contains(Node node) => names.ContainsKey(node);

    public string NameOf(Node definition) => names.TryGetValue(definition, out var name) ? name : PlaceName.Of(definition);

    /// <summary>Passes over nameless references to references, such as the entries of an index file, which deserve no model.</summary>
    public Node DefinitionOf(Node target)
    {
        var passed = new HashSet<Node>();
        while (true)
        {
            if (definitions.TryGetValue(target, out var known))
            {
                target = known;
                var leadsFurther = definitions.TryGetValue(known, out var further) && further != known;
                if (!leadsFurther)
                {
                    break;
                }
            }
            else if (IsPassable(target) && passed.Add(target) && resolver.TryFind(target.Reference!) is { } next)
            {
                target = next;
            }
            else
            {
                break;
            }
        }

        foreach (var node in passed)
        {
            definitions[node] = target;
        }

        return target;
    }

    /// <summary>The components that name <paramref name="definition"/> in their <c>allOf</c>.</summary>
    public IEnumerable<Node> ExtendersOf(Node definition)
    {
        extenders ??= (
            from component in All
            from part in component.Peek("allOf")?.Children ?? []
            let target = part.Reference is { } reference ? resolver.TryFind(reference) : null
            where target is not null
            select (Base: DefinitionOf(target), Extender: component)
        ).ToLookup(pair => pair.Base, pair => pair.Extender);
        return extenders[definition];
    }

    private bool IsPassable(Node node) =>
        node.Count == 1
        && node.Reference is not null
        && !names.ContainsKey(node)
        && resolver.Resources.Owner(node).DynamicAnchors.Count == 0;

    // What an overlay adds is written in one file and stands in another.
    private static SourceFile FileHolding(Node node) => node.Parent is null ? node.File : FileHolding(node.Parent);

    private static bool IsOnlyReference(Node node) =>
        node.Peek("$ref") is { Kind: NodeKind.String }
        && node.Children.All(member => member.Key is "$ref" or "description" or "summary" or "title");
}
