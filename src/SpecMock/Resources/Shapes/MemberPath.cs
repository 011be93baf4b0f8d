namespace SpecMock;

/// <summary>The way to a member, perhaps through objects, as in <c>metadata.name</c>. With no steps it is the value itself.</summary>
internal sealed class MemberPath(IReadOnlyList<string> steps, ValueShape shape)
{
    public IReadOnlyList<string> Steps => steps;

    public ValueShape Shape => shape;

    public static MemberPath Root(ValueShape shape) => new([], shape);

    public IEnumerable<MemberPath> Members() => shape.Members.Select(member => new MemberPath([.. steps, member.Name], member));

    /// <summary>The members, and theirs in turn, the shallowest first.</summary>
    public IEnumerable<MemberPath> Descendants(int depth) =>
        depth == 1 ? Members() : Members().Concat(Members().SelectMany(member => member.Descendants(depth - 1)));

    public JsonNode? Get(JsonNode? root) => steps.Aggregate(root, (node, step) => (node as JsonObject)?[step]);

    /// <summary>An undefined element if the member is absent.</summary>
    public JsonElement Get(JsonElement root)
    {
        foreach (var step in steps)
        {
            if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty(step, out root))
            {
                return default;
            }
        }

        return root;
    }

    public void Set(JsonObject root, JsonNode? value)
    {
        foreach (var step in steps.SkipLast(1))
        {
            if (root[step] is not JsonObject inner)
            {
                inner = [];
                root[step] = inner;
            }

            root = inner;
        }

        root[steps[^1]] = value;
    }

    public override string ToString() => string.Join('.', steps);
}
