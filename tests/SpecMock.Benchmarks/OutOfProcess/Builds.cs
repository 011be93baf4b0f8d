using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using SpecMock.Package.Tests;

namespace SpecMock.Benchmarks;

/// <summary>Real builds of projects that use the packed package.</summary>
internal static class Builds
{
    private const string Library = "<OutputType>Library</OutputType>";

    // Until then the compiler server is still optimising itself and the analyzers.
    private const int WarmUpBuilds = 10;

    private const string CompilingTasks = "Csc|FindReferencedFiles|PlanPrecompiling|FinishPrecompiling";

    public static Task RunAsync(Report report) =>
        WithPackagesAsync(async packages =>
        {
            await RebuildAsync(report, packages);
            await AnalyzersAsync(report, packages);
            await GrowthAsync(report, packages);
        });

    public static async Task WithPackagesAsync(Func<Packages, Task> measure)
    {
        var packages = new Packages();
        await packages.InitializeAsync();
        try
        {
            await measure(packages);
        }
        finally
        {
            await packages.DisposeAsync();
        }
    }

    /// <summary>The median seconds of a whole build after editing C#. In turns, so that a busy moment slows all alike.</summary>
    public static async Task<double[]> RebuildInTurnsAsync(IReadOnlyList<UserProject> projects)
    {
        const int Rounds = 9;
        var warmUpRounds = WarmUpBuilds / projects.Count;
        var times = projects.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round < warmUpRounds + Rounds; round++)
        {
            for (var i = 0; i < projects.Count; i++)
            {
                var start = Stopwatch.GetTimestamp();
                await CompileAsync(projects[i]);
                times[i].Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
        }

        return Array.ConvertAll(times, seconds => Report.Median(seconds[warmUpRounds..]));
    }

    public static Task<UserProject> WithoutDocumentAsync(Packages packages) => RestoredAsync(packages.NewProject("None", "", Library));

    /// <summary>A library with one document, restored.</summary>
    public static async Task<UserProject> WithDocumentAsync(Packages packages, string name, string file, string text) =>
        await RestoredAsync(
            packages.NewProject(name, $"""<AdditionalFiles Include="{file}" MockName="Api" />""", Library).Write(file, text)
        );

    public static async Task<UserProject> RestoredAsync(UserProject project)
    {
        (await project.DotnetAsync("restore")).Succeeded();
        return project;
    }

    /// <summary>Changes a C# file and builds. Gives the seconds of the compiler and our tasks, and MSBuild's output.</summary>
    public static async Task<(double Seconds, string Output)> CompileAsync(UserProject project, params string[] options)
    {
        project.Write("Edited.cs", $"// {Guid.NewGuid()}");
        var output = (await project.DotnetAsync(["build", "--no-restore", "-clp:PerformanceSummary", .. options])).Succeeded();
        return (Regex.Matches(output, $@"(\d+) ms +({CompilingTasks}) ").Sum(match => Number(match.Groups[1])) / 1000, output);
    }

    public static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    /// <summary>Half of the operations list and half create, each pair with a schema of eight properties.</summary>
    private static string Document(int operations) =>
        "openapi: 3.1.0\npaths:\n"
        + string.Concat(
            Enumerable
                .Range(0, operations / 2)
                .Select(i =>
                    $$"""
                          /things{{i}}/{id}:
                            parameters: [{name: id, in: path, required: true, schema: {type: integer} }]
                            get:
                              parameters: [{name: limit, in: query, schema: {type: integer, maximum: 100} }]
                              responses:
                                200: {content: {application/json: {schema: {$ref: '#/components/schemas/Thing{{i}}'} } } }
                                404: {}
                            put:
                              requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Thing{{i}}'} } } }
                              responses: {204: {}, 409: {} }

                        """
                )
        )
        + "components:\n  schemas:\n"
        + string.Concat(
            Enumerable
                .Range(0, operations / 2)
                .Select(i =>
                    $$"""
                            Thing{{i}}:
                              required: [id]
                              properties:
                                id: {type: integer, minimum: 0}
                                name: {type: string, maxLength: 50}
                                a: {type: string}
                                b: {type: number}
                                c: {type: boolean}
                                d: {type: string, format: date}
                                e: {enum: [x, y]}
                                f: {items: {type: string} }

                        """
                )
        );

    private static async Task RebuildAsync(Report report, Packages packages)
    {
        UserProject[] projects =
        [
            await WithDocumentAsync(packages, "Small", "api.yaml", Document(20)),
            await WithoutDocumentAsync(packages),
        ];
        var seconds = await RebuildInTurnsAsync(projects);
        var with = seconds[0];
        var without = seconds[1];
        report.Add(
            "Rebuild after editing C#, 20 operations",
            "s",
            with,
            "no document",
            without,
            $"adds ≤ 0.3 s, {(with - without <= 0.3 ? "met" : "**missed**")}"
        );
    }

    private static async Task AnalyzersAsync(Report report, Packages packages)
    {
        var project = await WithDocumentAsync(packages, "Stubs", "api.yaml", Document(20));
        project.Write(
            "Tests.cs",
            "namespace Stubs;\npublic static class Tests {\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 250)
                        .Select(i =>
                            $$"""
                                public static void Test{{i}}()
                                {
                                    using var api = new ApiMock();
                                    api.Things{{i % 10}}.Get({{i}}).WithQuery(limit: 10).Reply(new() { Id = {{i}}, Name = "Ada" });
                                    api.Things{{i % 10}}.Get(1000).Reply(200, new { id = 1, name = "Lin" });
                                    api.Things{{i % 10}}.Get(1001).Reply404().Once();
                                    api.Things{{i % 10}}.Put({{i}}).WithBody(thing => thing.Id == 1).Reply();
                                }

                                """
                        )
                )
                + "}"
        );
        List<double> ours = [],
            whole = [];
        for (var round = 0; round < WarmUpBuilds + 11; round++)
        {
            var (seconds, output) = await CompileAsync(project, "-p:ReportAnalyzer=true", "-v:d");
            whole.Add(seconds);
            ours.Add(Number(Regex.Match(output, @"([\d.]+) +<?\d+ +SpecMock\.Analyzers, Version").Groups[1]));
        }

        report.AtMost(
            0.05,
            "Analyzers on 1,000 stubs",
            "s",
            Report.Median(ours[WarmUpBuilds..]),
            "the whole compilation",
            Report.Median(whole[WarmUpBuilds..])
        );
    }

    private static async Task GrowthAsync(Report report, Packages packages)
    {
        var usual = await LargeDocuments.CompileColdAsync(await WithDocumentAsync(packages, "Usual", "api.yaml", Document(200)));
        var large = await LargeDocuments.CompileColdAsync(await WithDocumentAsync(packages, "Tenfold", "api.yaml", Document(2000)));
        report.AtMost(
            GrowthBenchmarks.Linear,
            "Generate and compile 2,000 operations with 1,000 schemas",
            "s",
            large.Seconds,
            "a tenth of that",
            usual.Seconds
        );
        report.AtMost(
            GrowthBenchmarks.Linear,
            "The same, compiler's peak memory",
            "MB",
            large.Megabytes,
            "a tenth of that",
            usual.Megabytes
        );
    }
}
