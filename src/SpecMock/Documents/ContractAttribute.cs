namespace SpecMock.Generated;

/// <summary>Carries a document's contract on its mock, where both the engine and the analyzer find it.</summary>
/// <param name="entries">The stored contract; none where a base class carries it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ContractAttribute(params string[] entries) : Attribute
{
    internal string[] Entries { get; } = entries;
}
