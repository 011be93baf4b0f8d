using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Puts each discriminator first in its object, since System.Text.Json reads it nowhere else by default.</summary>
/// <remarks>An instance says where one place has its discriminators. It looks only as deep as values have gone.</remarks>
internal sealed class TagOrder
{
    private readonly ConcurrentDictionary<Schema, TagOrder> subtypes = new();
    private readonly List<Schema> parts;
    private readonly Discriminator[] discriminators;
    private readonly Dictionary<string, Lazy<TagOrder>> members;
    private readonly Lazy<TagOrder> otherMembers;
    private readonly Lazy<TagOrder> items;

    private TagOrder(IEnumerable<Schema> schemas)
    {
        parts = SchemaQueries.PartsAndBranches(schemas);
        discriminators = [.. parts.Select(part => part.Discriminator).OfType<Discriminator>()];
        members = parts
            .SelectMany(part => part.Properties)
            .GroupBy(property => property.Name, property => property.Schema)
            .ToDictionary(group => group.Key, Later);
        otherMembers = Later(parts.SelectMany(SchemaQueries.OtherPropertySchemas));
        items = Later(parts.SelectMany(part => part.PrefixItems.Append(part.Items)).OfType<Schema>());
    }

    /// <summary>Reorders the value in place, at every depth, and returns it.</summary>
    public static JsonNode? Apply(JsonNode? value, Schema schema)
    {
        FindLateTags(value, schema, movesThem: true);
        return value;
    }

    /// <summary>Leaves the value as it is, and gives a reordered copy if it needs one.</summary>
    public static JsonNode? InOrder(JsonNode? value, Schema schema) =>
        FindLateTags(value, schema, movesThem: false) ? Apply(value!.DeepClone(), schema) : value;

    private static bool FindLateTags(JsonNode? value, Schema schema, bool movesThem) =>
        value is JsonObject or JsonArray && Of(schema).Visit(value, movesThem);

    private static TagOrder Of(Schema schema) => (TagOrder)(schema.TagOrderCache ??= new TagOrder([schema]));

    private static Lazy<TagOrder> Later(IEnumerable<Schema> schemas) =>
        new(() =>
        {
            var all = schemas.Distinct().ToList();
            return all.Count == 1 ? Of(all[0]) : new TagOrder(all);
        });

    /// <summary>Adds the subtype that the object names, and no other: a base may have a thousand, each of which must be loaded.</summary>
    private TagOrder WithSubtypeOf(JsonObject owner)
    {
        foreach (var discriminator in discriminators)
        {
            if (SubtypeNamedBy(owner, discriminator) is { } subtype && !parts.Contains(subtype))
            {
                return subtypes.GetOrAdd(subtype, added => new TagOrder([.. parts, added])).WithSubtypeOf(owner);
            }
        }

        return this;
    }

    private static Schema? SubtypeNamedBy(JsonObject owner, Discriminator discriminator)
    {
        var tag = WireJson.ToPlainText(owner[discriminator.Property] as JsonValue);
        return discriminator.Mapping.FirstOrDefault(entry => entry.Name == tag)?.Link.Target;
    }

    /// <summary>True if a tag was late, here or further down.</summary>
    private bool Visit(JsonNode value, bool movesTags) =>
        value is JsonObject owner ? WithSubtypeOf(owner).VisitObject(owner, movesTags) : VisitItems(value.AsArray(), movesTags);

    private bool VisitItems(JsonArray list, bool movesTags)
    {
        var foundAny = false;
        foreach (var item in list)
        {
            if (item is JsonObject or JsonArray)
            {
                foundAny |= items.Value.Visit(item, movesTags);
            }
        }

        return foundAny;
    }

    private bool VisitObject(JsonObject owner, bool movesTags)
    {
        var foundBelow = false;
        foreach (var member in owner)
        {
            if (member.Value is JsonObject or JsonArray)
            {
                var order = members.TryGetValue(member.Key, out var declared) ? declared : otherMembers;
                foundBelow |= order.Value.Visit(member.Value, movesTags);
            }
        }

        var foundHere = discriminators.Length > 0 && HasLateTag(owner);
        if (foundHere && movesTags)
        {
            MoveTagsToFront(owner);
        }

        return foundHere || foundBelow;
    }

    private void MoveTagsToFront(JsonObject owner)
    {
        var ordered = owner.OrderByDescending(member => BelongsInFront(member.Key)).ToList();
        owner.Clear();
        ordered.ForEach(owner.Add);
    }

    private bool HasLateTag(JsonObject owner) => owner.Select(member => member.Key).SkipWhile(BelongsInFront).Any(IsTag);

    private bool BelongsInFront(string name) => name == "$id" || IsTag(name);

    private bool IsTag(string name) => Array.Exists(discriminators, discriminator => discriminator.Property == name);
}
