using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>A mapping's path template, in which <c>{name}</c> and <c>*</c> stand for a segment and <c>**</c> for any text.</summary>
internal sealed class UrlTemplate
{
    private readonly List<string> names = [""];
    private readonly Regex regex;

    public UrlTemplate(string template) =>
        regex = JavaRegex.Whole(string.Concat(Regex.Split(template, @"(\{[^{}/]+\}|\*\*?)").Select(Translate)));

    public bool Matches(string path) => regex.IsMatch(path);

    public string[] ValuesOf(string name, string path) =>
        regex.Match(path).Groups[names.IndexOf(name)] is { Success: true } group ? [Fields.Decode(group.Value)] : [];

    private string Translate(string piece)
    {
        if (piece is ['{', .. var name, '}'])
        {
            names.Add(name);
            return "([^/]+)";
        }

        return piece switch
        {
            "**" => ".*",
            "*" => "[^/]+",
            _ => JavaRegex.Escape(piece),
        };
    }
}
