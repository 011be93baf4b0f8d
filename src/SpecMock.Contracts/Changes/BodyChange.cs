using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>One change at one place of a JSON body.</summary>
internal sealed class BodyChange(ChangePlace place, Replacement replacement)
{
    public ChangePlace Place => place;

    public Replacement Replacement => replacement;

    /// <summary>
    /// The changes to a body, in the order of its members. The validator accepts the result of each, unless it is of the future.
    /// </summary>
    /// <param name="schema">That of the whole body.</param>
    /// <param name="body">JSON in UTF-8.</param>
    /// <param name="leniency">It counts only for a body that is invalid without it.</param>
    /// <param name="isWanted">Spares the others their validation.</param>
    /// <exception cref="JsonException">The body is not JSON.</exception>
    public static List<BodyChange> AllOf(Schema schema, byte[] body, Leniency leniency, Func<Replacement, bool> isWanted)
    {
        var original = WireJson.Parse(body);
        var options = new ValidationOptions(Direction.Response) { Part = MessagePart.Body };
        if (!SchemaValidator.IsValid(schema, original, options))
        {
            options.Leniency = leniency;
        }

        var seen = new HashSet<(string Pointer, string? Json)>();
        return ChangeWalk
            .Over(ChangeSlot.Of(schema), original)
            .FindAll(change => isWanted(change.Replacement) && Holds(change) && IsNew(change));

        bool IsNew(BodyChange change) => seen.Add((change.Place.Pointer, change.Replacement.Value?.GetRawText()));

        bool Holds(BodyChange change)
        {
            if (change.ApplyTo(body) is not { } changed || changed.AsSpan().SequenceEqual(body))
            {
                return false;
            }

            if (change.Replacement.IsOfFuture)
            {
                return true;
            }

            using var parsed = JsonDocument.Parse(changed, WireJson.DocumentOptions);
            return SchemaValidator.IsValid(schema, parsed.RootElement, options);
        }
    }

    /// <summary>Null if the body has no such place.</summary>
    /// <exception cref="JsonException">The body is not JSON.</exception>
    public byte[]? ApplyTo(byte[] body) => place.Put(body, replacement.Utf8);

    /// <summary>As in "`/email` absent".</summary>
    public override string ToString()
    {
        var isInsideMadeUp = place.MadeUpAt?.Depth < place.Depth;
        var within = isInsideMadeUp ? $" (with {Name(place.MadeUpAt!)} filled in)" : "";
        return $"{Name(place)} {replacement.Words}{within}";
    }

    private static string Name(ChangePlace place) => place.Depth == 0 ? "the body" : $"`{place.Pointer}`";
}
