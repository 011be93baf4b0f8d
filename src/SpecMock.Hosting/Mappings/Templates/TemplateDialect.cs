namespace SpecMock.Hosting;

internal delegate object? TemplateHelper(HelperCall call);

/// <summary>What WireMock's templates and WireMock.Net's differ in.</summary>
/// <param name="Helpers">All that a template can call.</param>
/// <param name="KeepsBlockLines">False where a line that holds nothing but a block's tag is left out.</param>
/// <param name="Print">Turns a value into the text of a reply.</param>
internal sealed record TemplateDialect(
    IReadOnlyDictionary<string, TemplateHelper> Helpers,
    bool KeepsBlockLines,
    Func<object?, string> Print
)
{
    public static TemplateDialect WireMock { get; } =
        new(
            Join(
                StringComparer.Ordinal,
                BlockHelpers.All,
                LogicHelpers.All,
                ListHelpers.All,
                TextHelpers.All,
                NumberHelpers.All,
                RandomHelpers.All,
                DateHelpers.All,
                JsonHelpers.All,
                XmlHelpers.All
            ),
            KeepsBlockLines: true,
            TemplateValues.Text
        );

    public static TemplateDialect WireMockNet { get; } =
        new(Join(StringComparer.OrdinalIgnoreCase, BlockHelpers.All, NetHelpers.All), KeepsBlockLines: false, NetHelpers.Print);

    private static Dictionary<string, TemplateHelper> Join(StringComparer names, params Dictionary<string, TemplateHelper>[] groups) =>
        new(groups.SelectMany(group => group), names);
}
