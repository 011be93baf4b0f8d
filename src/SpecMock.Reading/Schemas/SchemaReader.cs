using SpecMock.Reading.References;

namespace SpecMock.Reading.Schemas;

/// <summary>
/// Gives one <see cref="Schema"/> for each place. An instance exists before its keywords are read, and a queue
/// takes the place of recursion, so cycles end and no chain of references can exhaust the stack.
/// </summary>
internal sealed class SchemaReader
{
    private readonly Dictionary<Node, Schema> schemas = [];
    private readonly Dictionary<Resource, NamedLink[]> dynamicAnchors = [];
    private readonly Queue<(Node Node, Schema Schema)> unread = new();
    private readonly List<(Node Node, Schema Schema)> unfinished = [];
    private readonly List<(Node Node, Schema Schema)> references = [];
    private readonly HashSet<Schema> freeOfCycles = [];
    private readonly KeywordReader keywords;
    private readonly DiscriminatorReader discriminators;

    /// <summary>With <paramref name="isLenient"/>, common mistakes are read as their authors meant them.</summary>
    public SchemaReader(SchemaDialect dialect, bool isLenient, ComponentIndex components, ReferenceResolver resolver, ReadContext context)
    {
        Dialect = dialect;
        IsLenient = isLenient;
        Components = components;
        Resolver = resolver;
        Context = context;
        Shapes = new SchemaShapes();
        Values = new ValueReader(this);
        keywords = new KeywordReader(this);
        discriminators = new DiscriminatorReader(this);
    }

    public SchemaDialect Dialect { get; }

    public bool IsLenient { get; }

    public ComponentIndex Components { get; }

    public ReferenceResolver Resolver { get; }

    public ReadContext Context { get; }

    public SchemaShapes Shapes { get; }

    public ValueReader Values { get; }

    public IEnumerable<Schema> All => schemas.Values;

    /// <summary>The first reference that led nowhere.</summary>
    public Node? UnresolvedReference { get; set; }

    /// <summary>The finished schema at a place, with all that it reaches.</summary>
    public Schema Read(Node node)
    {
        var schema = Finish(Enter(node));
        schema.Home ??= IsLenient ? PlaceName.OfShared(node) : null;
        return schema;
    }

    public bool HasRead(Node component) => schemas.ContainsKey(Components.DefinitionOf(component));

    public Schema ReadComponent(Node node) => Finish(LinkTo(node).Target);

    /// <summary>The instance for a place. Its keywords may not have been read yet.</summary>
    public Schema At(Node node)
    {
        if (!schemas.TryGetValue(node, out var schema))
        {
            schema = new Schema { Position = node.Position };
            schemas[node] = schema;
            unread.Enqueue((node, schema));
            if (node.Peek("$id") is not null)
            {
                Enter(node);
            }
        }

        return schema;
    }

    public SchemaLink LinkTo(Node target)
    {
        var definition = Components.DefinitionOf(target);
        var schema = Enter(definition);
        schema.Name ??= Components.NameOf(definition);
        return new SchemaLink(() => schema);
    }

    public void Degrade(Schema schema, Node place, string cause, string remedy)
    {
        schema.IsDegraded = true;
        Context.Warn(ProblemKind.DegradedSchema, place, $"{cause}, so this schema accepts any JSON. {remedy}");
    }

    /// <summary>Reports a flawed keyword that the rest of its schema can do without.</summary>
    public void Ignore(Node keyword, string expected) =>
        Context.Warn(
            ProblemKind.DegradedSchema,
            keyword,
            $"{Excerpt.Quote(keyword.Key)} is {Excerpt.Describe(keyword)}, so it is not checked. Make it {expected}."
        );

    /// <summary>A place where evaluation can come into a resource, which brings its dynamic anchors into scope.</summary>
    private Schema Enter(Node node)
    {
        var schema = At(node);
        var resource = Resolver.Resources.Owner(node);
        if (resource.DynamicAnchors.Count > 0)
        {
            schema.DynamicAnchors = DynamicAnchorsOf(resource);
        }

        return schema;
    }

    private NamedLink[] DynamicAnchorsOf(Resource resource)
    {
        if (dynamicAnchors.TryGetValue(resource, out var links))
        {
            return links;
        }

        // Stored before it is filled, since each anchor enters this resource again.
        links = new NamedLink[resource.DynamicAnchors.Count];
        dynamicAnchors[resource] = links;
        var anchors = resource.DynamicAnchors.OrderBy(anchor => anchor.Key, StringComparer.Ordinal).ToList();
        for (var i = 0; i < anchors.Count; i++)
        {
            links[i] = new NamedLink(anchors[i].Key, LinkTo(anchors[i].Value));
        }

        return links;
    }

    private Schema Finish(Schema result)
    {
        while (unread.Count > 0)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            var (node, schema) = unread.Dequeue();
            if (keywords.Read(node, schema))
            {
                discriminators.Begin(node, schema);
                unfinished.Add((node, schema));
            }
            else if (schema.Ref is not null)
            {
                references.Add((node, schema));
            }
        }

        // Each of these steps looks through references at what the step before has settled.
        foreach (var (node, schema) in references.Concat(unfinished))
        {
            BreakCycle(node, schema);
        }

        foreach (var (node, schema) in unfinished)
        {
            Values.ReadKeywords(node, schema);
        }

        discriminators.Finish();
        references.Clear();
        unfinished.Clear();
        return result;
    }

    private void BreakCycle(Node node, Schema start)
    {
        if (start.Ref?.Target.Ref is null)
        {
            return;
        }

        var chain = new HashSet<Schema>();
        var schema = start;
        while (schema.Ref is { } link && !freeOfCycles.Contains(schema) && chain.Add(schema))
        {
            schema = link.Target;
        }

        if (chain.Contains(schema))
        {
            Degrade(
                schema,
                node.Reference ?? node,
                "The references from here run in a circle and never reach a definition",
                "Define one of them."
            );
            while (schema.Ref is { } link)
            {
                schema.Ref = null;
                schema.DynamicRef = null;
                schema.IsDegraded = true;
                schema = link.Target;
            }
        }

        freeOfCycles.UnionWith(chain);
    }
}
