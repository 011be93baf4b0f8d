using System.Text;
using static SpecMock.OpenApi.Tests.Overlays.Overlaying;

namespace SpecMock.OpenApi.Tests.Overlays;

public sealed class OverlayLimitTests
{
    private static readonly string Deep =
        $"openapi: 3.1.0\nx-text: {new string('a', 2000)}\nx-list: [1]\nx-deep: {Repeat("{a: ", 200)}1{Repeat("}", 200)}";

    public static TheoryData<string> CostlyTargets =>
        [
            "$" + Repeat("..*", 10),
            "$.x-deep" + Repeat("[*,*,*,*]", 40),
            "$" + Repeat("..[?$", 8) + Repeat("]", 8),
            "$[?match(@, '((a{999}){999}){999}')]",
            "$[?search(@, '(a?){2000}b')]",
        ];

    [Theory]
    [MemberData(nameof(CostlyTargets))]
    public void A_costly_path_is_refused(string target) =>
        ReadOverlaid(WithActions("- target: " + target), Deep).Reports(ProblemKind.LimitExceeded, 4, 11, "far more work");

    [Fact]
    public void A_pattern_that_would_backtrack_for_ever_is_answered() =>
        ReadOverlaid(WithActions("- target: $[?match(@, '(a+)+b')]"), Deep).Reports(ProblemKind.UnmatchedAction, 4, 11, "matches nothing");

    [Theory]
    [InlineData("(", ")")]
    [InlineData("@[?", "]")]
    [InlineData("length(", ")")]
    public void A_path_cannot_overflow_the_stack(string open, string close) =>
        ReadOverlaid(WithActions($"- target: $[?{Repeat(open, 50_000)}@{Repeat(close, 50_000)}]"), Deep)
            .Reports(ProblemKind.InvalidOverlay, 4, 11, "nested more than");

    [Fact]
    public void Copies_cannot_double_a_document_without_end()
    {
        var actions = Enumerable.Range(0, 60).Select(i => $"- {{target: $.x-list, copy: $.x-list, description: n{i}}}");

        var result = ReadOverlaid(WithActions("- {target: $.x-list, copy: $.x-text}\n" + string.Join("\n", actions)), Deep);

        Assert.Contains("more than a million values", Assert.Single(result.Problems).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_action_cannot_nest_deeper_than_a_document_may() =>
        ReadOverlaid(WithActions($"- target: $.x-deep{Repeat(".a", 100)}\n  copy: $"), Deep)
            .Reports(ProblemKind.LimitExceeded, 4, 11, "256 levels");

    [Fact]
    public void An_overlay_is_read_in_the_forms_that_a_document_is()
    {
        var overlay = WithActions("- target: |\n    $['info']\n  update: {title: Café}");
        string[] forms =
        [
            "\uFEFF" + overlay.ReplaceLineEndings("\r\n"),
            "---\n" + overlay + "\n...\n",
            Encoding.Latin1.GetString(Encoding.Unicode.GetBytes(overlay)),
            "// As JSON.\n" + ToJson(Tree(overlay)).ToJsonString(),
        ];

        Assert.All(forms, form => Assert.Equal("Café", ReadOverlaid(form, "openapi: 3.1.0\ninfo: {title: Old}").Clean().Title));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
