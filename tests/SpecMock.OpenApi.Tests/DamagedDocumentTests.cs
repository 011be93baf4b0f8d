using System.Text.Json;
using CsCheck;
using SpecMock.OpenApi.Files;

namespace SpecMock.OpenApi.Tests;

public sealed class DamagedDocumentTests
{
    private const int Cases = 1000;

    private static readonly string[] Yaml =
    [
        .. Directory.GetFiles(Repository.PathOf("specs/awkward"), "*.yaml").Order(StringComparer.Ordinal).Select(File.ReadAllText),
    ];

    private static readonly string[] Splinters =
    [
        "",
        "\t",
        "\n",
        "\r",
        " ",
        ": ",
        ":",
        "- ",
        "? ",
        "\"",
        "'",
        "\\",
        "\\u",
        "\\uD800",
        "\uD800",
        "😀",
        "\0",
        "\u2028",
        "{",
        "}",
        "[",
        "]",
        ",",
        "#",
        "&a ",
        "*a",
        "<<: ",
        "!",
        "!!",
        "|",
        ">",
        "%",
        "\n---\n",
        "/*",
        "//",
        "$ref",
        "~",
        "0x",
    ];

    private static readonly string[] Values =
    [
        "null",
        "true",
        "-1",
        "1e999",
        "\"\"",
        "\"#\"",
        "\"a\"",
        "[]",
        "[null]",
        "[[]]",
        "{}",
        """{"": {}}""",
        """{"$ref": "#"}""",
        """{"$ref": "#/paths"}""",
        """{"$ref": "#/a"}""",
    ];

    [Theory]
    [InlineData("api.yaml")]
    [InlineData("api.json")]
    public void Damaged_text_ends_in_a_contract_or_one_error(string name)
    {
        var documents = name == "api.yaml" ? Yaml : [.. Yaml.Select(text => ToJson(Parse(text), null, null))];
        var edit = Gen.Select(Gen.Int[0, 100_000], Gen.OneOfConst(0, 0, 1, 3, 20, 100_000), Gen.OneOfConst(Splinters));

        CheckAll(
            name,
            Gen.OneOfConst(documents)
                .Select(edit.Array[1, 3], (text, edits) => edits.Aggregate(text, (damaged, next) =>
                    {
                        var at = next.Item1 % (damaged.Length + 1);
                        return damaged.Remove(at, Math.Min(next.Item2, damaged.Length - at)).Insert(at, next.Item3);
                    }))
        );
    }

    [Fact]
    public void A_wrong_value_in_any_place_ends_in_a_contract_or_one_error() =>
        CheckAll(
            "api.json",
            Gen.Select(Gen.OneOfConst([.. Yaml.Select(Parse)]), Gen.Int[0, 100_000], Gen.OneOfConst(Values), (root, pick, value) =>
            {
                var places = Descendants(root).ToList();
                return ToJson(root, places[pick % places.Count], value);
            })
        );

    /// <summary>Draws every case from one seeded stream, since <c>Sample</c> seeds only its first.</summary>
    private static void CheckAll(string name, Gen<string> documents)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < Cases; i++)
        {
            var text = documents.Generate(random, null, out _);
            var result = Read(text, name);
            DocumentScanner.IsDocument(name, text);
            DocumentScanner.ReferencedFiles(FullPath(name), text);

            var isSound = result.Contract is null
                ? result.Problems is [{ IsError: true, Position: { Line: > 0, Column: > 0 } } error]
                    && !error.Message.Contains("please report")
                : !result.Problems.Any(problem => problem.IsError || problem.Message.Contains("could not be read"));
            Assert.True(isSound, string.Join("\n", result.Problems) + "\n" + text);
        }
    }

    private static Node Parse(string yaml) => TreeReader.Read(new SourceFile("api.yaml", yaml), CancellationToken.None);

    private static IEnumerable<Node> Descendants(Node node) => node.Children.SelectMany(Descendants).Prepend(node);

    private static string ToJson(Node node, Node replaced, string replacement) =>
        node.Kind switch
        {
            _ when node == replaced => replacement,
            NodeKind.Object => "{"
                + string.Join(
                    ",\n",
                    node.Members.Select(member => JsonSerializer.Serialize(member.Key) + ": " + ToJson(member, replaced, replacement))
                )
                + "}",
            NodeKind.Array => "[" + string.Join(", ", node.Items.Select(item => ToJson(item, replaced, replacement))) + "]",
            NodeKind.String => JsonSerializer.Serialize(node.Text),
            _ => node.Text,
        };
}
