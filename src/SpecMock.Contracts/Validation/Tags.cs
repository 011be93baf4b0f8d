using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Finds the schema that the value of a discriminator selects.</summary>
internal static class Tags
{
    public static SchemaLink? FindMapped(Discriminator discriminator, JsonElement value)
    {
        if (!JsonText.TryGetMember(value, discriminator.Property, out var tag))
        {
            return null;
        }

        if (tag.ValueKind is JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null)
        {
            return null;
        }

        // Keys of a mapping are always strings, also where the tag is a number or a boolean.
        var text = tag.ValueKind == JsonValueKind.String ? JsonText.Of(tag) : tag.GetRawText();
        for (var i = 0; i < discriminator.Mapping.Count; i++)
        {
            if (discriminator.Mapping[i].Name == text)
            {
                return discriminator.Mapping[i].Link;
            }
        }

        return null;
    }

    /// <summary>Other metadata, such as <c>$id</c>, may stand before it.</summary>
    public static bool ComesFirst(string property, JsonElement value) =>
        value.EnumerateObject().Select(JsonText.NameOf).FirstOrDefault(name => name == property || name is not ['$', ..]) == property;

    /// <summary>Whether the branch inherits a discriminator whose value selects that very branch.</summary>
    public static bool NamesBranch(JsonElement value, Schema branch)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            return false;
        }

        var parts = SchemaParts.Of(branch);
        return parts.Exists(part =>
            part is { Discriminator: { } inherited, OneOf.Count: 0, AnyOf.Count: 0 }
            && FindMapped(inherited, value) is { } mapped
            && parts.Contains(mapped.Target)
        );
    }

    /// <summary>The branch may say more than the schema that it refers to. Comparing links loads no other branch.</summary>
    public static Schema BranchFor(SchemaLink mapped, IReadOnlyList<Schema> branches)
    {
        for (var i = 0; i < branches.Count; i++)
        {
            if (branches[i].Ref is not { } link)
            {
                continue;
            }

            var saysMore = !PreparedSchema.Of(branches[i]).IsAlias;
            if (link == mapped || (saysMore && link.Target == mapped.Target))
            {
                return branches[i];
            }
        }

        return mapped.Target;
    }
}
