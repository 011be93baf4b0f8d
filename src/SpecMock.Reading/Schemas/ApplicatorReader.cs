namespace SpecMock.Reading.Schemas;

/// <summary>Reads the keywords that hold further schemas, and those that require properties.</summary>
internal sealed class ApplicatorReader(SchemaReader reader)
{
    public void Read(Node node, Schema schema)
    {
        foreach (var member in node.Members)
        {
            if (!member.IsNull)
            {
                ReadKeyword(node, member, schema);
            }
        }

        ReadProperties(node, schema);
    }

    private void ReadKeyword(Node node, Node member, Schema schema)
    {
        switch (member.Key)
        {
            case "items":
                ReadItems(node, member, schema);
                break;
            case "prefixItems":
                schema.PrefixItems = List(member);
                break;
            case "contains":
                schema.Contains = reader.At(member);
                break;
            case "unevaluatedItems":
                schema.UnevaluatedItems = reader.At(member);
                break;
            case "patternProperties":
                schema.PatternProperties = Map(member);
                break;
            case "additionalProperties":
                schema.AdditionalProperties = reader.At(member);
                break;
            case "unevaluatedProperties":
                schema.UnevaluatedProperties = reader.At(member);
                break;
            case "propertyNames":
                schema.PropertyNames = reader.At(member);
                break;
            case "dependencies" or "dependentSchemas" or "dependentRequired":
                schema.Dependencies = [.. schema.Dependencies, .. member.Members.Select(Dependency)];
                break;
            case "allOf":
                schema.AllOf = [.. schema.AllOf, .. List(member)];
                break;
            case "anyOf":
                schema.AnyOf = List(member);
                break;
            case "oneOf":
                schema.OneOf = List(member);
                break;
            case "not":
                schema.Not = reader.At(member);
                break;
            case "if":
                schema.If = reader.At(member);
                break;
            case "then":
                schema.Then = reader.At(member);
                break;
            case "else":
                schema.Else = reader.At(member);
                break;
            case "x-dictionaryKey" when reader.IsLenient:
                schema.KeySchema = reader.At(member);
                break;
            case "contentSchema":
                schema.ContentSchema = reader.At(member);
                break;
        }
    }

    private void ReadItems(Node node, Node items, Schema schema)
    {
        var rest = node["additionalItems"];
        if (!items.IsArray)
        {
            schema.Items = reader.At(items);
        }
        else if (reader.IsLenient && items.Count == 1 && rest is null)
        {
            // OpenAPI has no tuples of this form; a list of one is a stray dash.
            schema.Items = reader.At(items.Items[0]);
        }
        else
        {
            schema.PrefixItems = List(items);
            schema.Items = rest is null ? null : reader.At(rest);
        }
    }

    private void ReadProperties(Node node, Schema schema)
    {
        var properties = node["properties"];

        // A property called "$ref" has a schema as its value; a string there moves the whole map to another place.
        if (properties is { Count: 1, Reference: not null })
        {
            properties = reader.Resolver.Follow(properties) ?? properties;
            reader.Context.Spend(properties);
        }

        var required = node["required"];
        var listsNames = required is not null && required.AsBoolean() is null;
        var names = listsNames ? Names(required!) : [];
        if (properties is not null)
        {
            var members = properties.Members.Where(IsProperty).ToList();
            schema.Properties = members.ConvertAll(member => new NamedSchema(member.Key, reader.At(member)));

            // Draft 3 marked the property itself, and many authors still do.
            names.AddRange(members.Where(member => member["required"].IsTrue()).Select(member => member.Key));
        }

        if (names.Count > 0)
        {
            schema.Required = [.. names.Distinct(StringComparer.Ordinal)];
        }
    }

    // An extension among the properties is told from a property by holding no schema.
    private static bool IsProperty(Node member) =>
        !member.IsExtension() || member.Kind is NodeKind.Object or NodeKind.Boolean or NodeKind.Null;

    private List<string> Names(Node list)
    {
        var names = list.AsList().Select(item => item.Text).OfType<string>().ToList();
        if (names.Count < list.Count)
        {
            reader.Ignore(list, "a list of property names");
            names.Clear();
        }

        return names;
    }

    private NamedSchema Dependency(Node member) =>
        new(member.Key, member.IsArray ? new Schema { Position = member.Position, Required = Names(member) } : reader.At(member));

    private List<Schema> List(Node member) => [.. member.AsList().Select(reader.At)];

    private List<NamedSchema> Map(Node member) => [.. member.Members.Select(entry => new NamedSchema(entry.Key, reader.At(entry)))];
}
