namespace SpecMock.Generator;

/// <summary>What every emitter of one document needs.</summary>
internal sealed record EmitContext(MockSpec Mock, ContractWriter Contract, string Accessibility, CancellationToken Cancellation)
{
    public string MockType { get; } = $"typeof(global::{Mock.Names.FullName})";

    public string InRoutes(string type) => $"global::{Mock.Names.RoutesNamespace}.{type}";
}
