using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>Turns name=value fields into JSON, with brackets for nesting as in <c>card[address][city]</c>.</summary>
internal static class FormReader
{
    /// <summary>Reads a whole form. With no media type every value is a string.</summary>
    public static JsonObject Read(IReadOnlyList<Field> sent, MediaType? media, Habits habits)
    {
        var names = new FieldNames(FieldNames.DeclaredBy(media is null ? [] : [media.Schema]), habits);
        var fields = sent.Select(field => new Field(names.Respell(field.Name, root => FieldShape.Of(root, media).MayNest), field.Value))
            .ToList();
        var form = new JsonObject();
        foreach (var group in fields.GroupBy(field => names.RootOf(field.Name)))
        {
            form[group.Key] = ReadNamed([.. group], FieldShape.Of(group.Key, media), _ => false).ToJson();
        }

        GatherSpreadObjects(form, fields, names, media);
        return form;
    }

    /// <summary>Reads one value. An exploded object takes the fields that <paramref name="isClaimed"/> leaves over.</summary>
    public static bool TryRead(IReadOnlyList<Field> fields, FieldShape shape, Func<string, bool> isClaimed, out JsonNode? value)
    {
        var found = IsOwnMemberSent(fields, shape) ? default : ReadNamed(fields, shape, isClaimed);
        if (found.IsEmpty && shape.IsSpread)
        {
            found = ReadSpread(fields, shape, isClaimed);
        }

        value = found.ToJson();
        return !found.IsEmpty;
    }

    /// <summary>Moves the members of each exploded object from among the form's into the object.</summary>
    public static void GatherSpreadObjects(JsonObject form, IReadOnlyList<Field> fields, FieldNames names, MediaType? media)
    {
        var spread = (media?.Encodings ?? [])
            .Select(encoding => FieldShape.Of(encoding.Name, media))
            .Where(shape => shape.IsSpread)
            .ToList();
        foreach (var shape in spread.Where(shape => !form.ContainsKey(shape.Name) || IsOwnMemberSent(fields, shape)))
        {
            var isClaimed = (string field) => (field != shape.Name && names.Declares(field)) || IsMemberOfAnother(field, shape, spread);
            if (ReadSpread(fields, shape, isClaimed).ToJson() is JsonObject members)
            {
                foreach (var member in members)
                {
                    form.Remove(member.Key);
                }

                form[shape.Name] = members;
            }
        }
    }

    /// <summary>A map takes any field, except what another exploded object declares.</summary>
    public static bool IsMemberOfAnother(string field, FieldShape shape, IEnumerable<FieldShape> neighbours)
    {
        var name = FieldNames.BeforeBrackets(field);
        return !FieldNames.DeclaredBy(shape.Schemas).Contains(name)
            && neighbours.Any(other => other.IsSpread && FieldNames.DeclaredBy(other.Schemas).Contains(name));
    }

    // In ?page=1&size=5, page is a member of the object of that name, unless it holds the whole object as JSON.
    private static bool IsOwnMemberSent(IReadOnlyList<Field> fields, FieldShape shape) =>
        shape.IsSpread
        && fields.ValuesOf(shape.Name).Any(value => Fields.Decode(value) is not ['{', ..])
        && FieldNames.DeclaredBy(shape.Schemas).Contains(shape.Name);

    private static Found ReadNamed(IReadOnlyList<Field> fields, FieldShape shape, Func<string, bool> isClaimed)
    {
        var tree = new FieldTree();
        var decode = DecoderOf(shape);
        var isDelimited = !shape.Explode && shape.Style != ParameterStyle.DeepObject;
        foreach (var field in fields)
        {
            if (field.Name != shape.Name)
            {
                if (IsInside(field.Name, shape.Name) && shape.MayNest && !isClaimed(field.Name))
                {
                    tree.AddText(field.Name.Substring(shape.Name.Length), decode(field.Value));
                }
            }
            else if (shape.IsJson && TryReadJson(decode(field.Value), shape, out var json))
            {
                tree.AddValue("", json);
            }
            else if (isDelimited)
            {
                tree.AddValue("", StyledValues.ReadDelimited(field.Value, shape.Schemas, shape.Style, explode: false, decode));
            }
            else
            {
                tree.AddText("", decode(field.Value));
            }
        }

        return new Found(tree, shape);
    }

    // A string that holds JSON stays that string.
    private static bool TryReadJson(string text, FieldShape shape, out JsonNode? json)
    {
        json = null;
        var isPlainString = (shape.Types & ~JsonTypes.Null) == JsonTypes.String && text is not ['"', ..];
        return !isPlainString && WireJson.TryParseNode(text, out json);
    }

    private static Found ReadSpread(IReadOnlyList<Field> fields, FieldShape shape, Func<string, bool> isClaimed)
    {
        var tree = new FieldTree();
        var decode = DecoderOf(shape);
        var members = FieldNames.DeclaredBy(shape.Schemas);
        foreach (var field in fields.Where(field => !isClaimed(field.Name)))
        {
            var name = members.Contains(field.Name) ? field.Name : FieldNames.BeforeBrackets(field.Name);
            var isAllowed =
                members.Count == 0 || SchemaQueries.PropertySchemas(shape.Schemas, name).Exists(schema => schema.Types != JsonTypes.None);
            if (isAllowed)
            {
                tree.AddMember(name, field.Name.Substring(name.Length), decode(field.Value));
            }
        }

        return new Found(tree, shape);
    }

    private static Func<string, string> DecoderOf(FieldShape shape) =>
        shape.Style == ParameterStyle.Cookie ? static text => text : Fields.Decode;

    private static bool IsInside(string field, string name) =>
        field.Length > name.Length + 1
        && field[name.Length] == '['
        && field[field.Length - 1] == ']'
        && field.StartsWith(name, StringComparison.Ordinal);

    private readonly struct Found(FieldTree? tree, FieldShape shape)
    {
        public bool IsEmpty => tree is null || tree.IsEmpty;

        public JsonNode? ToJson() => IsEmpty ? null : tree!.ToJson(shape.Schemas);
    }
}
