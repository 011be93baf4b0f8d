namespace SpecMock.Contracts;

/// <summary>Arrays that are likely to meet a shape, as JSON text.</summary>
internal sealed class ArrayProposals(Synthesizer synthesizer, Shape shape, ValueSlot slot)
{
    private const int MaxItems = 10_000;

    /// <summary>One schema for each item that <c>contains</c> asks for.</summary>
    private readonly List<Schema> contained = [.. shape.Parts.SelectMany(ContainedBy)];

    /// <summary>An array with one item where the schema leaves the number open, then the shortest, then a longer one.</summary>
    public IEnumerable<string> All()
    {
        var isOutOfReach = slot.Depth > synthesizer.Reach;
        if (isOutOfReach)
        {
            synthesizer.NoteOutOfReach();
        }

        var prefixLength = shape.Least(part => part.PrefixItems.Count);
        var described = Math.Max(prefixLength + contained.Count, isOutOfReach ? 0 : 1);
        var needed = Math.Max(shape.Least(part => part.MinItems), contained.Count);
        var usual = Math.Max(needed, described);
        var most = Math.Min(shape.Most(part => part.MaxItems), MaxItems);

        int[] lengths = [usual, needed, Math.Min(usual, most) + 1];
        foreach (var length in lengths.Select(length => Math.Min(length, most)).Distinct())
        {
            var firstContained = Math.Min(prefixLength, length - contained.Count);
            yield return "[" + string.Join(",", FillItems(length, firstContained)) + "]";
        }
    }

    private static IEnumerable<Schema> ContainedBy(Schema part) =>
        part.Contains is null ? [] : Enumerable.Repeat(part.Contains, Math.Min(part.MinContains ?? 1, MaxItems));

    private List<string> FillItems(int length, int firstContained)
    {
        var mustDiffer = shape.Parts.Exists(part => part.UniqueItems);
        var taken = mustDiffer ? JsonEquality.SetOf([]) : null;
        var itemName = PlausibleValues.Singular(slot.Name);
        var items = new List<string>();
        List<Schema>? previousSchemas = null;
        for (var position = 0; position < length && !synthesizer.IsExhausted; position++)
        {
            var schemas = SchemasAt(position, firstContained);
            var itemSlot = new ValueSlot(schemas, itemName)
            {
                Depth = slot.Depth,
                IsItem = true,
                Variant = slot.Variant + position,
                Taken = taken,
            };
            var canRepeat = !mustDiffer && previousSchemas is not null && schemas.SequenceEqual(previousSchemas);
            var item = canRepeat ? items[position - 1] : synthesizer.Fill(itemSlot).Json;

            items.Add(item);
            taken?.Add(JsonText.Parse(item));
            synthesizer.Spend(item.Length);
            previousSchemas = schemas;
        }

        return items;
    }

    private List<Schema> SchemasAt(int position, int firstContained)
    {
        var schemas = shape.SchemasOfItem(position);
        var containedIndex = position - firstContained;
        if (containedIndex >= 0 && containedIndex < contained.Count)
        {
            schemas.Add(contained[containedIndex]);
            return schemas;
        }

        // Any other item must not count towards maxContains.
        var limiting = shape.Parts.Where(part => part.Contains is not null && part.MaxContains is not null);
        schemas.AddRange(limiting.Select(part => new Schema { Not = part.Contains }));
        return schemas;
    }
}
