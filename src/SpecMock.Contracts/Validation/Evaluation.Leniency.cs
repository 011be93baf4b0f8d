using System.Text.Json;

namespace SpecMock.Contracts;

// What the user's waivers and the service's habits let through.
internal sealed partial class Evaluation
{
    /// <summary>Set inside <c>if</c> and <c>not</c>, which only ask about the value: a waiver must not change their answer.</summary>
    private bool isInQuestion;

    private bool IsWaived(string rule) => !isInQuestion && options.Leniency is { } leniency && leniency.Waives(rule, options.Part, path);

    private bool IsWaivedAt(string member, string rule)
    {
        path?.Enter(member);
        var isWaived = IsWaived(rule);
        path?.Leave();
        return isWaived;
    }

    private Verdict Ask(Schema question, JsonElement value, EvaluatedSet? evaluated)
    {
        var wasInQuestion = isInQuestion;
        isInQuestion = true;
        var verdict = ProbeBranch(question, value, evaluated);
        isInQuestion = wasInQuestion;
        return verdict;
    }

    private bool Has(Schema schema, Habits habit) => schema.Habits.Has(habit) || options.Leniency?.Habits.Has(habit) == true;

    private bool RequestHas(Schema schema, Habits habit) => options.Direction != Direction.Response && Has(schema, habit);

    /// <summary>A spelling that the service takes and that binding cannot translate, since the document gives only the other.</summary>
    private bool IsEnumSpeltOtherwise(Schema schema, JsonElement value)
    {
        if (!RequestHas(schema, Habits.EnumsByNameOrNumber))
        {
            return false;
        }

        if (options.IsFromText)
        {
            return value.ValueKind == JsonValueKind.String && EnumBinding.HasUnknownNames(schema) && EnumBinding.IsName(JsonText.Of(value));
        }

        return value.ValueKind == JsonValueKind.Number && EnumBinding.IsEnumType(schema) && value.TryGetInt32(out _);
    }

    private bool IsNullByHabit(Schema owner, PropertyTable.Entry property, JsonElement value) =>
        value.ValueKind == JsonValueKind.Null
        && property.RequiredIndex < 0
        && Has(owner, Habits.BareReferencesAreNullable)
        && property.Schema!.Ref?.Target.Name is not null;

    private bool MayBeLeftOut(Schema owner, Schema property)
    {
        if (PreparedSchema.Of(property).IsLeftOutOf(options.Direction))
        {
            return true;
        }

        // A schema that says nothing admits null too, but its member is as required as any.
        var types =
            options.Direction == Direction.Request && Has(owner, Habits.NullableMayBeLeftOut) ? property.AllowedTypes() : JsonTypes.None;
        return types != JsonTypes.Any && (types & JsonTypes.Null) != 0;
    }

    private Verdict CheckTagComesFirst(Schema schema, string property, JsonElement value)
    {
        if (options.HasUnknowns || options.Direction != Direction.Request || !Has(schema, Habits.DiscriminatorComesFirst))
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
}
