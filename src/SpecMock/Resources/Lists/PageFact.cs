namespace SpecMock;

/// <summary>What a member of a list's envelope, or a header, says about the page.</summary>
internal enum PageFact
{
    Total,
    Count,
    Remaining,
    PageCount,
    PageNumber,
    Size,
    Offset,
    End,
    HasNext,
    HasPrevious,
    IsFirst,
    IsLast,
    IsEmpty,
    Succeeded,
    FirstId,
    LastId,
    NextNumber,
    PreviousNumber,
    NextCursor,
    PreviousCursor,
    SelfLink,
    NextLink,
    PreviousLink,
    FirstLink,
    LastLink,
}
