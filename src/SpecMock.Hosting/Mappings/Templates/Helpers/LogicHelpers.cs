namespace SpecMock.Hosting;

/// <summary>WireMock's conditions and variables.</summary>
internal static class LogicHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["eq"] = call => call.Decide(AreEqual(call[0], call[1])),
            ["neq"] = call => call.Decide(!AreEqual(call[0], call[1])),
            ["gt"] = call => call.Decide(Compare(call) > 0),
            ["gte"] = call => call.Decide(Compare(call) >= 0),
            ["lt"] = call => call.Decide(Compare(call) < 0),
            ["lte"] = call => call.Decide(Compare(call) <= 0),
            ["and"] = call => call.Decide(call.Values.TrueForAll(TemplateValues.IsTruthy)),
            ["or"] = call => call.Decide(call.Values.Exists(TemplateValues.IsTruthy)),
            ["not"] = call => call.Decide(!TemplateValues.IsTruthy(call[0])),
            ["contains"] = call => call.Decide(Contains(call)),
            ["matches"] = call => call.Decide(call[0] is not null && JavaRegex.Whole(call.Text(1)).IsMatch(call.Text(0))),
            ["assign"] = call => call.AssignOrGive(call.Text(0), call.ContentOr(1)),
            ["val"] = call => call.AssignOrGive(call["assign"], call[0] ?? call["or"] ?? call["default"]),
        };

    // A number never equals text, but a header or a path equals the text that it prints as.
    private static bool AreEqual(object? left, object? right)
    {
        if (left is null or decimal or bool || right is null or decimal or bool)
        {
            return Equals(left, right);
        }

        return TemplateValues.Text(left) == TemplateValues.Text(right);
    }

    private static int Compare(HelperCall call)
    {
        if (call[0] is TemplateDate left && call[1] is TemplateDate right)
        {
            return left.Time.CompareTo(right.Time);
        }

        var hasNumber = call[0] is decimal || call[1] is decimal;
        return hasNumber ? call.Number(0).CompareTo(call.Number(1)) : string.CompareOrdinal(call.Text(0), call.Text(1));
    }

    private static bool Contains(HelperCall call) =>
        call[0] switch
        {
            null => false,
            TemplateList list => list.Exists(item => AreEqual(item, call[1])),
            _ => call[1] is not null && call.Text(0).Contains(call.Text(1), StringComparison.Ordinal),
        };
}
