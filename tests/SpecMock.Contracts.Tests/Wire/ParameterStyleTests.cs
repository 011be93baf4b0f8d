using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;

namespace SpecMock.Contracts.Tests;

public partial class ParameterStyleTests
{
    private static readonly (string Operator, ParameterLocation Location, ParameterStyle Style)[] Styles =
    [
        ("", ParameterLocation.Path, ParameterStyle.Simple),
        (".", ParameterLocation.Path, ParameterStyle.Label),
        (";", ParameterLocation.Path, ParameterStyle.Matrix),
        ("?", ParameterLocation.Query, ParameterStyle.Form),
    ];

    private static readonly Gen<string> Text = Gen.OneOfConst(
            "a",
            "Z",
            "7",
            " ",
            ",",
            ";",
            "=",
            "&",
            "%",
            "%2C",
            "+",
            "/",
            "?",
            "#",
            "[",
            "]",
            "\"",
            "é",
            "😀",
            "true",
            "null"
        )
        .Array[1, 4]
        .Select(string.Concat);

    private static readonly Gen<JsonNode> Scalar = Gen.OneOf(
        Text.Select(JsonNode (text) => text),
        Gen.Long.Select(JsonNode (number) => number),
        Gen.Bool.Select(JsonNode (flag) => flag)
    );

    private static readonly Gen<JsonNode> Value = Gen.OneOf(
        Scalar,
        Text.Array[1, 4].Select(JsonNode (items) => new JsonArray([.. items.Select(item => (JsonNode)item)])),
        Gen.Int.Array[1, 4].Select(JsonNode (items) => new JsonArray([.. items.Select(item => (JsonNode)item)])),
        Gen.Dictionary(Text.Where(key => key.IndexOfAny(['[', ']']) < 0), Scalar)[1, 3]
            .Select(JsonNode (members) => new JsonObject(members!))
    );

    /// <summary>OpenAPI's simple, label, matrix and form styles are the expansions of one variable in RFC 6570.</summary>
    [CorpusFact]
    public void The_expansions_of_the_uri_template_suite_are_decoded_to_their_values()
    {
        var decoded = 0;
        foreach (
            var group in Directory
                .GetFiles(Repository.Corpus("uritemplate"))
                .SelectMany(file => JsonNode.Parse(File.ReadAllText(file))!.AsObject())
                .Select(group => group.Value!)
        )
        {
            foreach (var test in group["testcases"]!.AsArray())
            {
                var template = OneVariable().Match((string)test![0]!);
                var value = template.Success ? group["variables"]![template.Groups["name"].Value] : null;

                // An empty list expands to nothing, and the dot of the label style is not escaped inside an item.
                var isAmbiguous =
                    value is JsonArray { Count: 0 } or JsonObject { Count: 0 }
                    || (template.Value is ['{', '.', .., '*', '}'] && value is not JsonValue && value!.ToJsonString().Contains('.'));
                foreach (
                    var expansion in value is null || isAmbiguous ? []
                    : test[1] is JsonArray choices ? choices.Select(choice => (string)choice!)
                    : [(string)test[1]!]
                )
                {
                    var (_, location, style) = Styles.Single(style => style.Operator == template.Groups["operator"].Value);
                    AssertDecodes(
                        value!,
                        expansion,
                        new Parameter
                        {
                            Name = template.Groups["name"].Value,
                            Location = location,
                            Style = style,
                            Explode = template.Groups["explode"].Success,
                        }
                    );
                    decoded++;
                }
            }
        }

        Assert.InRange(decoded, 100, int.MaxValue);
    }

    [Fact]
    public void Values_survive_encoding_and_decoding_in_every_style()
    {
        var cases = Gen.Select(Value, Gen.OneOfConst(Styles), Gen.Bool).Array[3000];
        cases.Sample(all => Array.ForEach(all, one =>
                {
                    var (value, style, explode) = one;
                    AssertDecodes(
                        value,
                        Expand(value, style.Operator, explode),
                        new Parameter
                        {
                            Name = "p",
                            Location = style.Location,
                            Style = style.Style,
                            Explode = explode,
                        }
                    );
                }), seed: "0000001diBD1", iter: 1);
    }

