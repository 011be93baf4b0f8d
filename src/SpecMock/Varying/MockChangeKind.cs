namespace SpecMock;

/// <summary>The ways in which <see cref="HttpMock.VaryAsync"/> changes a reply, in the order in which failures are reported.</summary>
public enum MockChangeKind
{
    /// <summary>Nothing is changed: the original run.</summary>
    None,

    /// <summary>Allowed: an optional member is left out.</summary>
    Absent,

    /// <summary>Allowed: a nullable value is null.</summary>
    Null,

    /// <summary>Allowed: a list has no items.</summary>
    EmptyList,

    /// <summary>Allowed: an enum has another of its values.</summary>
    EnumValue,

    /// <summary>Allowed: a value is of another branch of its union, or of another subtype.</summary>
    UnionBranch,

    /// <summary>Allowed: the reply has another success status.</summary>
    Status,

    /// <summary>Allowed: there is a value where the reply had none, or null, or an empty list.</summary>
    Present,

    /// <summary>Allowed: a number, or the length of a string or list, is at one end of its range; or a number has a fraction.</summary>
    Bound,

    /// <summary>Future: an enum has a value that the document does not list.</summary>
    UnknownEnumValue,

    /// <summary>Future: a discriminator names a type that the document does not list.</summary>
    UnknownDiscriminator,

    /// <summary>Future: an object has a member that the document does not list.</summary>
    UnknownMember,

    /// <summary>Failures: the reply is one of the operation's declared errors.</summary>
    DeclaredError,

    /// <summary>Failures: 429, with no body.</summary>
    TooManyRequests,

    /// <summary>Failures: 503, with no body.</summary>
    Unavailable,

    /// <summary>Failures: 502, with a page of HTML.</summary>
    BadGateway,

    /// <summary>Failures: the connection is reset before the reply.</summary>
    ConnectionReset,

    /// <summary>Failures: the connection is reset halfway through the body.</summary>
    CutOff,
}
