namespace SpecMock.OpenApi.Queries;

/// <summary>Why a text is no query, and the offset in it at which that shows.</summary>
internal sealed class QuerySyntaxException(string message, int offset) : Exception(message)
{
    public int Offset { get; } = offset;
}
