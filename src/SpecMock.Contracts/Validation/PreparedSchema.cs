namespace SpecMock.Contracts;

/// <summary>What is worth working out once about a schema. Preparing one follows no link.</summary>
internal sealed class PreparedSchema
{
    public readonly Schema Schema;
    public readonly bool HasNumberRules;
    public readonly bool HasStringRules;
    public readonly bool HasArrayRules;
    public readonly bool HasObjectRules;

    /// <summary>Has <c>patternProperties</c> or <c>propertyNames</c>.</summary>
    public readonly bool HasNameRules;

    /// <summary>Has branches, or subtypes that a discriminator selects.</summary>
    public readonly bool IsUnion;

    /// <summary>Other schemas apply to the same value, or several to one child: only then can work repeat or loop.</summary>
    public readonly bool IsComposite;

    /// <summary>Says nothing but <c>$ref</c>.</summary>
    public readonly bool IsAlias;

    private PropertyTable? properties;
    private EnumSet? values;
    private List<NumberRule>? numbers;
    private EcmaPattern? pattern;
    private EcmaPattern[]? propertyPatterns;
    private Access access;

    private PreparedSchema(Schema schema)
    {
        Schema = schema;
        HasNumberRules =
            schema.Minimum.HasValue
            || schema.Maximum.HasValue
            || schema.ExclusiveMinimum.HasValue
            || schema.ExclusiveMaximum.HasValue
            || schema.MultipleOf.HasValue;

        // A file stands in JSON as a data URL, whose text says nothing about its bytes.
        HasStringRules = (schema.MinLength > 0 || schema.MaxLength.HasValue || schema.Pattern is not null) && schema.Format != "binary";
        HasArrayRules =
            schema.Items is not null
            || schema.PrefixItems.Count > 0
            || schema.Contains is not null
            || schema.MinItems.HasValue
            || schema.MaxItems.HasValue
            || schema.UniqueItems;
        HasNameRules = schema.PatternProperties.Count > 0 || schema.PropertyNames is not null;
        HasObjectRules =
            schema.Properties.Count > 0
            || schema.Required.Count > 0
            || HasNameRules
            || schema.AdditionalProperties is not null
            || schema.MinProperties.HasValue
            || schema.MaxProperties.HasValue;

        IsUnion = schema.OneOf.Count > 0 || schema.AnyOf.Count > 0 || schema.Discriminator is not null;
        var combines =
            schema.AllOf.Count > 0
            || IsUnion
            || schema.Not is not null
            || schema.If is not null
            || schema.Dependencies.Count > 0
            || schema.UnevaluatedItems is not null
            || schema.UnevaluatedProperties is not null
            || schema.DynamicRef is not null
            || schema.DynamicAnchors.Count > 0
            || schema.Contains is not null
            || schema.PatternProperties.Count > 0;
        IsComposite = combines || schema.Ref is not null;
        IsAlias =
            schema.Ref is not null
            && !combines
            && !HasNumberRules
            && !HasStringRules
            && !HasArrayRules
            && !HasObjectRules
            && schema.Types == JsonTypes.Any
            && !schema.Nullable
            && !schema.IsNullMeant
            && schema.Enum is null
            && schema.Format is null;
    }

    [Flags]
    private enum Access
    {
        Known = 1,
        ReadOnly = 2,
        WriteOnly = 4,
    }

    public PropertyTable Properties => properties ??= new PropertyTable(Schema);

    public EnumSet Values => values ??= new EnumSet(Schema.Enum!);

    public List<NumberRule> Numbers => numbers ??= NumberRule.AllOf(Schema);

    public EcmaPattern Pattern => pattern ??= new EcmaPattern(Schema.Pattern!);

    public EcmaPattern[] PropertyPatterns =>
        propertyPatterns ??= [.. Schema.PatternProperties.Select(entry => new EcmaPattern(entry.Name))];

    /// <summary>Also when the flag is behind <c>$ref</c> or <c>allOf</c>, so asking follows those links.</summary>
    public bool IsReadOnly => (FindAccess() & Access.ReadOnly) != 0;

    /// <inheritdoc cref="IsReadOnly"/>
    public bool IsWriteOnly => (FindAccess() & Access.WriteOnly) != 0;

    public static PreparedSchema Of(Schema schema) => (PreparedSchema)(schema.ValidationCache ??= new PreparedSchema(schema));

    /// <summary>Whether a property with this schema stays out of messages that travel this way.</summary>
    public bool IsLeftOutOf(Direction direction) =>
        (direction != Direction.Response && IsReadOnly) || (direction != Direction.Request && IsWriteOnly);

    /// <summary>What <c>properties</c> and <c>patternProperties</c> ask of a member with this name.</summary>
    public IEnumerable<Schema> SchemasOfMember(string name)
    {
        if (Properties.SchemaOf(name) is { } declared)
        {
            yield return declared;
        }

        for (var i = 0; i < Schema.PatternProperties.Count; i++)
        {
            if (PropertyPatterns[i].Match(name) != Verdict.Invalid)
            {
                yield return Schema.PatternProperties[i].Schema;
            }
        }
    }

    private Access FindAccess()
    {
        if (access == 0)
        {
            var found = Access.Known;
            foreach (var part in SchemaParts.Of(Schema))
            {
                found |= (part.ReadOnly ? Access.ReadOnly : 0) | (part.WriteOnly ? Access.WriteOnly : 0);
            }

            access = found;
        }

        return access;
    }
}
