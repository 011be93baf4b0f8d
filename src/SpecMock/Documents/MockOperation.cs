namespace SpecMock;

/// <summary>One operation of the document.</summary>
public sealed class MockOperation : IEquatable<MockOperation>
{
    private readonly Operation operation;

    internal MockOperation(Operation operation) => this.operation = operation;

    /// <summary>The HTTP method, in upper case.</summary>
    public string Method => operation.Method;

    /// <summary>The path template, such as <c>/users/{id}</c>.</summary>
    public string Path => operation.Path;

    /// <summary>The document's <c>operationId</c>, if it gives one.</summary>
    public string? OperationId => operation.Details.Id;

    /// <summary>The document's summary, if it gives one.</summary>
    public string? Summary => operation.Details.Summary;

    /// <summary>True if the document marks the operation as deprecated.</summary>
    public bool IsDeprecated => operation.Details.Deprecated;

    /// <summary>The declared statuses, such as "200", "4XX" and "default".</summary>
    public IReadOnlyList<string> Statuses => [.. operation.Details.Responses.Select(response => response.Key)];

    /// <inheritdoc/>
    public bool Equals(MockOperation? other) => operation == other?.operation;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MockOperation);

    /// <inheritdoc/>
    public override int GetHashCode() => operation.GetHashCode();

    /// <summary>The method and path, such as <c>GET /users/{id}</c>.</summary>
    public override string ToString() => operation.ToString();
}
