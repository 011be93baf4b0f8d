namespace SpecMock.Contracts;

/// <summary>Where a profile's service sends less, or more, than its document allows.</summary>
internal static class SendingHabits
{
    /// <summary>One schema serves both ways, and its <c>string</c> is there for requests alone.</summary>
    public static bool QuotesNoNumbers(Shape shape) => Has(shape, Habits.NumbersMayBeQuoted);

    /// <summary>Such a service writes every member that is not null, required or not. Its integer of no format is an enum.</summary>
    public static bool WritesDotNetTypes(Shape shape) => Has(shape, Habits.DotNetFormats);

    /// <summary>For an optional member. A reference to an enum may be nullable too, but mostly is not.</summary>
    public static bool MaySendNull(Shape owner, IReadOnlyList<Schema> member) =>
        Has(owner, Habits.BareReferencesAreNullable)
        && member.Any(schema => schema.Ref is not null && (schema.AllowedTypes() & JsonTypes.Object) != 0);

    private static bool Has(Shape shape, Habits habit) => shape.Parts.Exists(part => part.Habits.Has(habit));
}
