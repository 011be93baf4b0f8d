namespace SpecMock.Generated;

/// <summary>
/// Never pass this. It makes the arguments after it named ones, so that a change in the document
/// cannot shift a value into another parameter.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ByName;
