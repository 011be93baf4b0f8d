using System.Text.Json.Nodes;
using SpecMock.OpenApi.Editing;
using SpecMock.OpenApi.Files;
using SpecMock.OpenApi.Overlays;
using SpecMock.OpenApi.Queries;

namespace SpecMock.OpenApi.Tests.Overlays;

/// <summary>Runs queries and overlays that a test gives as text.</summary>
internal static class Overlaying
{
    public const string OverlayName = "fixes/overlay.yaml";

    /// <summary>An overlay whose actions start on line 4.</summary>
    public static string WithActions(string actions, string version = "1.1.0") =>
        $"overlay: {version}\ninfo: {{title: Fixes, version: 1}}\nactions:\n{actions}";

    public static Node Tree(string text, string name = "value.yaml") => TreeReader.Read(new SourceFile(name, text), CancellationToken.None);

    public static List<EditableNode> Select(Query query, Node root) =>
        query.Select(new QueryRun(new EditableDocument(root, (_, address) => throw new FileNotFoundException(address)), _ => { }));

    /// <summary>The first file is the root.</summary>
    public static ReadResult ReadOverlaid(string overlay, params (string Name, string Text)[] files) =>
        ReadFiles(new ReadOptions { Overlays = [FullPath(OverlayName)] }, [.. files, (OverlayName, overlay)]);

    public static ReadResult ReadOverlaid(string overlay, string document) => ReadOverlaid(overlay, ("api.yaml", document));

    public static void AssertGives(string expected, string document, params string[] overlays)
    {
        var texts = overlays.Prepend(document).Select((text, i) => (Path: FullPath($"{i}.yaml"), Text: text)).ToList();
        var context = new ReadContext(CancellationToken.None);
        var files = new FileSet(texts.ToDictionary().GetValueOrDefault, context);

        var actual = ToJson(new OverlaidDocument(texts[0].Path, [.. texts.Skip(1).Select(file => file.Path)], files, context).Root);

        Assert.True(JsonNode.DeepEquals(ToJson(Tree(expected)), actual), actual.ToJsonString());
    }

    public static JsonNode ToJson(Node node) =>
        node.Kind switch
        {
            NodeKind.Object => new JsonObject(node.Children.Select(member => KeyValuePair.Create(member.Key, ToJson(member)))),
            NodeKind.Array => new JsonArray([.. node.Children.Select(ToJson)]),
            NodeKind.Number => JsonNode.Parse(Scalars.ToJsonNumber(node.Text)),
            NodeKind.Boolean => node.IsTrue(),
            NodeKind.String => node.Text,
            _ => null,
        };
}
