using System.Text.Json;
using System.Xml.Linq;

namespace SpecMock.Hosting.Tests;

/// <summary>
/// Makes messages with made-up secrets in them. One seed gives one shape, and <paramref name="tag"/> starts each secret's digits.
/// </summary>
internal sealed class PlantedSecrets(int seed, string tag)
{
    private static readonly string[] Names = ["password", "api_keys", "credentials", "secret", "accessToken", "client_secret", "PIN"];
    private static readonly string[] HeaderNames = ["Authorization", "X-Registry-Auth", "X-Service-Key", "Private-Token", "AuthKey"];
    private static readonly string[] Oddities = ["", "", " two", "\"q", "&a=b", "<x>", "é", "'s", "\\", ";k", "?", "+/="];

    private readonly Random random = new(seed);

    public string Query() => $"page={seed}&{Form()}";

    public (string Name, string Value) Header() => (Pick(HeaderNames), $"Bearer k{Digits()}");

    public (string Type, string Text) Body() =>
        random.Next(7) switch
        {
            0 => ("application/x-www-form-urlencoded", Form()),
            1 => ("application/xml", Xml(depth: 0, isSecret: false).ToString()),
            2 => ("application/jsonl", $"{Json()}\n{Json()}\n"),
            3 => ("text/event-stream", $"event: a\ndata: {Json()}\n\n"),
            4 => ("multipart/form-data; boundary=b", $"{Part(Pick(Names), Text())}{Part("meta", Json())}--b--\r\n"),
            5 => ("application/json", Ordinary(depth: 0).ToJsonString(new JsonSerializerOptions { WriteIndented = true })),
            _ => ("application/json", Json()),
        };

    private static string Part(string name, string text) => $"--b\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{text}\r\n";

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private string Digits() => $"{tag}{random.Next(10, 99)}";

    // The digits stand on both sides, so that a value which is only partly hidden is noticed.
    private string Text() => $"s{Digits()}{Pick(Oddities)}{Digits()}";

    private string Json() => Ordinary(depth: 0).ToJsonString();

    private string Form()
    {
        var name = Pick([Pick(Names), $"user[{Pick(Names)}]", $"{Pick(Names)}[0]", $"{Pick(Names)}.value"]);
        var nested = random.Next(2) == 0 ? Json() : Link();
        return $"{Uri.EscapeDataString(name)}={WebUtility.UrlEncode(Text())}&kept=visible&next={Uri.EscapeDataString(nested)}";
    }

    private string Link() => $"https://shop.test/?a=1&{Pick(Names)}={Uri.EscapeDataString(Text())}";

    private JsonObject Ordinary(int depth)
    {
        var json = new JsonObject { ["kept"] = "visible", [Pick(Names)] = Secret(depth: 0) };
        if (depth < 3)
        {
            json["more"] = random.Next(5) switch
            {
                0 => Ordinary(depth + 1),
                1 => new JsonArray(1, Ordinary(depth + 1)),
                2 => Ordinary(depth: 3).ToJsonString(),
                3 => Link(),
                _ => null,
            };
        }

        return json;
    }

    private JsonNode Secret(int depth) =>
        random.Next(depth < 3 ? 8 : 5) switch
        {
            0 => JsonNode.Parse(Digits()),
            1 => JsonNode.Parse($"-{Digits()}.5"),
            2 => JsonNode.Parse(Pick(["true", "null"])),
            3 or 4 => Text(),
            5 => new JsonArray(Secret(depth + 1), Secret(depth + 1)),
            _ => new JsonObject { ["value"] = Secret(depth + 1), ["type"] = Secret(depth + 1) },
        };

    private XElement Xml(int depth, bool isSecret)
    {
        if (isSecret)
        {
            object content = random.Next(depth < 4 ? 4 : 3) switch
            {
                0 => Text(),
                1 => new XCData(Text()),
                2 => new XAttribute("value", Text()),
                _ => new[] { new XElement("inner", Text()), Xml(depth + 1, isSecret: true), new XElement("after", Digits()) },
            };
            return new XElement(Pick(Names), content);
        }

        var child = Xml(depth + 1, isSecret: depth > 1 || random.Next(2) == 0);
        return new XElement(
            "item",
            new XAttribute(Pick(Names), Text()),
            new XElement("kept", "visible"),
            child,
            new XElement("link", Link())
        );
    }
}
