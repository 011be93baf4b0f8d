using System.Text.Json;

namespace SpecMock.Contracts;

// What the user's waivers and the service's habits let through.
internal partial struct Evaluation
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
        Has(owner, Habits.BareReferencesAreNullable)
        && value.ValueKind == JsonValueKind.Null
        && property.RequiredIndex < 0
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

    private bool IsEmptyByHabit(Schema owner, PropertyTable.Entry property, JsonElement value) =>
        RequestHas(owner, Habits.EmptySkipsPattern)
        && property is { RequiredIndex: < 0, Schema: { Pattern: not null, MinLength: null or 0 } schema }
        && DotNetFormats.FormatOf(schema) is null
        && JsonText.Is(value, []);

    private bool MayBeUnmarkedFlags(Schema schema, JsonElement value)
    {
        if (!Has(schema, Habits.FlagsGoUnmarked))
        {
            return false;
        }

        return value.ValueKind == JsonValueKind.String ? EnumBinding.IsEnumType(schema) : FlagsEnums.LooksLikeFlags(schema.Enum!);
    }

    // Elsewhere this format of an integer may mean a signed byte.
    private Verdict CheckDotNetByte(Schema schema, JsonElement value)
    {
        var isByte = options.AssertFormats && schema.Format == "byte" && Has(schema, Habits.DotNetFormats);
        return isByte && !NumberFormats.Accepts("uint8", value) ? Fail(schema, "format", value, "must be from 0 to 255") : Verdict.Valid;
    }

    // The pattern lets 25:00:00 through.
    private Verdict CheckDotNetTimeSpan(Schema schema, string text, JsonElement value)
    {
        var isTimeSpan = schema.Pattern == DotNetFormats.TimeSpanPattern && RequestHas(schema, Habits.DotNetFormats);
        return isTimeSpan && !DotNetFormats.TryReadTimeSpan(text, out _)
            ? Fail(schema, "pattern", value, "must be a TimeSpan, such as \"1.02:30:00\"")
            : Verdict.Valid;
    }
}
