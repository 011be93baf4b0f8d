using SpecMock.OpenApi.Overlays;
using static SpecMock.OpenApi.Tests.Overlays.Overlaying;

namespace SpecMock.OpenApi.Tests.Overlays;

public sealed class OverlayCorpusTests
{
    private static readonly Dictionary<string, string> Causes = new()
    {
        ["action-copy-invalid-type"] = "'copy' must be text",
        ["action-remove-invalid-type"] = "'remove' must be true or false",
        ["action-target-invalid-type"] = "'target' must be text",
        ["actions-invalid-description"] = "'description' must be text",
        ["actions-invalid-target"] = "Expected '$'",
        ["actions-invalid-type"] = "'actions' must be a list",
        ["actions-item-invalid-type"] = "An action must be an object",
        ["actions-minimal"] = "'actions' is empty",
        ["actions-missing-target"] = "The action has no 'target'",
        ["actions-missing"] = "The overlay has no 'actions'",
        ["actions-not-unique"] = "repeats the one on line 6",
        ["extends-invalid-type"] = "'extends' must be text",
        ["info-description-invalid-type"] = "'description' must be text",
        ["info-invalid-type"] = "'info' must be an object",
        ["info-missing-title"] = "'info' has no 'title'",
        ["info-missing-version"] = "'info' has no 'version'",
        ["info-title-invalid-type"] = "'title' must be text",
        ["info-version-invalid-type"] = "'version' must be text",
        ["invalid-overlay-version"] = "no supported version",
        ["not-an-object"] = "An overlay must be an object",
        ["overlay-invalid-pattern"] = "no supported version",
        ["root-invalid-property"] = "'invalidProperty' is no field",
    };

    [CorpusFact]
    public void Each_compliant_set_gives_its_output()
    {
        var sets = Directory.GetDirectories(Repository.Corpus("overlay/compliant-sets"));

        Assert.Equal(8, sets.Length);
        Assert.All(sets, set => AssertGives(Text(set, "output"), Text(set, "openapi"), Text(set, "overlay")));

        static string Text(string set, string name) => File.ReadAllText(Path.Combine(set, name + ".yaml"));
    }

    [CorpusFact]
    public void Each_valid_overlay_loads()
    {
        var files = Files("pass");

        Assert.Equal(25, files.Count);
        Assert.All(files, file => Assert.NotEmpty(OverlayReader.Read(Tree(File.ReadAllText(file)))));
    }

    [CorpusFact]
    public void Each_invalid_overlay_is_refused_by_its_cause()
    {
        var files = Files("fail");

        Assert.Equal(42, files.Count);
        Assert.All(files, file =>
        {
            var problem = Assert.Single(ReadOverlaid(File.ReadAllText(file), "openapi: 3.1.0").Problems);
            Assert.Equal((ProblemKind.InvalidOverlay, FullPath(OverlayName)), (problem.Kind, problem.Position.File));
            Assert.Contains(Causes[Path.GetFileNameWithoutExtension(file)], problem.Message, StringComparison.Ordinal);
        });
    }

    [CorpusFact]
    public void The_largest_real_document_takes_an_action_that_searches_all_of_it()
    {
        var overlay = WithActions("- {target: \"$..[?@.type == 'string' && search(@.format, 'date')]\", update: {x-seen: true}}");
        var largest = Directory
            .GetFiles(Repository.Corpus("real"), "*", SearchOption.AllDirectories)
            .MaxBy(file => new FileInfo(file).Length);

        var result = ReadOverlaid(overlay, File.ReadAllText(largest));

        Assert.DoesNotContain(result.Problems, problem => problem.IsError);
    }

    private static List<string> Files(string verdict) =>
        [
            .. Directory
                .GetDirectories(Repository.Corpus("overlay/tests"))
                .SelectMany(version => Directory.GetFiles(Path.Combine(version, verdict))),
        ];
}
