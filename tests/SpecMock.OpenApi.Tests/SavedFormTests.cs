using System.Text;

namespace SpecMock.OpenApi.Tests;

public sealed class SavedFormTests
{
    private const string Yaml = """
        openapi: '3.0.3'
        info:
          title: Café €
          description: |
            One.

            Two.
        paths:
          /cups:
            get:
              responses:
                '200':
                  content:
                    application/json:
                      schema: {type: string, enum: ['1.10', '007', 'NO', 'true', '2024-01-02'], default: '1.10'}
        """;

    private const string Json = """
        // Saved by an editor.
        {
          "openapi": "3.0.3", /* of course */
          "info": {"title": "Caf\u00e9 €", "description": "One.\n\nTwo.\n",},
          "paths": {"\/cups": {"get": {"responses": {"200": {"content": {"application/json": {
            "schema": {"type": "string", "enum": ["1.10", "007", "NO", "true", "2024-01-02",], "default": 1.10}}}}}}}},
        }
        """;

    private static readonly Dictionary<string, Func<string, string>> Edits = new()
    {
        ["CRLF"] = text => text.ReplaceLineEndings("\r\n"),
        ["CR"] = text => text.ReplaceLineEndings("\r"),
        ["byte-order mark"] = text => "\uFEFF" + text,
        ["no quotes"] = text => text.Replace("'", ""),
        ["tabs on blank lines"] = text => text.Replace("\n\n", "\n\t\n").Replace("paths:", "\t\npaths:"),
        ["tab before a comment"] = text => text.Replace("  /cups", "\t# Cups\n  /cups"),
        ["no-break spaces"] = text => text.Replace("\n  ", "\n\u00A0\u00A0"),
        ["indented"] = text => "  " + text.Replace("\n", "\n  "),
        ["document marks"] = text => "%YAML 1.2\n---\n" + text + "\n...\n---\n",
        ["Ctrl-Z"] = text => text + "\n\u001A",
        ["UTF-16 read as bytes"] = text => Encoding.Latin1.GetString(Encoding.Unicode.GetBytes(text)),
    };

    public static TheoryData<string> EditNames => [.. Edits.Keys];

    private static string Expected => ContractDump.Of(Read(Yaml).Clean());

    [Theory]
    [MemberData(nameof(EditNames))]
    public void YAML_as_people_save_it_gives_the_same_contract(string edit)
    {
        var text = Edits[edit](Yaml);

        Assert.True(DocumentScanner.IsDocument("API.YML", text));
        Assert.Equal(Expected, ContractDump.Of(Read(text).Clean()));
    }

    [Theory]
    [InlineData(Json, "api.json")]
    [InlineData(Json, "api.yaml")]
    [InlineData(Yaml, "API.JSON")]
    public void The_content_decides_between_JSON_and_YAML(string text, string name)
    {
        Assert.True(DocumentScanner.IsDocument(name, text));
        Assert.Equal(Expected, ContractDump.Of(Read(text, name).Clean()));
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Bytes_are_decoded(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(Yaml, DocumentText.Decode([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Yaml)]));
    }

    [Fact]
    public void A_stray_byte_leaves_the_rest_UTF_8() => Assert.Equal("Café €\uFFFD", DocumentText.Decode([.. "Café €"u8, 0xE9]));

    [Theory]
    [InlineData("{u: https://a.test/b?c=1, s: [read:pets, ::1, why?]}", """{"u":"https://a.test/b?c=1","s":["read:pets","::1","why?"]}""")]
    [InlineData(
        "[0x1F, 0o17, +1, .5, 1., 007, 1.10, 1e3, 123456789012345678901234567890]",
        "[31,15,1,0.5,1,7,1.10,1e3,123456789012345678901234567890]"
    )]
    [InlineData("[NO, on, ~, True, .inf, 1_000, 12:30, 1.2.3, !!str 1]", """["NO","on",null,true,".inf","1_000","12:30","1.2.3","1"]""")]
    [InlineData("[&a.b 1, *a.b]", "[1,1]")]
    [InlineData("! 'Ruby'", "\"Ruby\"")]
    [InlineData("!<tag:yaml.org,2002:str> 1", "\"1\"")]
    [InlineData("|\n    \tcode\n    text", "\"\\tcode\\ntext\\n\"")]
    public void YAML_follows_version_1_2(string yaml, string json) => Assert.Equal(json, SchemaOf("\n  example: " + yaml).Examples.Json());

    [Fact]
    public void Control_characters_stay_and_half_a_surrogate_pair_is_replaced()
    {
        var yaml = Read("openapi: 3.1.0\ninfo:\n  title: a\0\u0007\u0085\u2028b\uD800").Clean();
        var json = Read("{\"openapi\": \"3.1.0\", \"info\": {\"title\": \"a\tb\\uD800\uDC00\"}}", "api.json").Clean();

        Assert.Equal("a\0\u0007\u0085\u2028b\uFFFD", yaml.Title);
        Assert.Equal("a\tb\uFFFD\uFFFD", json.Title);
    }

    [Fact]
    public void A_local_key_beats_a_merged_one_and_an_earlier_merge_a_later()
    {
        var contract = Awkward("yaml-anchors-merge-keys");

        Assert.Equal([true, false], contract.Operations.Select(operation => operation.Details.Parameters[0].Required));
        Assert.Equal(["200", "429"], contract.Operations[0].Details.Responses.Select(response => response.Key));
        Assert.Equal(
            [("frames", JsonTypes.Integer), ("label", JsonTypes.String), ("site", JsonTypes.String)],
            contract.Component("Hive").Properties.Select(property => (property.Name, property.Schema.Types))
        );
    }

    [Fact]
    public void Two_components_that_share_an_anchor_keep_their_own_names() =>
        Assert.Equal(["A", "B"], Read(WithSchemas("A: &a {type: string}\nB: *a")).Clean().Components.Select(schema => schema.Name));
}
