namespace SpecMock.Reading.Schemas;

/// <summary>Refuses schemas that build on each other past <see cref="Limits.Chain"/>, since later stages walk such a chain from each of its links.</summary>
internal static class ChainLimit
{
    public static void Check(IEnumerable<Schema> schemas)
    {
        var lengths = new Dictionary<Schema, int>();
        foreach (var schema in schemas)
        {
            LengthOf(schema, schema, 1, lengths);
        }
    }

    private static int LengthOf(Schema schema, Schema start, int depth, Dictionary<Schema, int> lengths)
    {
        if (schema is { Ref: null, AllOf.Count: 0, OneOf.Count: 0, AnyOf.Count: 0 })
        {
            return 1;
        }

        if (!lengths.TryGetValue(schema, out var length) && depth <= Limits.Chain)
        {
            // A circle adds nothing the second time round.
            lengths[schema] = 0;
            var links = schema.AllOf.Concat(schema.OneOf).Concat(schema.AnyOf).Append(schema.Ref?.Target).OfType<Schema>();
            length = lengths[schema] = 1 + links.Max(link => LengthOf(link, start, depth + 1, lengths));
        }

        return depth + length <= Limits.Chain
            ? length
            : throw new ProblemException(
                new Problem(
                    ProblemKind.LimitExceeded,
                    $"This schema leads through more than {Limits.Chain} others by $ref, allOf, oneOf and anyOf alone. Shorten the chain.",
                    start.Position,
                    0
                )
            );
    }
}
