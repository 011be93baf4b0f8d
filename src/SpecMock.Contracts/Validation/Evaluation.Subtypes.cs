using System.Text.Json;

namespace SpecMock.Contracts;

// How a service with certain habits tells the subtypes of a base apart.
internal partial struct Evaluation
{
    private bool IsWholeRequest => options.Direction == Direction.Request && !options.HasUnknowns;

    private Verdict CheckTagComesFirst(Schema schema, string property, JsonElement value)
    {
        var isMetadata = property is ['$', ..] && Has(schema, Habits.TagsSelectSubtypes);
        if (!IsWholeRequest || !(isMetadata || Has(schema, Habits.DiscriminatorComesFirst)))
        {
            return Verdict.Valid;
        }

        if (Tags.ComesFirst(property, value) || IsWaivedAt(property, RuleNames.Discriminator))
        {
            return Verdict.Valid;
        }

        JsonText.TryGetMember(value, property, out var tag);
        report?.AddAtMember(schema, RuleNames.Discriminator, property, tag, "must be the first member, or the service cannot read it");
        return Verdict.Invalid;
    }

    /// <summary>For a tag that selects no subtype. It may still name the base itself.</summary>
    private Verdict CheckUnlistedTag(Schema schema, Discriminator discriminator, JsonElement value)
    {
        var isBase = schema.OneOf.Count + schema.AnyOf.Count == 0 && discriminator.Mapping.Count > 0;
        if (!isBase || !IsWholeRequest || !Has(schema, Habits.TagsSelectSubtypes))
        {
            return Verdict.Valid;
        }

        var hasTag = JsonText.TryGetMember(value, discriminator.Property, out var tag) && tag.ValueKind == JsonValueKind.String;
        return !hasTag || JsonText.Of(tag) == schema.Name ? Verdict.Valid : RefuseTag(schema, discriminator, value);
    }

    /// <summary>Null unless the value has a tag that the union uses without declaring it. Its base would take any such value.</summary>
    private Verdict? CheckUndeclaredTag(Schema union, JsonElement value, EvaluatedSet? evaluated)
    {
        var mayHaveTag = IsWholeRequest && value.ValueKind == JsonValueKind.Object && Has(union, Habits.TagsSelectSubtypes);
        if (!mayHaveTag || Tags.FindUndeclared(union) is not { } discriminator)
        {
            return null;
        }

        var property = discriminator.Property;
        if (!JsonText.TryGetMember(value, property, out _) || IsWaived("anyOf") || IsWaivedAt(property, RuleNames.Discriminator))
        {
            return null;
        }

        if (Tags.FindMapped(discriminator, value) is { } mapped)
        {
            return CheckTagComesFirst(union, property, value) & Evaluate(mapped.Target, value, evaluated);
        }

        return RefuseTag(union, discriminator, value);
    }

    private Verdict RefuseTag(Schema schema, Discriminator discriminator, JsonElement value)
    {
        var listed = discriminator.Mapping.Select(entry => JsonText.Parse(JsonText.Quote(entry.Name)));
        report?.AddUnknownTag(schema, discriminator.Property, value, [.. listed]);
        return Verdict.Invalid;
    }

    private bool IsTagOfBaseThatStandsAlone(Schema owner, string name) =>
        owner.Discriminator?.Property == name && !owner.IsAbstract && Has(owner, Habits.BasesStandAlone);

    /// <summary>With every declared member there, none of the others can be a misspelling of one.</summary>
    private bool IsOfUndeclaredSubtype(Schema schema, JsonElement value)
    {
        var isClosed = schema.AdditionalProperties is { Types: JsonTypes.None };
        if (!isClosed || schema.Discriminator is not null || !Has(schema, Habits.SubtypesGoUndeclared))
        {
            return false;
        }

        var first = value.EnumerateObject().First();
        var name = JsonText.NameOf(first);
        var isDeclared = PreparedSchema.Of(schema).Properties.SchemaOf(name) is not null;
        if (isDeclared || !Tags.IsUsualName(name) || first.Value.ValueKind != JsonValueKind.String)
        {
            return false;
        }

        var mayHaveMore = options.HasUnknowns && Unknowns.IsOpen(value);
        return mayHaveMore || schema.Properties.All(property => JsonText.TryGetMember(value, property.Name, out _));
    }
}
