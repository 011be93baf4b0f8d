using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Works out which branch of a failed <c>oneOf</c> or <c>anyOf</c> the author of the value had in mind.</summary>
internal static class BranchGuess
{
    /// <summary>The branch that fits better than every other, or null.</summary>
    public static Schema? FindMeant(IReadOnlyList<Schema> branches, JsonElement value)
    {
        var ranked = branches
            .Select(branch => (Branch: branch, Fit: Variants(branch, value).Select(parts => (Fit?)FitOf(parts, value)).Max()))
            .Where(entry => entry.Fit is not null)
            .OrderByDescending(entry => entry.Fit)
            .Take(2)
            .ToList();
        return ranked.Count == 1 || (ranked.Count == 2 && ranked[0].Fit != ranked[1].Fit) ? ranked[0].Branch : null;
    }

    /// <summary>A member that every branch pins to values of its own, when it has none of them.</summary>
    public static (string Property, JsonElement Tag, List<JsonElement> Allowed)? FindWrongTag(
        IReadOnlyList<Schema> branches,
        JsonElement value,
        ValidationOptions options
    )
    {
        var variants = branches.SelectMany(branch => Variants(branch, value)).ToList();
        if (value.ValueKind != JsonValueKind.Object || variants.Count < 2)
        {
            return null;
        }

        foreach (var member in JsonText.MembersOf(value).Where(member => !(options.HasUnknowns && Unknowns.AreIn(member.Value))))
        {
            if (variants.TrueForAll(parts => TagsOf(parts, member.Key) is { } tags && !tags.Contains(member.Value, JsonEquality.Comparer)))
            {
                return (
                    member.Key,
                    member.Value,
                    [.. variants.SelectMany(parts => TagsOf(parts, member.Key)!).Distinct(JsonEquality.Comparer)]
                );
            }
        }

        return null;
    }

    /// <summary>The mapping's values, and those of branches that it cannot name, such as inline ones.</summary>
    public static List<JsonElement> KnownTags(Discriminator discriminator, IReadOnlyList<Schema> branches, JsonElement value)
    {
        var pinned = branches
            .SelectMany(branch => Variants(branch, value))
            .SelectMany(parts => TagsOf(parts, discriminator.Property) ?? []);
        var mapped = discriminator.Mapping.Select(entry => JsonText.Parse(JsonText.Quote(entry.Name)));
        return [.. pinned.Concat(mapped).GroupBy(tag => JsonText.Source(tag).Trim('"')).Select(same => same.First())];
    }

    /// <summary>The parts of the branch, or of each branch of a union that it holds, that admit the value's type.</summary>
    private static IEnumerable<List<Schema>> Variants(Schema branch, JsonElement value)
    {
        var opened = new HashSet<Schema>();
        var pending = new Queue<List<Schema>>([SchemaParts.Of(branch)]);
        while (pending.Count > 0)
        {
            var parts = pending.Dequeue();
            if (!Resembles(parts, value))
            {
                continue;
            }

            if (parts.Find(part => part.OneOf.Count + part.AnyOf.Count > 0 && opened.Add(part)) is not { } union)
            {
                yield return parts;
                continue;
            }

            foreach (var inner in union.OneOf.Concat(union.AnyOf))
            {
                List<Schema> combined = [.. parts];
                SchemaParts.Include(combined, inner);
                pending.Enqueue(combined);
            }
        }
    }

    private static bool Resembles(List<Schema> parts, JsonElement value) =>
        JsonKinds.Admits(SchemaParts.TypesOf(parts), value)
        && parts.TrueForAll(part => part.Enum?.Any(allowed => allowed.ValueKind == value.ValueKind) != false);

    private static Fit FitOf(List<Schema> parts, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            var items = parts.Find(part => part.Items is not null)?.Items;
            return items is null || value.GetArrayLength() == 0
                ? default
                : Variants(items, value[0]).Select(item => (Fit?)FitOfMembers(item, value[0])).Max() ?? new Fit(-1, 0, 0);
        }

        return FitOfMembers(parts, value);
    }

    private static Fit FitOfMembers(List<Schema> parts, JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            return default;
        }

        var members = JsonText.MembersOf(value);
        var required = parts.SelectMany(part => part.Required).Distinct().ToList();
        var known = parts
            .SelectMany(part => part.Properties)
            .Select(property => property.Name)
            .Union(required)
            .Where(members.ContainsKey)
            .ToList();
        var tags = known.Sum(name =>
            TagsOf(parts, name) is not { } allowed || Unknowns.IsUnknown(members[name]) ? 0
            : allowed.Contains(members[name], JsonEquality.Comparer) ? (allowed.Count == 1 ? 2 : 1)
            : allowed.Count == 1 ? -2
            : 0
        );

        // With no name in common, a branch is not meant just because it asks for less.
        return new Fit(tags, known.Count, known.Count == 0 ? 0 : required.Count(name => !members.ContainsKey(name)));
    }

    private static IReadOnlyList<JsonElement>? TagsOf(List<Schema> parts, string property) =>
        parts
            .Select(part => PreparedSchema.Of(part).Properties.SchemaOf(property))
            .OfType<Schema>()
            .SelectMany(SchemaParts.Of)
            .Select(part => part.Enum)
            .Where(values => values is not null)
            .OrderBy(values => values!.Count)
            .FirstOrDefault();

    private readonly record struct Fit(int Tags, int Names, int Missing) : IComparable<Fit>
    {
        public int CompareTo(Fit other) => (Tags, Names, -Missing).CompareTo((other.Tags, other.Names, -other.Missing));
    }
}