    [Theory]
    [InlineData("SpaceDelimited", "p=1%202+3", "[1,2,3]")]
    [InlineData("PipeDelimited", "p=a|b%7Cc", """["a","b","c"]""")]
    [InlineData("PipeDelimited", "p=x|1|y|2", """{"x":1,"y":2}""")]
    [InlineData("TabDelimited", "p=a%09b", """["a","b"]""")]
    [InlineData("DeepObject", "p%5Bx%5D=1&q=2&p[y][z]=true", """{"x":1,"y":{"z":true}}""")]
    [InlineData("DeepObject", "p[1]=b&p[0]=a", """["a","b"]""")]
    [InlineData("DeepObject", "p[][x]=1&p[][y]=2&p[][x]=3", """[{"x":1,"y":2},{"x":3}]""")]
    public void The_styles_that_openapi_adds_are_decoded(string style, string query, string json) =>
        AssertDecodes(
            JsonNode.Parse(json)!,
            query,
            new Parameter
            {
                Name = "p",
                Location = ParameterLocation.Query,
                Style = Enum.Parse<ParameterStyle>(style),
            }
        );

    [GeneratedRegex(@"^\{(?<operator>[.;?]?)(?<name>\w+)(?<explode>\*)?\}$")]
    private static partial Regex OneVariable();

    private static void AssertDecodes(JsonNode expected, string text, Parameter parameter)
    {
        parameter.Schema = SchemaOf(expected);
        Assert.True(
            ParameterValues.TryRead(new OperationDetails { Parameters = [parameter] }, 0, new Request(text), Leniency.None, out var actual),
            text
        );
        Assert.True(
            JsonEquality.Equal(WireJson.ToElement(expected), WireJson.ToElement(actual)),
            $"{text} gave {WireJson.ToText(actual)}, not {WireJson.ToText(expected)}"
        );
    }

    private static Schema SchemaOf(JsonNode? value) =>
        new()
        {
            Types = SchemaQueries.TypeOf(WireJson.ToElement(value)),
            Items = value is JsonArray items ? SchemaOf(items[0]) : null,
            Properties = [.. (value as JsonObject ?? []).Select(member => new NamedSchema(member.Key, SchemaOf(member.Value)))],
        };

    private static string Expand(JsonNode value, string @operator, bool explode)
    {
        var name = @operator is ";" or "?" ? "p=" : "";
        var separator = @operator switch
        {
            "" => ",",
            "?" => "&",
            _ => @operator,
        };
        return @operator
            + value switch
            {
                JsonArray items when explode => string.Join(separator, items.Select(item => name + Escape(item))),
                JsonArray items => name + string.Join(',', items.Select(Escape)),
                JsonObject members when explode => string.Join(
                    separator,
                    members.Select(member => $"{Escape(member.Key)}={Escape(member.Value)}")
                ),
                JsonObject members => name + string.Join(',', members.Select(member => $"{Escape(member.Key)},{Escape(member.Value)}")),
                _ => name + Escape(value),
            };

        static string Escape(JsonNode? scalar) => Uri.EscapeDataString(WireJson.ToPlainText(scalar));
    }

    private sealed class Request(string text) : IRequestData
    {
        public bool IsPathExact => true;

        public string[] PathValues => [text];

        public string QueryText => text;

        public IReadOnlyList<Field> QueryFields => Fields.ParseQuery(text);

        public IReadOnlyList<Field> HeaderFields => [];

        public IReadOnlyList<Field> CookieFields => [];

        public bool HasBody => false;

        public WireBody Content => new([], contentType: null);
    }
}
