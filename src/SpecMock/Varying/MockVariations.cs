namespace SpecMock;

/// <summary>The sets of changes that <see cref="HttpMock.VaryAsync"/> makes to replies. They combine with <c>|</c>.</summary>
[Flags]
public enum MockVariations
{
    /// <summary>No change: the set of the original run.</summary>
    None = 0,

    /// <summary>What the document permits.</summary>
    Allowed = 1,

    /// <summary>What a compatible release may add: an unknown member, enum value or discriminator value.</summary>
    Future = 2,

    /// <summary>Each declared error; 429, 503 and an HTML 502; a reset and a cut-off body.</summary>
    Failures = 4,

    /// <summary>Every set.</summary>
    All = Allowed | Future | Failures,
}
