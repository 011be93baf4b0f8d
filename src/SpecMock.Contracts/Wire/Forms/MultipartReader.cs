using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Turns the parts of a multipart body into JSON, in which a file is a data URL.</summary>
internal static class MultipartReader
{
    /// <summary>The document describes the parts by their order, and not by their names.</summary>
    public static bool IsList(MediaType media) =>
        media.ItemSchema is not null || (media.Schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.Array;

    public static JsonNode Read(IReadOnlyList<BodyPart> parts, MediaType? media, Habits habits) =>
        media is not null && IsList(media) ? ReadList(parts, media) : ReadForm(parts, media, habits);

    /// <summary>Each part with the member that it belongs to, and its place inside that member.</summary>
    public static IEnumerable<(BodyPart Part, string Member, string Brackets)> Sort(
        IReadOnlyList<BodyPart> parts,
        MediaType? media,
        Habits habits
    )
    {
        var names = NamesOf(media, habits);
        foreach (var part in parts)
        {
            var name = names.Respell(part.Name, root => FieldShape.Of(root, media).MayNest);
            var member = names.RootOf(name);
            var isIgnored = habits.Has(Habits.FilesHaveNames) && part.FileName is null && FieldShape.Of(member, media).HoldsOnlyFiles;
            if (!isIgnored)
            {
                yield return (part, member, name.Substring(member.Length));
            }
        }
    }

    private static FieldNames NamesOf(MediaType? media, Habits habits) =>
        new(FieldNames.DeclaredBy(media is null ? [] : [media.Schema]), habits);

    private static JsonArray ReadList(IReadOnlyList<BodyPart> parts, MediaType media)
    {
        var items = new JsonArray();
        for (var i = 0; i < parts.Count; i++)
        {
            var schemas = media.ItemSchema is { } item ? [item] : SchemaQueries.ItemSchemas([media.Schema], i);
            var tree = new FieldTree();
            Add(tree, "", parts[i], new FieldShape("", schemas, ParameterStyle.Form, explode: true));
            items.Add(tree.ToJson(schemas));
        }

        return items;
    }

    private static JsonObject ReadForm(IReadOnlyList<BodyPart> parts, MediaType? media, Habits habits)
    {
        var form = new JsonObject();
        foreach (var group in Sort(parts, media, habits).GroupBy(entry => entry.Member))
        {
            var shape = FieldShape.Of(group.Key, media);
            var tree = new FieldTree();
            foreach (var (part, _, brackets) in group)
            {
                Add(tree, brackets, part, shape);
            }

            form[group.Key] = tree.ToJson(shape.Schemas);
        }

        if (media is { Encodings.Count: > 0 })
        {
            FormReader.GatherSpreadObjects(
                form,
                [.. parts.Where(part => part.FileName is null).Select(AsField)],
                NamesOf(media, habits),
                media
            );
        }

        return form;
    }

    private static Field AsField(BodyPart part) =>
        new(part.Name, MediaTypes.DecodeText(part.Content, part.ContentType).Replace("%", "%25"));

    private static void Add(FieldTree tree, string brackets, BodyPart part, FieldShape shape)
    {
        var isFile = shape.HoldsFiles || (part.FileName is not null && shape.Types == JsonTypes.Any);
        if (isFile)
        {
            tree.AddValue(brackets, part.ToDataUrl());
            return;
        }

        var text = MediaTypes.DecodeText(part.Content, part.ContentType);
        var isWholeMember = brackets.Length == 0;
        var types = shape.Types & ~JsonTypes.Null;
        var looksLikeList = isWholeMember && types == JsonTypes.Array && text is ['[', ..];
        var mayBeJson = looksLikeList || MediaTypes.KindOf(part.ContentType ?? "") == BodyKind.Json;
        if (mayBeJson && types != JsonTypes.String && WireJson.TryParseNode(text, out var json))
        {
            tree.AddValue(brackets, json);
        }
        else if (isWholeMember && !shape.Explode)
        {
            tree.AddValue(brackets, StyledValues.ReadDelimited(text, shape.Schemas, shape.Style, explode: false, static item => item));
        }
        else
        {
            tree.AddText(brackets, text);
        }
    }
}
