using System.Text.Json.Nodes;

namespace SpecMock.Contracts;

/// <summary>What to look for among the fields of a query, a form or a Cookie header.</summary>
internal sealed class FieldShape(string name, IReadOnlyList<Schema> schemas, ParameterStyle style, bool explode)
{
    public string Name { get; } = name;

    public IReadOnlyList<Schema> Schemas { get; } = schemas;

    public ParameterStyle Style { get; } = style;

    public bool Explode { get; } = explode;
}

/// <summary>Turns name=value fields into JSON and back, with brackets for nesting as in <c>card[address][city]</c>.</summary>
internal static class FormFields
{
    /// <summary>Reads one value. An exploded object takes the fields that <paramref name="isClaimed"/> leaves over.</summary>
    public static bool TryRead(IReadOnlyList<Field> fields, FieldShape shape, Func<string, bool> isClaimed, out JsonNode? value)
    {
        var tree = new FieldTree();
        var types = TextValues.TypesOf(shape.Schemas);
        var mayNest = shape.Style == ParameterStyle.DeepObject || (types & (JsonTypes.Object | JsonTypes.Array)) != 0;
        Func<string, string> decode = shape.Style == ParameterStyle.Cookie ? static text => text : Fields.Decode;
        foreach (var field in fields)
        {
            if (field.Name == shape.Name && !shape.Explode && shape.Style != ParameterStyle.DeepObject)
            {
                tree.AddValue("", StyledValues.ReadDelimited(field.Value, shape.Schemas, shape.Style, explode: false, decode));
            }
            else if (field.Name == shape.Name || (mayNest && IsInside(field.Name, shape.Name) && !isClaimed(field.Name)))
            {
                tree.AddText(field.Name.Substring(shape.Name.Length), decode(field.Value));
            }
        }

        if (tree.IsEmpty && IsSpread(shape))
        {
            foreach (var field in fields.Where(field => !isClaimed(field.Name) && Holds(shape.Schemas, field.Name)))
            {
                tree.AddMember(field.Name, decode(field.Value));
            }
        }

        value = tree.IsEmpty ? null : tree.ToJson(shape.Schemas);
        return !tree.IsEmpty;
    }

    /// <summary>Reads a whole form. With no media type every value is a string.</summary>
    public static JsonObject ReadForm(IReadOnlyList<Field> fields, MediaType? media)
    {
        Schema[] owner = media is null ? [] : [media.Schema];
        var declared = DeclaredNames(owner);
        var form = new JsonObject();
        foreach (var group in fields.GroupBy(field => RootName(field.Name, declared)))
        {
            TryRead([.. group], ShapeOf(group.Key, media), _ => false, out var value);
            form[group.Key] = value;
        }

        GatherSpreadObjects(form, fields, declared, media);
        return form;
    }

    public static string WriteForm(JsonObject form, MediaType? media)
    {
        var fields = new List<string>();
        foreach (var member in form)
        {
            var shape = ShapeOf(member.Key, media);
            if (member.Value is JsonArray items && shape.Style != ParameterStyle.DeepObject && items.All(item => item is JsonValue))
            {
                var texts = items.Select(item => Uri.EscapeDataString(WireJson.ToPlainText(item)));
                fields.AddRange(
                    (shape.Explode ? texts : [string.Join(Delimiter(shape.Style), texts)]).Select(text =>
                        Uri.EscapeDataString(member.Key) + "=" + text
                    )
                );
            }
            else
            {
                WriteNested(Uri.EscapeDataString(member.Key), member.Value, fields);
            }
        }

        return string.Join("&", fields);
    }

    public static HashSet<string> DeclaredNames(IEnumerable<Schema> owners) =>
        [.. SchemaQueries.PartsAndBranches(owners).SelectMany(part => part.Properties).Select(property => property.Name)];

    /// <summary>The member that a field belongs to. A declared name may hold brackets of its own.</summary>
    public static string RootName(string field, HashSet<string> declared) =>
        !declared.Contains(field) && field.IndexOf('[') is > 0 and var bracket && field[field.Length - 1] == ']'
            ? field.Substring(0, bracket)
            : field;

    public static FieldShape ShapeOf(string name, MediaType? media)
    {
        var encoding = media?.Encodings.FirstOrDefault(encoding => encoding.Name == name);
        return new FieldShape(
            name,
            media is null ? [] : SchemaQueries.PropertySchemas([media.Schema], name),
            encoding?.Style ?? ParameterStyle.Form,
            encoding?.Explode ?? true
        );
    }

    // An exploded object in the form style loses its own name: its members stand among the form's.
    private static void GatherSpreadObjects(JsonObject form, IReadOnlyList<Field> fields, HashSet<string> declared, MediaType? media)
    {
        foreach (var encoding in media?.Encodings ?? [])
        {
            var shape = ShapeOf(encoding.Name, media);
            if (
                !form.ContainsKey(shape.Name)
                && IsSpread(shape)
                && TryRead(fields, shape, name => declared.Contains(RootName(name, declared)), out var value)
            )
            {
                foreach (var member in value!.AsObject())
                {
                    form.Remove(member.Key);
                }

                form[shape.Name] = value;
            }
        }
    }

    private static bool IsSpread(FieldShape shape) =>
        shape is { Explode: true, Style: ParameterStyle.Form or ParameterStyle.Cookie }
        && (TextValues.TypesOf(shape.Schemas) & ~JsonTypes.Null) == JsonTypes.Object;

    private static bool Holds(IReadOnlyList<Schema> schemas, string field)
    {
        var declared = DeclaredNames(schemas);
        return declared.Count == 0
            || SchemaQueries.PropertySchemas(schemas, RootName(field, declared)).Exists(schema => schema.Types != JsonTypes.None);
    }

    private static bool IsInside(string field, string name) =>
        field.Length > name.Length + 1
        && field[name.Length] == '['
        && field[field.Length - 1] == ']'
        && field.StartsWith(name, StringComparison.Ordinal);

    private static string Delimiter(ParameterStyle style) =>
        style switch
        {
            ParameterStyle.SpaceDelimited => "%20",
            ParameterStyle.PipeDelimited => "%7C",
            ParameterStyle.TabDelimited => "%09",
            _ => ",",
        };

    private static void WriteNested(string name, JsonNode? value, List<string> fields)
    {
        switch (value)
        {
            case JsonObject members:
                foreach (var member in members)
                {
                    WriteNested($"{name}[{Uri.EscapeDataString(member.Key)}]", member.Value, fields);
                }

                break;
            case JsonArray items:
                for (var i = 0; i < items.Count; i++)
                {
                    WriteNested($"{name}[{i}]", items[i], fields);
                }

                break;
            default:
                fields.Add(name + "=" + (value is null ? "" : Uri.EscapeDataString(WireJson.ToPlainText(value))));
                break;
        }
    }
}
