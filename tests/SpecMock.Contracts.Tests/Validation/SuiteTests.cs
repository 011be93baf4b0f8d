using System.Text.Json;
using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Contracts.Tests;

/// <summary>The official JSON Schema test suite.</summary>
public sealed class SuiteTests
{
    private const string RemoteOrigin = "http://localhost:1234/";

    // These refer to a metaschema, which the suite does not hold, or switch vocabularies with one of their own.
    private static readonly string[] LeftOut =
    [
        "validate definition against metaschema",
        "remote ref, containing refs itself",
        "schema that uses custom metaschema with with no validation vocabulary",
    ];

    [CorpusTheory]
    [InlineData("draft2020-12", 1292, 7)]
    [InlineData("draft4", 614, 4)]
    public void Every_required_test_passes(string draft, int expectedToRun, int expectedLeftOut)
    {
        var dialect = draft == "draft4" ? SchemaDialect.Draft4 : SchemaDialect.Draft202012;
        var cases = Cases(draft).ToLookup(test => LeftOut.Contains(test.Group));

        Assert.Empty(cases[false].Where(test => !Passes(test, dialect, assertFormats: false)).Select(test => test.Name));
        Assert.Equal((expectedToRun, expectedLeftOut), (cases[false].Count(), cases[true].Count()));
    }

    [CorpusFact]
    public void Optional_format_tests_fail_only_where_the_manual_says()
    {
        var cases = Cases("draft2020-12/optional/format").ToList();
        var failed = cases.Where(test => !Passes(test, SchemaDialect.Draft202012, assertFormats: true)).ToList();

        Assert.Equal(764, cases.Count);
        Assert.Empty(failed.Where(test => test.IsValid).Select(test => test.Name));
        Assert.Equal(
            ["duration.json: 3", "hostname.json: 23", "idn-hostname.json: 33"],
            failed.CountBy(test => test.File).Select(file => $"{file.Key}: {file.Value}")
        );
    }

    private static bool Passes(Case test, SchemaDialect dialect, bool assertFormats) =>
        test.IsValid
        == TestSchemas.Accepts(
            StandaloneSchema.Read(test.Schema, dialect, ReadRemote),
            test.Data,
            new ValidationOptions(Direction.Either) { AssertFormats = assertFormats }
        );

    private static string ReadRemote(string uri) =>
        uri.StartsWith(RemoteOrigin, StringComparison.Ordinal)
        && Repository.Corpus("json-schema-suite/remotes/" + uri[RemoteOrigin.Length..]) is var path
        && File.Exists(path)
            ? File.ReadAllText(path)
            : null;

    private static IEnumerable<Case> Cases(string folder) =>
        from path in Directory.GetFiles(Repository.Corpus("json-schema-suite/tests/" + folder)).Order(StringComparer.Ordinal)
        from tests in JsonText.Parse(File.ReadAllText(path)).EnumerateArray()
        from test in tests.GetProperty("tests").EnumerateArray()
        select new Case(
            Path.GetFileName(path),
            tests.GetProperty("description").GetString(),
            test.GetProperty("description").GetString(),
            tests.GetProperty("schema").GetRawText(),
            test.GetProperty("data"),
            test.GetProperty("valid").GetBoolean()
        );

    private sealed record Case(string File, string Group, string Description, string Schema, JsonElement Data, bool IsValid)
    {
        public string Name => $"{File}: {Group}: {Description}";
    }
}
