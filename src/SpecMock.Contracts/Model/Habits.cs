namespace SpecMock.Contracts;

/// <summary>
/// Ways in which a service departs from the letter of its document. A profile is a set of them, so no stage after the
/// reader knows a framework. The generator ignores them, and compiled mocks store their numbers, which never change.
/// </summary>
[Flags]
internal enum Habits
{
    None = 0,

    /// <summary>A path matches in any letter case, with or without a trailing slash.</summary>
    PathsIgnoreCase = 1 << 0,

    /// <summary>The keys of queries and forms match in any letter case.</summary>
    KeysIgnoreCase = 1 << 1,

    /// <summary>An optional header, query field or form field that is blank counts as absent.</summary>
    EmptyIsAbsent = 1 << 2,

    /// <summary>A required list that a query or form lacks counts as empty.</summary>
    AbsentListIsEmpty = 1 << 3,

    /// <summary>Of a repeated key that is no list, the first value counts.</summary>
    FirstValueWins = 1 << 4,

    /// <summary><c>1</c> and <c>0</c> are no booleans.</summary>
    BooleansAreWords = 1 << 5,

    /// <summary>A request may give an enum value by its name in any letter case, or by a number.</summary>
    EnumsByNameOrNumber = 1 << 6,

    /// <summary>An enum of names, or of three or more powers of two, may be a set of flags, though nothing marks it so.</summary>
    FlagsGoUnmarked = 1 << 7,

    /// <summary>The members of a JSON request match in any letter case.</summary>
    MembersIgnoreCase = 1 << 8,

    /// <summary>A request may have members that <c>additionalProperties: false</c> forbids.</summary>
    UnknownMembersAreIgnored = 1 << 9,

    /// <summary>A JSON request may put a number in quotes.</summary>
    NumbersMayBeQuoted = 1 << 10,

    /// <summary>A request may not write an integer as <c>1.0</c>.</summary>
    IntegersHaveNoFraction = 1 << 11,

    /// <summary>A request may leave out a required member that can be null.</summary>
    NullableMayBeLeftOut = 1 << 12,

    /// <summary>An optional member that is only a <c>$ref</c> may be null.</summary>
    BareReferencesAreNullable = 1 << 13,

    /// <summary>A request's discriminator must be the first member of its object.</summary>
    DiscriminatorComesFirst = 1 << 14,

    /// <summary>Dates, times, durations, GUIDs, URIs and numerals are read and written as .NET's types for them are.</summary>
    DotNetFormats = 1 << 15,

    /// <summary>A request may have a body though its operation declares none.</summary>
    UndeclaredBodyIsIgnored = 1 << 16,

    /// <summary>A request may use any <c>+json</c> type where JSON is declared, and either kind of form for the other.</summary>
    RelatedMediaTypesAreTaken = 1 << 17,

    /// <summary>A part with no file name is no file, and is ignored where one is declared.</summary>
    FilesHaveNames = 1 << 18,

    /// <summary>Problem details are sent as <c>application/problem+json</c>, and a bare error status gets the default ones.</summary>
    SendsProblems = 1 << 19,

    /// <summary>An operation whose only response is 200 with no content may send anything.</summary>
    BareOkIsUndescribed = 1 << 20,

    /// <summary>An operation whose only response is 200 with any bytes may send anything.</summary>
    BytesOkIsUndescribed = 1 << 21,

    /// <summary>Where <c>text/plain</c> is declared beside JSON, a string is sent as text by default, and nothing else ever is.</summary>
    StringsAreText = 1 << 22,

    /// <summary><c>text/plain</c> counts as declared beside a JSON string or problem, and <c>text/json</c> beside a JSON request.</summary>
    TextGoesUndeclared = 1 << 23,

    /// <summary>Every value that can be null is marked so. No other number, date, boolean or enum may be blank.</summary>
    NullabilityIsStated = 1 << 24,

    /// <summary>A form that is declared only as multipart may not be sent urlencoded.</summary>
    MultipartIsMeant = 1 << 25,

    /// <summary>A reply may be of a subtype that the document omits, if it opens with a tag and has every member of its base.</summary>
    SubtypesGoUndeclared = 1 << 26,

    /// <summary>An optional JSON body may be <c>null</c>.</summary>
    NullIsNoBody = 1 << 27,

    /// <summary>A request's tag must be listed, and first if it starts with <c>$</c>. A union need not declare its tag.</summary>
    TagsSelectSubtypes = 1 << 28,

    /// <summary>An optional member of a request may be the empty string, whatever its pattern.</summary>
    EmptySkipsPattern = 1 << 29,

    /// <summary>A value of a base type that is not abstract needs no tag.</summary>
    BasesStandAlone = 1 << 30,
}

internal static class HabitsExtensions
{
    /// <summary>True if any of the wanted habits is among these.</summary>
    public static bool Has(this Habits habits, Habits wanted) => (habits & wanted) != 0;
}

/// <summary>How a kind of service treats messages.</summary>
internal sealed class Profile(string name, Habits habits)
{
    public static Profile Standard { get; } = new("Standard", Habits.None);

    public string Name { get; } = name;

    public Habits Habits { get; } = habits;
}
