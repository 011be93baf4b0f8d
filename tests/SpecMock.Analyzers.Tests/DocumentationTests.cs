using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using SpecMock.Generator;

namespace SpecMock.Analyzers.Tests;

/// <summary>Runs docs/diagnostics.md. A fence is marked "wrong", "right", or with the name of a file that both need.</summary>
public partial class DocumentationTests
{
    // Only a broken installation gives this one.
    private const string WithoutExample = "SPM011";

    private const string BesideCompilersError = "SPM113";

    private static readonly Dictionary<string, string> Sections = Section()
        .Matches(File.ReadAllText(Repository.PathOf("docs/diagnostics.md")).ReplaceLineEndings("\n"))
        .ToDictionary(section => section.Groups["id"].Value, section => section.Value);

    public static TheoryData<string> Ids => [.. Sections.Keys.Where(id => id != WithoutExample)];

    [Fact]
    public void Every_descriptor_has_a_section()
    {
        var ofDocuments = typeof(MockGenerator)
            .Assembly.GetType("SpecMock.Generator.DocumentDescriptors")!
            .GetFields()
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticDescriptor>();

        Assert.Equal(
            ofDocuments.Concat(new MockAnalyzer().SupportedDiagnostics).Select(descriptor => descriptor.Id).Order(),
            Sections.Keys.Order()
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_wrong_example_gives_its_id_and_the_right_one_gives_nothing(string id)
    {
        var found = (await RunAsync(id, "wrong")).Select(diagnostic => diagnostic.Id).Distinct();
        Assert.Equal([id], found.Where(other => id != BesideCompilersError || !other.StartsWith("CS", StringComparison.Ordinal)));
        Assert.Empty(await RunAsync(id, "right"));
    }

    private static async Task<IEnumerable<Diagnostic>> RunAsync(string id, string verdict)
    {
        var fences = Fence()
            .Matches(Sections[id])
            .Select(fence => (Language: fence.Groups["language"].Value, Mark: fence.Groups["mark"].Value, Text: fence.Groups["text"].Value))
            .ToList();
        var (language, _, text) = fences.Single(fence => fence.Mark == verdict);
        var project = language switch
        {
            "csharp" => Snippet.Project(text),
            "yaml" => new TestProject().WithFile("document.yaml", text),
            _ => XElement.Parse($"<items>{text}</items>").Elements().Aggregate(new TestProject(), AddShop),
        };
        fences.FindAll(fence => fence.Mark.Contains('.')).ForEach(file => project.WithFile(file.Mark, file.Text));

        var (compilation, ofDocuments) = project.Generate();
        return language == "csharp" ? [.. ofDocuments, .. await Snippet.AnalyzeAsync(compilation, project.AnalyzerOptions)] : ofDocuments;
    }

    private static TestProject AddShop(TestProject project, XElement item) =>
        project.WithFile(
            item.Attribute("Include")!.Value,
            File.ReadAllText(Repository.PathOf("specs/shop.yaml")),
            [.. item.Attributes().Select(metadata => $"{metadata.Name}={metadata.Value}")]
        );

    [GeneratedRegex(@"^### (?<id>SPM\d+)\n.*?(?=^##|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^```(?<language>\w+) (?<mark>\S+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
