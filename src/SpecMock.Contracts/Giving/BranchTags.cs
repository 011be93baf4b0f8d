using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>A branch does not know the discriminator of a union that lists it, so its example must be told.</summary>
internal static class BranchTags
{
    /// <summary>Gives the example a tag that selects the branch, unless it has one already or the branch's schema refuses it.</summary>
    public static JsonNode? Apply(JsonNode? example, Schema branch, IEnumerable<Schema> unions)
    {
        var tagsByProperty =
            from union in unions
            from discriminator in SchemaParts.Of(union).Select(part => part.Discriminator).OfType<Discriminator>()
            from entry in discriminator.Mapping
            where IsSame(entry.Link.Target, branch)
            orderby entry.Name == entry.Link.Target.Name
            group entry.Name by discriminator.Property;
        foreach (var tags in tagsByProperty)
        {
            if (example is JsonObject members && !tags.Contains(WireJson.ToPlainText(members[tags.Key])))
            {
                var tagged = tags.Select(tag => With(members, tags.Key, tag));
                example = tagged.FirstOrDefault(one => SchemaValidator.IsValid(branch, WireJson.ToElement(one), Direction.Either))
                    ?? example;
            }
        }

        return example;
    }

    private static bool IsSame(Schema mapped, Schema branch) =>
        mapped == branch || (mapped.Properties.Count == 0 && mapped.Ref?.Target == branch);

    private static JsonNode With(JsonObject members, string name, string tag)
    {
        var copy = members.DeepClone();
        copy[name] = tag;
        return copy;
    }
}
