using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>A mapping's path template, in which <c>{name}</c> stands for a segment and <c>**</c> for any text.</summary>
internal sealed class UrlTemplate
{
    private readonly List<string> names = [];
    private readonly Regex regex;

    public UrlTemplate(string template) =>
        regex = JavaRegex.Whole(string.Concat(Regex.Split(template, @"(\{[^{}/]+\}|\*\*)").Select(Translate)));

    public bool Matches(string path) => regex.IsMatch(path);

    /// <summary>Still percent-encoded, which is how WireMock compares them.</summary>
    public IEnumerable<KeyValuePair<string, string>> ValuesIn(string path)
    {
        var groups = regex.Match(path).Groups.Values.Skip(1);
        return names.Zip(groups, (name, group) => KeyValuePair.Create(name, group.Value));
    }

    public string[] ValuesOf(string name, string path) =>
        [.. ValuesIn(path).Where(value => value.Key == name).Select(value => value.Value)];

    private string Translate(string piece)
    {
        if (piece is ['{', .. var name, '}'])
        {
            names.Add(name);
            return "([^/]+)";
        }

        return piece == "**" ? ".*" : JavaRegex.Escape(piece);
    }
}
