namespace SpecMock.Reading.Schemas;

/// <summary>
/// Refuses schemas that build on each other past <see cref="Limits.Chain"/>, since later stages walk such a chain from each of its links.
/// </summary>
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
            length = 1 + links.Max(link => LengthOf(link, start, depth + 1, lengths));
            lengths[schema] = length;
        }

        if (depth + length > Limits.Chain)
        {
            var message =
                $"This schema leads through more than {Limits.Chain} others by $ref, allOf, oneOf and anyOf alone. Shorten the chain.";
            throw new ProblemException(new Problem(ProblemKind.LimitExceeded, message, start.Position, 0));
        }

        return length;
    }
}
