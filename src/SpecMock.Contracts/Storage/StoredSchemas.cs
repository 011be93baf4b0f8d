using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Reads what <see cref="SchemaWriter"/> wrote, one entry at a time.</summary>
internal sealed class StoredSchemas(IReadOnlyList<string> entries, int first, string documentFile, Habits habits)
{
    private readonly Schema?[] loaded = new Schema?[entries.Count - first];

    public Schema this[int index]
    {
        get
        {
            if (loaded[index] is null)
            {
                var schema = Read(StoredJson.Parse(entries[first + index]));
                Interlocked.CompareExchange(ref loaded[index], schema, null);
            }

            return loaded[index]!;
        }
    }

    public SourcePosition PositionOf(JsonElement stored) =>
        stored.TryGetProperty("@", out var line) ? new SourcePosition(stored.Text("@file") ?? documentFile, line.GetInt32(), 1) : default;

    public Schema Read(JsonElement stored)
    {
        if (stored.ValueKind == JsonValueKind.Number)
        {
            return new Schema { Ref = Link(stored), Habits = habits };
        }

        var schema = new Schema { Position = PositionOf(stored), Habits = habits };
        foreach (var member in stored.EnumerateObject())
        {
            var value = member.Value;
            switch (member.Name)
            {
                case "@" or "@file":
                    break;
                case "name":
                    schema.Name = value.GetString();
                    break;
                case "type":
                    schema.Types = (JsonTypes)value.GetInt32();
                    break;
                case "nullable":
                    schema.Nullable = true;
                    break;
                case "noFraction":
                    schema.IntegerHasNoFraction = true;
                    break;
                case "examples":
                    schema.Examples = Values(value);
                    break;
                case "enum":
                    schema.Enum = Values(value);
                    break;
                case "format":
                    schema.Format = value.GetString();
                    break;
                case "items":
                    schema.Items = Read(value);
                    break;
                case "properties":
                    schema.Properties = NamedSchemas(value);
                    break;
                case "required":
                    schema.Required = stored.Texts("required");
                    break;
                case "ref":
                    schema.Ref = Link(value);
                    break;
                default:
                    ReadRareKeyword(schema, member.Name, value, stored);
                    break;
            }
        }

        return schema;
    }

    // Apart from the common keywords, so that a first request does not wait for this to be compiled.
    private void ReadRareKeyword(Schema schema, string keyword, JsonElement value, JsonElement stored)
    {
        switch (keyword)
        {
            case "enumNames":
                schema.EnumNames = stored.Texts("enumNames");
                break;
            case "openEnum":
                schema.IsOpenEnum = true;
                break;
            case "flags":
                schema.IsFlags = true;
                break;
            case "abstract":
                schema.IsAbstract = true;
                break;
            case "nullMeant":
                schema.IsNullMeant = true;
                break;
            case "anyOffset":
                schema.OffsetIsOptional = true;
                break;
            case "delimiter":
                schema.Delimiter = value.GetString()![0];
                break;
            case "base64":
                schema.IsCalledBase64 = true;
                break;
            case "expandable":
                schema.IsExpandable = true;
                break;
            case "xml":
                schema.Xml = ReadXmlForm(value);
                break;
            case "deprecated":
                schema.Deprecated = true;
                break;
            case "readOnly":
                schema.ReadOnly = true;
                break;
            case "writeOnly":
                schema.WriteOnly = true;
                break;
            case "default":
                schema.Default = value;
                break;
            case "minimum":
                schema.Minimum = value;
                break;
            case "maximum":
                schema.Maximum = value;
                break;
            case "exclusiveMinimum":
                schema.ExclusiveMinimum = value;
                break;
            case "exclusiveMaximum":
                schema.ExclusiveMaximum = value;
                break;
            case "multipleOf":
                schema.MultipleOf = value;
                break;
            case "minLength":
                schema.MinLength = value.GetInt32();
                break;
            case "maxLength":
                schema.MaxLength = value.GetInt32();
                break;
            case "pattern":
                schema.Pattern = value.GetString();
                break;
            case "keys":
                schema.KeySchema = Read(value);
                break;
            case "contentSchema":
                schema.ContentSchema = Read(value);
                break;
            case "prefixItems":
                schema.PrefixItems = Schemas(value);
                break;
            case "contains":
                schema.Contains = Read(value);
                break;
            case "unevaluatedItems":
                schema.UnevaluatedItems = Read(value);
                break;
            case "minContains":
                schema.MinContains = value.GetInt32();
                break;
            case "maxContains":
                schema.MaxContains = value.GetInt32();
                break;
            case "minItems":
                schema.MinItems = value.GetInt32();
                break;
            case "maxItems":
                schema.MaxItems = value.GetInt32();
                break;
            case "uniqueItems":
                schema.UniqueItems = true;
                break;
            case "patternProperties":
                schema.PatternProperties = NamedSchemas(value);
                break;
            case "additionalProperties":
                schema.AdditionalProperties = Read(value);
                break;
            case "unevaluatedProperties":
                schema.UnevaluatedProperties = Read(value);
                break;
            case "propertyNames":
                schema.PropertyNames = Read(value);
                break;
            case "dependencies":
                schema.Dependencies = NamedSchemas(value);
                break;
            case "minProperties":
                schema.MinProperties = value.GetInt32();
                break;
            case "maxProperties":
                schema.MaxProperties = value.GetInt32();
                break;
            case "dynamicRef":
                schema.DynamicRef = value.GetString();
                break;
            case "dynamicAnchors":
                schema.DynamicAnchors = Links(value);
                break;
            case "allOf":
                schema.AllOf = Schemas(value);
                break;
            case "anyOf":
                schema.AnyOf = Schemas(value);
                break;
            case "oneOf":
                schema.OneOf = Schemas(value);
                break;
            case "not":
                schema.Not = Read(value);
                break;
            case "if":
                schema.If = Read(value);
                break;
            case "then":
                schema.Then = Read(value);
                break;
            case "else":
                schema.Else = Read(value);
                break;
            case "discriminator":
                var mapping = stored.TryGetProperty("mapping", out var links) ? Links(links) : [];
                schema.Discriminator = new Discriminator(value.GetString()!, mapping);
                break;
        }
    }

    private static XmlForm ReadXmlForm(JsonElement stored) =>
        new()
        {
            Name = stored.Text("name"),
            Namespace = stored.Text("namespace"),
            Prefix = stored.Text("prefix"),
            Kind = stored.TryGetProperty("kind", out var kind) ? (XmlNodeKind)kind.GetInt32() : null,
        };

    private static JsonElement[] Values(JsonElement array)
    {
        var values = new JsonElement[array.GetArrayLength()];
        var i = 0;
        foreach (var value in array.EnumerateArray())
        {
            values[i++] = value;
        }

        return values;
    }

    private SchemaLink Link(JsonElement stored)
    {
        var index = stored.GetInt32();
        return new SchemaLink(() => this[index]);
    }

    private Schema[] Schemas(JsonElement array) => Array.ConvertAll(Values(array), Read);

    private NamedLink[] Links(JsonElement map) =>
        [.. map.EnumerateObject().Select(member => new NamedLink(member.Name, Link(member.Value)))];

    private List<NamedSchema> NamedSchemas(JsonElement map)
    {
        var schemas = new List<NamedSchema>();
        foreach (var member in map.EnumerateObject())
        {
            schemas.Add(new NamedSchema(member.Name, Read(member.Value)));
        }

        return schemas;
    }
}
