using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Translates the inside of one tag: a value, or a helper with its arguments.</summary>
internal sealed partial class TagReader
{
    private const int MaxNesting = 32;

    // WireMock has these, so with no arguments they must not pass for variables.
    private static readonly string[] MachineHelpers = ["hostname", "systemValue"];

    private readonly string code;
    private readonly TemplateDialect dialect;
    private readonly Queue<Match> tokens;

    public TagReader(string code, TemplateDialect dialect)
    {
        this.code = code.Trim();
        this.dialect = dialect;
        tokens = new Queue<Match>(Token().Matches(code));
        Name = tokens.TryPeek(out var first) ? first.Value : throw new FormatException("A tag is empty.");
    }

    public string Name { get; }

    private bool IsVariable => tokens.Count == 1 && !dialect.Helpers.ContainsKey(Name) && !MachineHelpers.Contains(Name);

    public string ReadValue() => Finished(IsVariable || Name == "(" ? ReadArgument(depth: 0) : $"(call {ReadCall(depth: 0)})");

    /// <summary>A block that names no helper is a section over that value.</summary>
    public string ReadBlock() => Finished(IsVariable ? $"'{BlockHelpers.Section}' {ReadArgument(depth: 0)}" : ReadCall(depth: 0));

    /// <summary>The argument of <c>if</c> or <c>unless</c>.</summary>
    public string ReadCondition()
    {
        tokens.Dequeue();
        return Finished(ReadArgument(depth: 0));
    }

    [GeneratedRegex(
        """
            (?<text> '(?:\\'|[^'])*' | "(?:\\"|[^"])*" )
            | (?<parameters> as\s+\|[\w\s-]+\| )
            | (?<option> [\w-]+ ) \s*=
            | (?<number> -?[0-9]+(?:\.[0-9]+)? ) (?![^\s()])
            | (?<path> (?: \[[^\]]*\] | [^\s()='"\[\]|~] )+ )
            | \S
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Token();

    // Through 'this', a name reaches its scope, and never a helper of the library's that is spelt alike.
    private static string TranslatePath(string path)
    {
        if (path is "true" or "false" || path.StartsWith('@'))
        {
            return path;
        }

        var parts = Regex.Match(path, @"\A(?<up>(\.\.(/|\z))*)(?<self>(this|\.)([./]|\z))?(?<rest>.*)", RegexOptions.Singleline).Groups;
        var up = string.Concat(Enumerable.Repeat("../", (parts["up"].Length + 1) / "../".Length));
        var rest = parts["rest"].Value;
        if (rest.Length == 0)
        {
            return $"{up}this.{TemplateScope.Self}";
        }

        return parts["self"].Success ? $"{up}this.{TemplateScope.Self}.{rest}" : $"{up}this.{rest}";
    }

    private string ReadCall(int depth)
    {
        var name = Next().Value;
        if (!dialect.Helpers.ContainsKey(name))
        {
            throw new FormatException($"The helper '{name}' is not supported.{Advice(name)}");
        }

        var call = new StringBuilder($"'{name}'");
        while (tokens.TryPeek(out var token) && token.Value != ")")
        {
            call.Append(' ');
            if (token.Groups["parameters"].Success)
            {
                call.Append(Next().Value);
                continue;
            }

            if (token.Groups["option"].Success)
            {
                call.Append(Next().Groups["option"].Value).Append('=');
            }

            call.Append(ReadArgument(depth));
        }

        return call.ToString();
    }

    private string Advice(string helper)
    {
        if (MachineHelpers.Contains(helper))
        {
            return " Templates cannot read this machine's settings.";
        }

        return NearestName.Find(helper, [.. dialect.Helpers.Keys]) is { } nearest ? $" Did you mean '{nearest}'?" : "";
    }

    private string ReadArgument(int depth)
    {
        var token = Next();
        if (token.Groups["text"].Success)
        {
            return token.Value;
        }

        if (token.Groups["number"].Success)
        {
            return $"(number '{token.Value}')";
        }

        if (token.Groups["path"].Success)
        {
            return TranslatePath(token.Value);
        }

        if (token.Value != "(" || depth == MaxNesting)
        {
            throw Malformed();
        }

        var call = ReadCall(depth + 1);
        Next();
        return $"(call {call})";
    }

    private Match Next() => tokens.TryDequeue(out var token) ? token : throw Malformed();

    private string Finished(string translated) => tokens.Count == 0 ? translated : throw Malformed();

    private FormatException Malformed() => new($"The tag {Excerpt.Quote(code)} is malformed.");
}
