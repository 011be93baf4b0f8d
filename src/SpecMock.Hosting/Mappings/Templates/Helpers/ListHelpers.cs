namespace SpecMock.Hosting;

/// <summary>WireMock's helpers that make, change and join lists.</summary>
internal static class ListHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["array"] = call => new TemplateList(call.Values),
            ["range"] = Range,
            ["size"] = call => Size(call),
            ["arrayAdd"] = Add,
            ["arrayRemove"] = Remove,
            ["arrayJoin"] = ArrayJoin,
            ["join"] = call => Join(call, ItemsOf([.. call.Values.SkipLast(1)]), call.Text(call.Values.Count - 1)),
        };

    /// <summary>The items of a lone list, or else the values themselves.</summary>
    public static TemplateList ItemsOf(List<object?> values) => new(values is [TemplateList list] ? list : values);

    private static TemplateList Range(HelperCall call)
    {
        var first = (int)call.Number(0);
        var count = Math.Max(0, (long)call.Number(1) - first + 1);
        call.Run.Spend(count * TemplateRun.StepCost);
        return new TemplateList(Enumerable.Range(first, (int)count).Select(number => (object?)(decimal)number));
    }

    private static decimal Size(HelperCall call) =>
        call[0] switch
        {
            TemplateList list => list.Count,
            TemplateMap map => map.Count,
            _ => call.Text(0).Length,
        };

    private static TemplateList Add(HelperCall call)
    {
        var list = CopyOfList(call);
        list.Insert(Position(call, end: list.Count), call[1]);
        return list;
    }

    private static TemplateList Remove(HelperCall call)
    {
        var list = CopyOfList(call);
        list.RemoveAt(Position(call, end: list.Count - 1));
        return list;
    }

    private static TemplateList CopyOfList(HelperCall call) => new(call[0] as TemplateList ?? throw call.Error("needs a list"));

    private static int Position(HelperCall call, int end)
    {
        var position = call.Text("position") switch
        {
            null or "end" => end,
            "start" => 0,
            _ => (int)call.Number("position")!,
        };
        return position >= 0 && position <= end ? position : throw call.Error("was given a position outside its list");
    }

    private static string? ArrayJoin(HelperCall call)
    {
        var items = ItemsOf([.. call.Values.Skip(1)]);
        if (call.Block is not { } block)
        {
            return Join(call, items, call.Text(0));
        }

        block.Write(call.Text("prefix") ?? "");
        block.WriteEach(items, separator: call.Text(0));
        return call.Text("suffix");
    }

    private static string Join(HelperCall call, TemplateList items, string separator)
    {
        call.Run.Spend((long)items.Count * separator.Length);
        return call.Text("prefix") + string.Join(separator, items.Select(TemplateValues.Text)) + call.Text("suffix");
    }
}
