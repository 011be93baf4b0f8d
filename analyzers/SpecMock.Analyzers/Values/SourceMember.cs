namespace SpecMock.Analyzers;

/// <summary>A member of a <see cref="SourceValue"/> that is an object.</summary>
/// <param name="Name">As on the wire.</param>
/// <param name="NamePlace">Where the name was written.</param>
/// <param name="Value">The member's value.</param>
internal sealed record SourceMember(string Name, WrittenPlace NamePlace, SourceValue Value)
{
    /// <summary>True when the member may be left out, which only one of unknown value can be.</summary>
    public bool MayBeAbsent { get; init; }

    /// <summary>True for a generated property, whose name the compiler has checked.</summary>
    public bool IsGenerated { get; init; }

    /// <summary>A key that a model may or may not hold, with any value.</summary>
    public static SourceMember MaybeAdded(string name, WrittenPlace namePlace, WrittenPlace valuePlace) =>
        new(name, namePlace, SourceValue.Unknown(valuePlace)) { MayBeAbsent = true, IsGenerated = true };
}
