namespace SpecMock.Contracts;

/// <summary>The ways in which one value of a body is changed.</summary>
internal enum ChangeKind
{
    Absent,
    Null,
    EmptyList,
    EnumValue,
    UnionBranch,
    Present,
    Bound,

    // The document does not allow the rest; a later release of it may.
    UnknownEnumValue,
    UnknownDiscriminator,
    UnknownMember,
}
