namespace SpecMock.Generated;

/// <summary>Tells the analyzer which operation a route or a typed request belongs to.</summary>
/// <param name="mock">The mock that carries the contract.</param>
/// <param name="index">The operation's place in the contract.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class OperationAttribute(Type mock, int index) : Attribute
{
    internal Type Mock { get; } = mock;

    internal int Index { get; } = index;
}
