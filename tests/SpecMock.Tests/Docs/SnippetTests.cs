using System.Text.RegularExpressions;

namespace SpecMock.Tests.Docs;

/// <summary>
/// Keeps the examples in the Markdown equal to code that is compiled and run. Set SPECMOCK_UPDATE_DOCS=1 to rewrite them.
/// </summary>
public sealed partial class SnippetTests
{
    [Fact]
    public void The_examples_in_the_docs_are_the_code_that_runs()
    {
        var snippets = Sources("tests")
            .Concat(Sources("samples"))
            .SelectMany(file => SnippetsIn(File.ReadAllText(file)))
            .ToLookup(snippet => snippet.Name, snippet => snippet.Code);
        var problems = snippets
            .Where(same => same.Count() > 1)
            .Select(same => $"The snippet {same.Key} is defined more than once.")
            .ToList();
        foreach (var page in Pages())
        {
            var stale = new List<string>();
            var fresh = Refresh(File.ReadAllText(page), snippets, stale, problems);
            if (stale.Count > 0 && Environment.GetEnvironmentVariable("SPECMOCK_UPDATE_DOCS") == "1")
            {
                File.WriteAllText(page, fresh);
                continue;
            }

            problems.AddRange(
                stale.Select(name =>
                    $"{Path.GetRelativePath(Repository.Root, page)}: {name} differs from its code. "
                    + "Run this test with SPECMOCK_UPDATE_DOCS=1."
                )
            );
        }

        Assert.True(problems.Count == 0, string.Join('\n', problems));
    }

    [Fact]
    public void Every_example_in_C_sharp_is_a_snippet()
    {
        // The analyzer's tests compile these, since each must raise its diagnostic.
        var pages = Pages().Where(page => Path.GetFileName(page) != "diagnostics.md");

        Assert.All(pages, page =>
            Assert.DoesNotContain("```csharp", MarkedBlock().Replace(File.ReadAllText(page).ReplaceLineEndings("\n"), ""))
        );
    }

    [Fact]
    public void A_stale_block_is_rewritten_and_an_unknown_or_unfenced_one_is_reported()
    {
        var snippets = SnippetsIn("    // begin-snippet: a\n    if (x)\n\n        y();\n    // end-snippet\n")
            .ToLookup(snippet => snippet.Name, snippet => snippet.Code);
        List<string> stale = [],
            problems = [];

        var fresh = Refresh(
            "<!-- snippet: a -->\n```csharp\nold\n```\n<!-- snippet: b -->\n```\n```\n<!-- snippet: a -->\ntext\n",
            snippets,
            stale,
            problems
        );

        Assert.StartsWith("<!-- snippet: a -->\n```csharp\nif (x)\n\n    y();\n```\n", fresh);
        Assert.Equal(["a"], stale);
        Assert.Equal(["No code defines the snippet b.", "No fence follows the mark of the snippet a."], problems);
    }

    private static string[] Pages() =>
        [Repository.PathOf("README.md"), Repository.PathOf("nuget/README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md")];

    private static string Refresh(string markdown, ILookup<string, string> snippets, List<string> stale, List<string> problems) =>
        MarkedBlock()
            .Replace(markdown.ReplaceLineEndings("\n"), block =>
            {
                var (name, code) = (block.Groups["name"].Value, block.Groups["code"]);
                if (!code.Success || snippets[name].FirstOrDefault() is not { } current)
                {
                    problems.Add(
                        code.Success ? $"No code defines the snippet {name}." : $"No fence follows the mark of the snippet {name}."
                    );
                    return block.Value;
                }

                stale.AddRange(current == code.Value ? [] : [name]);
                return block.Value[..(code.Index - block.Index)] + current + "```";
            });

    private static IEnumerable<string> Sources(string folder) =>
        Directory
            .EnumerateFiles(Repository.PathOf(folder))
            .Where(file => Path.GetExtension(file) is ".cs" or ".yaml")
            .Concat(
                Directory
                    .EnumerateDirectories(Repository.PathOf(folder))
                    .Where(child => Path.GetFileName(child) is not ("bin" or "obj"))
                    .SelectMany(Sources)
            );

    private static IEnumerable<(string Name, string Code)> SnippetsIn(string source) =>
        from match in MarkedCode().Matches(source.ReplaceLineEndings("\n"))
        let lines = match.Groups["code"].Value.TrimEnd().Split('\n')
        let indent = lines.Where(line => line.Length > 0).Min(line => line.Length - line.TrimStart().Length)
        select (match.Groups["name"].Value, string.Concat(lines.Select(line => line[Math.Min(indent, line.Length)..] + "\n")));

    [GeneratedRegex(
        @"^ *(?://|#) begin-snippet: (?<name>\S+)\n(?<code>.*?)^ *(?://|#) end-snippet",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex MarkedCode();

    [GeneratedRegex(
        @"^<!-- snippet: (?<name>\S+) -->(?:\n+```[^\n]*\n(?<code>.*?)^```)?",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex MarkedBlock();
}
