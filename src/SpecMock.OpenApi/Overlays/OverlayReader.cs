using System.Text;
using System.Text.RegularExpressions;
using SpecMock.OpenApi.Queries;

namespace SpecMock.OpenApi.Overlays;

/// <summary>Reads the actions of an OpenAPI Overlay 1.0 or 1.1, and refuses an overlay that breaks its specification.</summary>
internal static class OverlayReader
{
    private static readonly Regex KnownVersion = new(@"^1\.[01]\.[0-9]+$");

    public static List<OverlayAction> Read(Node root)
    {
        Expect(root, NodeKind.Object, "An overlay", "an object with 'overlay', 'info' and 'actions'");
        var isFirstVersion = ReadVersion(root).StartsWith("1.0.", StringComparison.Ordinal);
        AllowOnly(root, "overlay", "info", "extends", "actions");
        CheckInfo(Required(root, "info", "The overlay"));
        ExpectText(root["extends"]);

        var actions = Required(root, "actions", "The overlay");
        Expect(actions, NodeKind.Array, "'actions'", "a list");
        if (actions.Count == 0)
        {
            throw Invalid(actions, "'actions' is empty. An overlay needs at least one action.");
        }

        RefuseRepeats(actions.Items);
        return [.. actions.Items.Select(action => ReadAction(action, isFirstVersion))];
    }

    public static ProblemException Invalid(Node place, string message) => ProblemException.At(ProblemKind.InvalidOverlay, place, message);

    private static string ReadVersion(Node root)
    {
        if (root["overlay"] is not { } version)
        {
            var isDocument = (root["openapi"] ?? root["swagger"]) is not null;
            var fault = isDocument ? "This is an OpenAPI document, not an overlay." : "The file gives no overlay version.";
            throw Invalid(root, fault + " An overlay starts with 'overlay: 1.1.0'.");
        }

        if (!KnownVersion.IsMatch(version.Text ?? ""))
        {
            throw Invalid(version, $"'overlay' is {Excerpt.Describe(version)}, which is no supported version. Use 1.0.0 or 1.1.0.");
        }

        return version.Text!;
    }

    private static void CheckInfo(Node info)
    {
        Expect(info, NodeKind.Object, "'info'", "an object with 'title' and 'version'");
        AllowOnly(info, "title", "version", "description");
        ExpectText(Required(info, "title", "'info'"));
        ExpectText(info["description"]);

        // Without quotes, YAML takes a version such as 1.0 for a number.
        var version = Required(info, "version", "'info'");
        if (version.Kind != NodeKind.Number)
        {
            ExpectText(version);
        }
    }

    private static OverlayAction ReadAction(Node action, bool isFirstVersion)
    {
        Expect(action, NodeKind.Object, "An action", "an object with a 'target'");
        AllowOnly(action, "target", "description", "update", "copy", "remove");
        ExpectText(action["description"]);
        Expect(action["remove"], NodeKind.Boolean, "'remove'", "true or false");

        var target = ReadQuery(Required(action, "target", "The action"));
        var removes = action["remove"].IsTrue();
        var update = action.Find("update");
        var copy = action["copy"] is { } source ? ReadQuery(source) : null;
        if (copy is not null && isFirstVersion)
        {
            throw Invalid(copy.Place, "Overlay 1.0 has no 'copy'. Start the file with 'overlay: 1.1.0'.");
        }

        if (copy is not null && update is not null && !removes)
        {
            throw Invalid(copy.Place, "'copy' and 'update' cancel each other in one action. Give each an action of its own.");
        }

        MarkAsRead(update);
        return new OverlayAction(target, removes, update, copy, MayChangeKinds: isFirstVersion);
    }

    private static WrittenQuery ReadQuery(Node place)
    {
        ExpectText(place);

        // A block scalar ends with a line break.
        var text = place.Text!.Trim();
        try
        {
            return new WrittenQuery(place, text, QueryParser.Parse(text, allowsLooseNames: true));
        }
        catch (QuerySyntaxException exception)
        {
            throw Invalid(place, $"'{place.Key}' is not valid JSONPath at character {exception.Offset + 1}. {exception.Message}");
        }
    }

    // A key that is given twice is reported only in an object that was read.
    private static void MarkAsRead(Node? value)
    {
        foreach (var child in value is null ? [] : value.Members.Concat(value.Items))
        {
            MarkAsRead(child);
        }
    }

    private static void RefuseRepeats(IReadOnlyList<Node> actions)
    {
        var earlier = new Dictionary<string, Node>(StringComparer.Ordinal);
        foreach (var action in actions)
        {
            var content = AppendContent(new StringBuilder(), action).ToString();
            if (earlier.TryGetValue(content, out var same))
            {
                throw Invalid(
                    action,
                    $"The action repeats the one on line {same.Position.Line}. Remove it, or give it a 'description' of its own."
                );
            }

            earlier[content] = action;
        }
    }

    /// <summary>Writes a text that two values share only if they are equal.</summary>
    private static StringBuilder AppendContent(StringBuilder text, Node node)
    {
        text.Append((int)node.Kind).Append(node.Key).Append('\0').Append(node.Text).Append('\0');
        foreach (var child in node.Children.OrderBy(child => child.Key, StringComparer.Ordinal))
        {
            AppendContent(text, child);
        }

        return text.Append(')');
    }

    private static Node Required(Node owner, string key, string ownerName) =>
        owner[key] ?? throw Invalid(owner.Find(key) ?? owner, $"{ownerName} has no '{key}', which it needs.");

    private static void ExpectText(Node? member) => Expect(member, NodeKind.String, $"'{member?.Key}'", "text");

    private static void Expect(Node? node, NodeKind kind, string name, string wanted)
    {
        if (node is not null && node.Kind != kind)
        {
            throw Invalid(node, $"{name} must be {wanted}, but this is {Excerpt.Describe(node)}.");
        }
    }

    private static void AllowOnly(Node owner, params string[] keys)
    {
        if (owner.Members.FirstOrDefault(member => !keys.Contains(member.Key) && !member.IsExtension()) is not { } unknown)
        {
            return;
        }

        var nearest = NearestName.Find(unknown.Key, keys);
        var advice = nearest is null ? $"The fields here are {string.Join(", ", keys)}." : $"Did you mean '{nearest}'?";
        throw Invalid(unknown, $"{Excerpt.Quote(unknown.Key)} is no field of an overlay. {advice}");
    }
}
