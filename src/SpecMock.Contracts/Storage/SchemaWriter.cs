namespace SpecMock.Contracts;

/// <summary>The stored form of a schema; <see cref="StoredSchemas"/> reads it back.</summary>
internal static class SchemaWriter
{
    public static void WriteKeywords(EntryWriter json, Schema schema)
    {
        var neededEnumNames = schema.Habits.Has(Habits.EnumsByNameOrNumber) ? schema.EnumNames : null;
        json.Position(schema.Position);
        json.Text("name", schema.Name);
        json.Number("type", schema.Types == JsonTypes.Any ? null : (int)schema.Types);
        json.Flag("nullable", schema.Nullable);
        json.Flag("noFraction", schema.IntegerHasNoFraction && (schema.Types & JsonTypes.Number) == JsonTypes.Integer);
        json.Flag("deprecated", schema.Deprecated);
        json.Flag("readOnly", schema.ReadOnly);
        json.Flag("writeOnly", schema.WriteOnly);
        json.Values("examples", schema.Examples);
        json.Value("default", schema.Default);
        json.Values("enum", schema.Enum ?? [], evenIfEmpty: schema.Enum is not null);
        json.Texts("enumNames", neededEnumNames ?? []);
        json.Flag("openEnum", schema.IsOpenEnum);
        json.Flag("flags", schema.IsFlags);
        json.Flag("abstract", schema.IsAbstract);
        json.Flag("nullMeant", schema.IsNullMeant);
        json.Flag("anyOffset", schema.OffsetIsOptional);
        json.Text("delimiter", schema.Delimiter?.ToString());
        json.Text("format", schema.Format);
        json.Flag("base64", schema.IsCalledBase64);
        json.Flag("expandable", schema.IsExpandable);
        json.Object("xml", schema.Xml, WriteXmlForm);
        json.Value("minimum", schema.Minimum);
        json.Value("maximum", schema.Maximum);
        json.Value("exclusiveMinimum", schema.ExclusiveMinimum);
        json.Value("exclusiveMaximum", schema.ExclusiveMaximum);
        json.Value("multipleOf", schema.MultipleOf);
        json.Number("minLength", schema.MinLength);
        json.Number("maxLength", schema.MaxLength);
        json.Text("pattern", schema.Pattern);
        json.Schema("keys", schema.KeySchema);
        json.Schema("contentSchema", schema.ContentSchema);
        json.Schemas("prefixItems", schema.PrefixItems);
        json.Schema("items", schema.Items);
        json.Schema("contains", schema.Contains);
        json.Schema("unevaluatedItems", schema.UnevaluatedItems);
        json.Number("minContains", schema.MinContains);
        json.Number("maxContains", schema.MaxContains);
        json.Number("minItems", schema.MinItems);
        json.Number("maxItems", schema.MaxItems);
        json.Flag("uniqueItems", schema.UniqueItems);
        json.Schemas("properties", schema.Properties);
        json.Schemas("patternProperties", schema.PatternProperties);
        json.Schema("additionalProperties", schema.AdditionalProperties);
        json.Schema("unevaluatedProperties", schema.UnevaluatedProperties);
        json.Schema("propertyNames", schema.PropertyNames);
        json.Texts("required", schema.Required);
        json.Schemas("dependencies", schema.Dependencies);
        json.Number("minProperties", schema.MinProperties);
        json.Number("maxProperties", schema.MaxProperties);
        json.Link("ref", schema.Ref);
        json.Text("dynamicRef", schema.DynamicRef);
        json.Links("dynamicAnchors", schema.DynamicAnchors);
        json.Schemas("allOf", schema.AllOf);
        json.Schemas("anyOf", schema.AnyOf);
        json.Schemas("oneOf", schema.OneOf);
        json.Schema("not", schema.Not);
        json.Schema("if", schema.If);
        json.Schema("then", schema.Then);
        json.Schema("else", schema.Else);
        json.Text("discriminator", schema.Discriminator?.Property);
        json.Links("mapping", schema.Discriminator?.Mapping ?? []);
    }

    private static void WriteXmlForm(EntryWriter json, XmlForm xml)
    {
        json.Text("name", xml.Name);
        json.Text("namespace", xml.Namespace);
        json.Text("prefix", xml.Prefix);
        json.Number("kind", (int?)xml.Kind);
    }
}
