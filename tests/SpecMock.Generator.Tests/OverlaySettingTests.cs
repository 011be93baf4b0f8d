namespace SpecMock.Generator.Tests;

public sealed class OverlaySettingTests
{
    private const string Document = "openapi: 3.1.0\ncomponents: {schemas: {Task: {properties: {state: {enum: [open]}}}}}";
    private const string Overlay = """
        overlay: 1.1.0
        info: {title: Fixes, version: 1}
        actions:
          - {target: $.components.schemas, update: {Pet: {$ref: pet.yaml}}}
        """;

    [Fact]
    public void An_overlay_and_the_files_that_it_refers_to_are_part_of_the_mock()
    {
        var project = new TestProject()
            .WithFile("overlaid/api.yaml", Document, "MockOverlay=fixes/first.yaml", "MockModelSuffix=Model")
            .WithFile("overlaid/fixes/first.yaml", Overlay)
            .WithFile("overlaid/pet.yaml", "properties: {name: {type: string}}");

        var (compilation, diagnostics) = project.Generate();

        Assert.Empty(diagnostics);
        Assert.All(["PetModel", "TaskModel", "TaskStateModel"], name => Assert.Single(compilation.GetSymbolsWithName(name)));
    }

    [Theory]
    [InlineData("MockOverlay=lost.yaml", "SPM003", "The overlay")]
    [InlineData("MockOverlay=https://host.test/fixes.yaml", "SPM003", "The overlay")]
    [InlineData("MockModelSuffix=My Model", "SPM012", "MockModelSuffix may have only")]
    public void A_wrong_setting_is_one_error(string metadata, string id, string words)
    {
        var (_, diagnostics) = new TestProject().WithFile("api.yaml", Document, metadata).Generate();

        var error = Assert.Single(diagnostics);
        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.GetMessage(null), StringComparison.Ordinal);
    }
}
