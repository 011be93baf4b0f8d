using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Escapes control characters, so that what a client sent can neither start a line of a log nor steer a terminal.</summary>
internal static partial class Printable
{
    public static string Line(string text) => Control().Replace(text, Escape);

    /// <summary>For a message whose line feeds are its own.</summary>
    public static string Lines(string text) => string.Join('\n', text.Split('\n').Select(Line));

    private static string Escape(Match control) =>
        control.Value switch
        {
            "\n" => @"\n",
            "\r" => @"\r",
            "\t" => @"\t",
            _ => $@"\u{(int)control.Value[0]:X4}",
        };

    [GeneratedRegex(@"[\p{Cc}\u2028\u2029]")]
    private static partial Regex Control();
}
