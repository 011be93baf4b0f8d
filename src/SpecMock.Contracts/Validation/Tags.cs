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

        var text = TextOf(tag);
        for (var i = 0; i < discriminator.Mapping.Count; i++)
        {
            if (discriminator.Mapping[i].Name == text)
            {
                return discriminator.Mapping[i].Link;
            }
        }

        return null;
    }

    /// <summary>
    /// The discriminator of a union whose last branch is a base that needs no tag, for which OpenAPI has no form.
    /// Each other branch requires the tag, with one value.
    /// </summary>
    public static Discriminator? FindUndeclared(Schema union)
    {
        var branches = union.AnyOf.Select(branch => branch.Parts().Find(part => part.Name is not null)).OfType<Schema>().ToList();
        var endsWithBase = branches.Count > 1 && branches[branches.Count - 1].Name == union.Name + "Base";
        if (!endsWithBase || branches.Count < union.AnyOf.Count || union.OneOf.Count > 0)
        {
            return null;
        }

        var subtypes = branches.GetRange(0, branches.Count - 1);
        if (
            subtypes[0].Required.FirstOrDefault(name => subtypes.TrueForAll(subtype => OnlyValue(subtype, name) is not null)) is not { } tag
        )
        {
            return null;
        }

        return new Discriminator(
            tag,
            subtypes.ConvertAll(subtype => new NamedLink(OnlyValue(subtype, tag)!, new SchemaLink(() => subtype)))
        );
    }

    /// <summary>Whether a member that no schema declares is named as discriminators mostly are.</summary>
    public static bool IsUsualName(string name) => name is "$type" or "type" or "kind" or "discriminator";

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

    private static string? OnlyValue(Schema owner, string property) =>
        PreparedSchema.Of(owner).Properties.SchemaOf(property)?.Parts().Find(part => part.Enum is not null)?.Enum is [var only]
            ? TextOf(only)
            : null;

    // Keys of a mapping are always strings, also where the tag is a number or a boolean.
    private static string TextOf(JsonElement tag) => tag.ValueKind == JsonValueKind.String ? JsonText.Of(tag) : tag.GetRawText();
}
