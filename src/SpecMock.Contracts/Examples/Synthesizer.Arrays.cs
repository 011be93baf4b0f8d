namespace SpecMock.Contracts;

internal sealed partial class Synthesizer
{
    private const int MaxItems = 10_000;

    /// <summary>An array with one item where the schema leaves the number open, then the shortest, then a longer one.</summary>
    private IEnumerable<string> ProposeArrays(Shape shape, Slot slot)
    {
        var wanted = shape
            .Parts.Where(part => part.Contains is not null)
            .SelectMany(part => Enumerable.Repeat(part.Contains!, Math.Min(part.MinContains ?? 1, MaxItems)))
            .ToList();
        var prefixLength = shape.Least(part => part.PrefixItems.Count);
        var most = Math.Min(shape.Most(part => part.MaxItems), MaxItems);
        var least = Math.Min(Math.Max(shape.Least(part => part.MinItems), wanted.Count), most);

        leftSomethingOut |= slot.Depth > reach;
        var usual = Math.Min(Math.Max(least, Math.Max(prefixLength + wanted.Count, slot.Depth > reach ? 0 : 1)), most);
        foreach (var length in new[] { usual, least, Math.Min(usual + 1, most) }.Distinct())
        {
            var items = FillItems(shape, slot, length, wanted, Math.Min(prefixLength, length - wanted.Count));
            yield return "[" + string.Join(",", items) + "]";
        }
    }

    private List<string> FillItems(Shape shape, Slot slot, int length, List<Schema> wanted, int firstWanted)
    {
        var taken = shape.Parts.Exists(part => part.UniqueItems) ? JsonEquality.SetOf([]) : null;
        var item = new Slot([], PlausibleValues.Singular(slot.Name)) { Depth = slot.Depth, Taken = taken };
        var items = new List<string>();
        List<Schema>? previous = null;
        for (var position = 0; position < length && !IsExhausted; position++)
        {
            var schemas = shape.SchemasOfItem(position);
            if (position >= firstWanted && position - firstWanted < wanted.Count)
            {
                schemas.Add(wanted[position - firstWanted]);
            }
            else
            {
                schemas.AddRange(
                    shape
                        .Parts.Where(part => part is { Contains: not null, MaxContains: not null })
                        .Select(part => new Schema { Not = part.Contains })
                );
            }

            var isRepeat = taken is null && previous is not null && schemas.SequenceEqual(previous);
            items.Add(isRepeat ? items[position - 1] : Fill(item with { Schemas = schemas, Variant = slot.Variant + position }).Json);
            taken?.Add(JsonText.Parse(items[position]));
            effortLeft -= items[position].Length;
            previous = schemas;
        }

        return items;
    }
}
