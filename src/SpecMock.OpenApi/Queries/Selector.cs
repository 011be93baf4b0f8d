using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Queries;

/// <summary>Picks among the children of one node (RFC 9535, section 2.3).</summary>
internal abstract class Selector
{
    public abstract void Select(EditableNode node, QueryRun run, List<EditableNode> results);

    private static long FromStart(long index, int count) => index < 0 ? count + index : index;

    internal sealed class Name(string key) : Selector
    {
        public string Key { get; } = key;

        public override void Select(EditableNode node, QueryRun run, List<EditableNode> results)
        {
            run.SpendOnText(Key);
            if (run.Document.Member(node, Key) is { } member)
            {
                results.Add(member);
            }
        }
    }

    internal sealed class Wildcard : Selector
    {
        public override void Select(EditableNode node, QueryRun run, List<EditableNode> results) => results.AddRange(run.Children(node));
    }

    internal sealed class Index(long number) : Selector
    {
        public long Number { get; } = number;

        public override void Select(EditableNode node, QueryRun run, List<EditableNode> results)
        {
            var items = run.Items(node);
            var at = FromStart(Number, items.Count);
            if (at >= 0 && at < items.Count)
            {
                results.Add(items[(int)at]);
            }
        }
    }

    internal sealed class Slice(long? start, long? end, long step) : Selector
    {
        public override void Select(EditableNode node, QueryRun run, List<EditableNode> results)
        {
            var items = run.Items(node);
            run.Spend(items.Count);
            if (step > 0)
            {
                var after = Bound(end, items.Count) ?? items.Count;
                for (var at = Bound(start, items.Count) ?? 0; at < after; at += step)
                {
                    results.Add(items[(int)at]);
                }
            }
            else if (step < 0)
            {
                var before = Bound(end, items.Count) ?? -1;
                for (var at = Bound(start, items.Count) ?? items.Count - 1; at > before; at += step)
                {
                    results.Add(items[(int)at]);
                }
            }
        }

        // Going backwards, the bounds lie one lower.
        private long? Bound(long? written, int count)
        {
            var lowest = step < 0 ? -1 : 0;
            return written is null ? null : Math.Min(Math.Max(FromStart(written.Value, count), lowest), count + lowest);
        }
    }

    internal sealed class Filter(FilterTest test) : Selector
    {
        public override void Select(EditableNode node, QueryRun run, List<EditableNode> results) =>
            results.AddRange(run.Children(node).Where(child => test(child, run)));
    }
}
