namespace SpecMock.Hosting;

/// <summary>The helpers of Handlebars itself that open a scope or look into one.</summary>
internal static class BlockHelpers
{
    /// <summary>What <c>{{#name}}</c> calls when the name is that of a value.</summary>
    public const string Section = "__section";

    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["each"] = OfBlock((block, value) => block.WriteEach(value)),
            ["with"] = OfBlock(WriteWith),
            [Section] = OfBlock(WriteSection),
            ["lookup"] = call => TemplateValues.Member(call[0], call.Text(1)),
        };

    private static TemplateHelper OfBlock(Action<TemplateBlock, object?> write) =>
        call =>
        {
            write(call.Block ?? throw call.Error("needs a block"), call[0]);
            return null;
        };

    private static void WriteWith(TemplateBlock block, object? value)
    {
        if (TemplateValues.IsTruthy(value))
        {
            block.WriteWith(value);
        }
        else
        {
            block.WriteIf(false);
        }
    }

    private static void WriteSection(TemplateBlock block, object? value)
    {
        if (value is TemplateList)
        {
            block.WriteEach(value);
        }
        else
        {
            WriteWith(block, value);
        }
    }
}
