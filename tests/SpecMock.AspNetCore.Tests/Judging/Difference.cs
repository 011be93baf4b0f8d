namespace SpecMock.AspNetCore.Tests;

/// <summary>The kinds of thing that a document does not hold enough to tell. docs/profiles.md has a row for each.</summary>
internal enum Difference
{
    OptionalSegment,
    CatchAllSegment,
    RouteConstraint,
    UnstatedRule,
    UnenforcedRule,
    NullableMember,
    RequiredMember,
    RequiredBody,
    EnumNames,
    EnumNumbers,
    DictionaryKeys,
    Subtypes,
    FieldShape,
    JsonPatch,
    ControllerOrMinimal,
    UndeclaredReply,
    StringResult,
}
