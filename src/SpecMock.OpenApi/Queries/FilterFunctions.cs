using System.Globalization;
using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

/// <summary>The five functions of RFC 9535, section 2.4.</summary>
internal static class FilterFunctions
{
    /// <summary>What a function takes, for messages; null if there is no such function.</summary>
    public static string? ParametersOf(string name) =>
        name switch
        {
            "length" => "one single value",
            "count" or "value" => "one path",
            "match" or "search" => "a single value and a pattern",
            _ => null,
        };

    /// <summary>Null if the arguments do not fit.</summary>
    public static FilterTerm? Call(string name, List<FilterTerm> arguments) =>
        (name, arguments) switch
        {
            ("length", [{ Value: { } value }]) => new(Value: (current, run) => Length(value(current, run), run)),
            ("count", [{ Nodes: { } query }]) => new(Value: (current, run) => Number(query.Select(current, run).Count)),
            ("value", [{ Nodes: { } query }]) => new(Value: (current, run) => query.Select(current, run) is [var only] ? only : null),
            ("match" or "search", [{ Value: { } text }, { Value: { } pattern }]) => new(
                Test: (current, run) => Matches(text(current, run), pattern(current, run), isWhole: name == "match", run)
            ),
            _ => null,
        };

    private static EditableNode Number(int value) => FilterTerm.Scalar(NodeKind.Number, value.ToString(CultureInfo.InvariantCulture));

    private static EditableNode? Length(EditableNode? value, QueryRun run)
    {
        run.SpendOnText(value?.Text);
        return value?.Kind switch
        {
            NodeKind.String => Number(JsonText.Length(value.Text!)),
            NodeKind.Array or NodeKind.Object => Number(run.Children(value).Count),
            _ => null,
        };
    }

    private static bool Matches(EditableNode? text, EditableNode? pattern, bool isWhole, QueryRun run)
    {
        var areStrings = text?.Kind == NodeKind.String && pattern?.Kind == NodeKind.String;
        return areStrings && run.Pattern(pattern!.Text!)?.Matches(text!.Text!, isWhole) == true;
    }
}
