using SpecMock.Reading.References;

namespace SpecMock.OpenApi.Structure;

/// <summary>The root document, and the way into its parts other than schemas. Any of them may be a reference, as bundlers allow.</summary>
internal sealed class Document(Node root, bool isSwagger, ReferenceResolver resolver, ReadContext context)
{
    public Node Root { get; } = root;

    public bool IsSwagger { get; } = isSwagger;

    public ReferenceResolver Resolver { get; } = resolver;

    public ReadContext Context { get; } = context;

    /// <summary>A section of <c>components</c>, or the top-level section that Swagger 2.0 has in its place.</summary>
    public Node? Components(string name, string swaggerName) => Object(IsSwagger ? Root[swaggerName] : Object(Root["components"])?[name]);

    /// <summary>The object that a node is or refers to. Anything else gives null, with a warning unless it is empty.</summary>
    public Node? Object(Node? node) => Expect(node, NodeKind.Object);

    public IReadOnlyList<Node> Members(Node? node) => Object(node)?.Members ?? [];

    public IReadOnlyList<Node> Items(Node? node) => Expect(node, NodeKind.Array)?.Items ?? [];

    public void Warn(Node place, string message) => Context.Warn(ProblemKind.DegradedOperation, place, message);

    private static bool IsEmpty(Node node) => node.IsNull || (node.Text is null && node.Count == 0);

    private Node? Expect(Node? node, NodeKind kind)
    {
        if (node is null)
        {
            return null;
        }

        var target = Resolver.Follow(node);
        Context.Spend(target ?? node);
        if (target is null)
        {
            Warn(
                node.Reference!,
                $"{ReferenceResolver.NotFound(node.Reference!)}, so the mock does without this part. Correct it, or add what it names."
            );
        }
        else if (target.IsObject && target.Find("$ref") is { IsNull: true } empty)
        {
            Warn(
                empty,
                "'$ref' is empty, so the mock does without this part. "
                    + "Put the reference in quotes: in YAML an unquoted '#' starts a comment."
            );
        }
        else if (target.Kind == kind)
        {
            return target;
        }
        else if (!IsEmpty(target))
        {
            var expected = kind == NodeKind.Array ? "a list" : "an object";
            Warn(target, $"This is {Excerpt.Describe(target)}, so the mock does without it. Make it {expected}.");
        }

        return null;
    }
}
