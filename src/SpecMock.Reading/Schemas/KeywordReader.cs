using SpecMock.Reading.References;

namespace SpecMock.Reading.Schemas;

/// <summary>Translates one schema object, of any dialect, into the terms of JSON Schema 2020-12.</summary>
internal sealed class KeywordReader(SchemaReader reader)
{
    private readonly ConstraintReader constraints = new(reader);
    private readonly ApplicatorReader applicators = new(reader);

    /// <summary>Returns false if no keyword beyond a reference and annotations applies.</summary>
    public bool Read(Node node, Schema schema)
    {
        if (!node.IsObject)
        {
            ReadNonObject(node, schema);
            return false;
        }

        ReadAnnotations(node, schema);

        // Before OpenAPI 3.1, a reference replaces the keywords beside it.
        var isOlderDialect = reader.Dialect != SchemaDialect.Draft202012;
        var ignoresSiblings = isOlderDialect && node.Reference is not null;
        if (ignoresSiblings)
        {
            ReadReferences(node, schema);
            return false;
        }

        if (!IsWellFormed(node, schema) || !ReadReferences(node, schema))
        {
            return false;
        }

        schema.Title = node["title"]?.Text;
        schema.Types = TypeNames.Read(node.Find("type")) ?? JsonTypes.Any;
        schema.IntegerHasNoFraction = isOlderDialect && (schema.Types & JsonTypes.Number) == JsonTypes.Integer;
        schema.Format = FormatOf(node);
        constraints.Read(node, schema);
        applicators.Read(node, schema);
        if (reader.IsLenient)
        {
            VendorKeywords.Read(node, schema);
        }

        return true;
    }

    private void ReadNonObject(Node node, Schema schema)
    {
        if (node.AsBoolean() is { } acceptsAll)
        {
            schema.Types = acceptsAll ? JsonTypes.Any : JsonTypes.None;
        }
        else if (!node.IsNull && node is not { IsArray: true, Count: 0 })
        {
            reader.Degrade(schema, node, $"A schema must be an object but is {Excerpt.Describe(node)}", "Write it as in {type: string}.");
        }
    }

    private static void ReadAnnotations(Node node, Schema schema)
    {
        schema.Description = node["description"]?.Text;
        schema.Deprecated = node["deprecated"].IsTrue();
        schema.ReadOnly = node["readOnly"].IsTrue();
        schema.WriteOnly = node["writeOnly"].IsTrue();
        schema.Nullable = node["nullable"].IsTrue() || node["x-nullable"].IsTrue();
        schema.Xml = XmlFormReader.Read(node["xml"]);
        schema.IsCalledBase64 = schema.Description is { } text && (Mentions(text, "base64") || Mentions(text, "base-64"));
    }

    private static bool Mentions(string text, string word) => text.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0;

    /// <summary>Checks the keywords that give a schema its shape. A model built around a flaw in one of them would mislead.</summary>
    private bool IsWellFormed(Node node, Schema schema)
    {
        foreach (var member in node.Members)
        {
            var expected = member.Key switch
            {
                _ when member.IsNull => null,
                "type" when TypeNames.Read(member) is null => "string, number, integer, boolean, array, object or null",
                "properties" when !member.IsObject && member is not { IsArray: true, Count: 0 } => "an object with a schema for each name",
                "allOf" or "anyOf" or "oneOf" when member.Text is not null => "a list of schemas",
                "$ref" when member.Kind != NodeKind.String => "a string",
                _ => null,
            };
            if (expected is not null)
            {
                var unknownType = member.Key == "type" ? member.Items.FirstOrDefault(item => TypeNames.Read(item) is null) : null;
                var flaw = unknownType ?? member;
                reader.Degrade(schema, flaw, $"'{member.Key}' is {Excerpt.Describe(flaw)}", $"Make it {expected}.");
                return false;
            }
        }

        if (node.Find("$ref") is { IsNull: true } empty)
        {
            reader.Degrade(schema, empty, "'$ref' is empty", "Put the reference in quotes: in YAML an unquoted '#' starts a comment.");
            return false;
        }

        return true;
    }

    private bool ReadReferences(Node node, Schema schema)
    {
        if (node.Reference is { } reference)
        {
            if (Find(reference, schema) is not { } target)
            {
                return false;
            }

            schema.Ref = reader.LinkTo(target);
        }
        else if (node["$recursiveRef"] is not null)
        {
            schema.Ref = reader.LinkTo(RecursionRoot(node));
        }

        return node["$dynamicRef"] is not { Kind: NodeKind.String } dynamicReference || ReadDynamicReference(dynamicReference, schema);
    }

    private bool ReadDynamicReference(Node reference, Schema schema)
    {
        if (Find(reference, schema) is not { } target)
        {
            return false;
        }

        // It is dynamic only if it first lands on a dynamic anchor of that name (JSON Schema 2020-12, section 8.2.3.2).
        var anchor = target["$dynamicAnchor"]?.Text;
        var isDynamic = anchor is not null && reference.Text!.EndsWith("#" + anchor, StringComparison.Ordinal);

        // A schema has room for one reference, so a second goes into its allOf.
        var holder = schema.Ref is null ? schema : new Schema { Position = schema.Position };
        holder.Ref = reader.LinkTo(target);
        holder.DynamicRef = isDynamic ? anchor : null;
        schema.AllOf = holder == schema ? [] : [holder];
        return true;
    }

    private Node? Find(Node reference, Schema schema)
    {
        // Early Swagger tools wrote a definition's bare name.
        var named = reader.Components.Find(reference.Text!);
        var isBareName = named is not null && !DocumentScanner.LooksLikeFile(reference.Text!);
        var target = isBareName ? named : reader.Resolver.Find(reference);
        if (target is null)
        {
            reader.UnresolvedReference ??= reference;
            reader.Degrade(schema, reference, ReferenceResolver.NotFound(reference), "Correct it, or add the schema that it names.");
        }

        return target;
    }

    /// <summary>In a document, the "#" of a <c>$recursiveRef</c> is meant as the schema around it, never as the whole file.</summary>
    private Node RecursionRoot(Node node)
    {
        bool IsRoot(Node place) =>
            place["$recursiveAnchor"].IsTrue() || place["$id"]?.Text is not null || reader.Components.Contains(place);

        while (node.Parent is not null && !IsRoot(node))
        {
            node = node.Parent;
        }

        return node;
    }

    private string? FormatOf(Node node)
    {
        var format = node["format"]?.Text;
        if (!reader.IsLenient)
        {
            return format;
        }

        if (TypeNames.IsFile(node) || format == "file")
        {
            return "binary";
        }

        if (node["contentEncoding"]?.Text?.ToLowerInvariant() is { } encoding)
        {
            return encoding switch
            {
                "base64" => "byte",
                "binary" => "binary",
                _ => format,
            };
        }

        return format switch
        {
            "base64" => "byte",
            null when node["contentMediaType"]?.Text is { } name && !MediaKinds.IsTextual(name) => "binary",
            _ => format,
        };
    }
}
