using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>
/// Rewrites a mapping's template for Handlebars.Net, whose rules for names, numbers and white space are not those of WireMock's
/// Handlebars. Every tag passes through here, so what is unknown is refused before a request comes.
/// </summary>
internal sealed partial class TemplateTranslator
{
    private const int MaxNesting = 32;

    private readonly TemplateDialect dialect;
    private readonly StringBuilder result = new();
    private readonly Stack<string> openBlocks = [];
    private readonly List<string> texts = [];

    /// <exception cref="FormatException">The template is malformed, or needs what is not supported.</exception>
    public TemplateTranslator(string source, TemplateDialect dialect, bool isJson)
    {
        this.dialect = dialect;
        var position = 0;
        var trimsNext = false;
        foreach (Match tag in Tag().Matches(source))
        {
            if (tag.Groups["escape"].Success)
            {
                continue;
            }

            AddText(source[position..tag.Index], trimsStart: trimsNext, trimsEnd: tag.Groups["before"].Success);
            AddTag(tag, isJson);
            position = tag.Index + tag.Length;
            trimsNext = tag.Groups["after"].Success;
            IsOneValue = tag.Length == source.Length;
        }

        AddText(source[position..], trimsStart: trimsNext, trimsEnd: false);
        if (openBlocks.TryPeek(out var open))
        {
            throw new FormatException($"The block '{open}' is never closed.");
        }
    }

    public string Result => result.ToString();

    /// <summary>The text between the tags, which the result names by index so that it stays exactly as it is.</summary>
    public IReadOnlyList<string> Texts => texts;

    /// <summary>True for a template that is one tag and nothing else.</summary>
    public bool IsOneValue { get; }

    [GeneratedRegex(
        """
            (?<escape>(?<!\\)\\\{\{)
            | \{\{ (?<before>~)? (?: !--.*?-- | !.*? ) (?<after>~)? \}\}
            | \{\{ (?<before>~)? (?<raw>\{)? (?<code> (?> '(?:\\'|[^'])*' | "(?:\\"|[^"])*" | \\"(?:(?!\\").)*\\" | \[[^\]]*\] | [^{}] )*? )
              (?(raw)\}) (?<after>~)? \}\}
            | (?<unclosed>\{\{(?!\{))
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Tag();

    private static bool IsBuiltIn(string block) => block is "if" or "unless";

    private void AddText(string text, bool trimsStart, bool trimsEnd)
    {
        text = trimsStart ? text.TrimStart() : text;
        text = trimsEnd ? text.TrimEnd() : text;
        var wouldJoinTag = text.StartsWith('}') || text.EndsWith('{');
        if (!dialect.KeepsBlockLines && !wouldJoinTag)
        {
            result.Append(text);
        }
        else if (text.Length > 0)
        {
            result.Append(CultureInfo.InvariantCulture, $"{{{{text {texts.Count}}}}}");
            texts.Add(text.Replace(@"\{{", "{{", StringComparison.Ordinal));
        }
    }

    private void AddTag(Match tag, bool isJson)
    {
        if (tag.Groups["unclosed"].Success)
        {
            var rest = tag.Result("$&$'");
            throw new FormatException($"The tag that starts with {Excerpt.Quote(rest)} is never closed.");
        }

        var code = tag.Groups["code"].Value;
        if (isJson)
        {
            code = JsonMatchers.TryParse($"\"{code}\"")?.GetString() ?? code;
        }

        var translated = tag.Groups["code"].Success ? Translate(code.Trim(), tag.Groups["raw"].Success) : "! ";
        result.Append("{{").Append(translated).Append("}}");
    }

    private string Translate(string code, bool isRaw)
    {
        if (code is "else" or "^")
        {
            return Else("");
        }

        if (code.StartsWith("else ", StringComparison.Ordinal))
        {
            return Else(" " + BlockCall(new TagReader(code["else ".Length..], dialect)));
        }

        return code switch
        {
            ['>', ..] or ['#', '>' or '*', ..] => throw new FormatException($"Partials, as in {Excerpt.Quote(code)}, are not supported."),
            ['#', .. var call] => Open(new TagReader(call, dialect), isInverted: false),
            ['^', .. var call] => Open(new TagReader(call, dialect), isInverted: true),
            ['/', .. var name] => Close(name.Trim()),
            ['&', .. var value] => "raw " + new TagReader(value, dialect).ReadValue(),
            _ => (isRaw ? "raw " : "escaped ") + new TagReader(code, dialect).ReadValue(),
        };
    }

    private static string BlockCall(TagReader tag) =>
        IsBuiltIn(tag.Name) ? $"{tag.Name} {tag.ReadCondition()}" : "block " + tag.ReadBlock();

    private string Else(string chained) =>
        openBlocks.Count > 0 ? "else" + chained : throw new FormatException("An 'else' stands outside any block.");

    private string Open(TagReader tag, bool isInverted)
    {
        if (openBlocks.Count == MaxNesting)
        {
            throw new FormatException($"Blocks are nested more than {MaxNesting} levels deep.");
        }

        openBlocks.Push(tag.Name);
        return (isInverted ? "^" : "#") + BlockCall(tag);
    }

    private string Close(string name)
    {
        if (!openBlocks.TryPop(out var open) || open != name)
        {
            throw new FormatException(open is null ? $"'/{name}' closes no block." : $"The block '{open}' is closed by '/{name}'.");
        }

        return IsBuiltIn(name) ? "/" + name : "/block";
    }
}
