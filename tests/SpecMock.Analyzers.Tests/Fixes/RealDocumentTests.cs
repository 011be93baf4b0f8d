using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace SpecMock.Analyzers.Tests;

/// <summary>
/// Stubs every JSON response of a published document, to find false alarms and bad fixes on schemas that we did not write.
/// </summary>
public class RealDocumentTests(ITestOutputHelper output)
{
    private static readonly ConcurrentDictionary<string, MetadataReference> Compiled = new();

    public static TheoryData<string> Documents => ["museum.yaml", "adyen-checkout.yaml", "ory-kratos.json"];

    [CorpusTheory]
    [MemberData(nameof(Documents))]
    public async Task A_loose_reply_or_subset_of_the_generated_type_raises_nothing(string document)
    {
        var (mocks, routes) = Load(document);
        var replies = routes.SelectMany(route =>
            JsonReplies(route.Type).Select(reply => (reply.Body, Stub: $"{route.Call}.Reply({reply.Status}, body)"))
        );
        var subsets = routes.SelectMany(route =>
            ModelMethods(route.Type)
                .Where(method => method.Name == "WithBody")
                .Select(method => (Body: method.Parameters[0].Type, Stub: $"{route.Call}.WithBody(subset: body).Hang()"))
        );
        var project = Project(
            mocks,
            replies.Concat(subsets).Select((use, i) => $"void M{i}(Tests.RealMock api, {use.Body} body) => {use.Stub};")
        );

        var found = await Snippet.AnalyzeAsync(project.CreateCompilation(), project.AnalyzerOptions);

        output.WriteLine($"{document}: {replies.Count()} replies and {subsets.Count()} subsets");
        AssertNone(found.Where(diagnostic => diagnostic.Id != "SPM110"), project.Sources[0]);
    }

    [CorpusTheory]
    [MemberData(nameof(Documents))]
    public async Task An_empty_object_is_fixed_into_one_that_compiles_and_raises_nothing(string document)
    {
        var (mocks, routes) = Load(document);
        var replies = routes.SelectMany(route => JsonReplies(route.Type).Take(2).Select(reply => (route.Call, reply.Status))).ToList();

        (string Reply, string Fix)[] cases =
        [
            ("ReplyJson({0}, \"{{}}\")", "Add '"),
            ("Reply({0}, new {{ }})", "Add '"),
            ("Reply({0}, new {{ }})", "Use the typed"),
        ];
        foreach (var (reply, fix) in cases)
        {
            var project = Project(
                mocks,
                replies.Select((stub, i) => $"void M{i}(Tests.RealMock api) => {stub.Call}.{string.Format(null, reply, stub.Status)};")
            );

            var (changedLines, outcome) = await Editor.FixAllAsync(project, fix);

            output.WriteLine($"{document}: {fix} changed {changedLines.Count} of {replies.Count} replies");
            Assert.NotEmpty(changedLines);
            AssertNone(
                outcome.Remaining.Where(found =>
                    found.Id != "SPM110" && (!found.Id.StartsWith("SPM", StringComparison.Ordinal) || changedLines.Contains(LineOf(found)))
                ),
                outcome.Source
            );
        }
    }

    private static (MetadataReference Mocks, List<(string Call, ITypeSymbol Type)> Routes) Load(string document)
    {
        var mocks = Compiled.GetOrAdd(document, _ =>
            Snippet.Compile(new TestProject().WithFileFromDisk(Repository.Corpus("real/" + document), "MockName=Real"))
        );
        return (mocks, [.. Routes(Project(mocks, []).CreateCompilation().GetTypeByMetadataName("Tests.RealMock")!, "api")]);
    }

    private static TestProject Project(MetadataReference mocks, IEnumerable<string> methods) =>
        new TestProject { References = { mocks } }.WithSource($"using SpecMock;\nclass Stubs\n{{\n{string.Join("\n", methods)}\n}}");

    private static void AssertNone(IEnumerable<Diagnostic> wrong, string source) =>
        Assert.True(
            !wrong.Any(),
            $"{wrong.Count()} diagnostics:\n"
                + string.Join("\n", wrong.Take(4).Select(found => $"{found}\n{source.Split('\n')[LineOf(found)]}"))
        );

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;

    private static IEnumerable<(string Call, ITypeSymbol Type)> Routes(ITypeSymbol group, string path) =>
        group
            .GetMembers()
            .SelectMany(member =>
                member switch
                {
                    IPropertySymbol segment => Routes(segment.Type, $"{path}.{segment.Name}"),
                    IMethodSymbol { MethodKind: MethodKind.Ordinary } start =>
                    [
                        ($"{path}.{start.Name}({AnyValues(start)})", start.ReturnType),
                    ],
                    _ => [],
                }
            );

    private static string AnyValues(IMethodSymbol start) =>
        string.Join(", ", start.Parameters.TakeWhile(parameter => !parameter.IsOptional).Select(_ => "Any.Value"));

    private static IEnumerable<IMethodSymbol> ModelMethods(ITypeSymbol route) =>
        route
            .GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method =>
                method.Parameters
                    is [
                        {
                            Name: "body",
                            Type: { IsRecord: true } or INamedTypeSymbol { Name: "IReadOnlyList", TypeArguments: [{ IsRecord: true }] }
                        },
                        ..,
                    ]
            );

    private static IEnumerable<(int Status, ITypeSymbol Body)> JsonReplies(ITypeSymbol route) =>
        ModelMethods(route)
            .Select(method =>
                (Status: int.TryParse(method.Name["Reply".Length..], out var status) ? status : 0, Body: method.Parameters[0].Type)
            )
            .Where(reply => reply.Status > 0);
}
