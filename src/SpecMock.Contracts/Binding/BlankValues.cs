namespace SpecMock.Contracts;

/// <summary>When an optional header or field that holds nothing counts as absent.</summary>
internal static class BlankValues
{
    public static bool AreAbsent(Parameter parameter, Habits habits) =>
        habits.Has(Habits.EmptyIsAbsent)
        && !parameter.Required
        && !parameter.RefusesEmptyValue
        && AreAbsent(BindingShape.Of([parameter.Schema]), habits);

    public static bool AreAbsent(BindingShape shape, Habits habits)
    {
        if (!habits.Has(Habits.EmptyIsAbsent))
        {
            return false;
        }

        if (shape.Is(JsonTypes.Array))
        {
            return TakesBlank(shape.Items);
        }

        return !habits.Has(Habits.NullabilityIsStated) || TakesBlank(shape);
    }

    private static bool TakesBlank(BindingShape shape)
    {
        var isPlainText = shape.Is(JsonTypes.String) && shape.Format is null && shape.Enum is null;
        return isPlainText || (shape.Types & JsonTypes.Null) != 0;
    }
}
