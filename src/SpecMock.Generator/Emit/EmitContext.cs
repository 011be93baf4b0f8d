using SpecMock.Handover;

namespace SpecMock.Generator;

/// <summary>What every emitter of one document needs. <c>Request</c> is set when the document gets an assembly of its own.</summary>
internal sealed record EmitContext(
    MockSpec Mock,
    ContractWriter Contract,
    string Accessibility,
    PrecompileRequest? Request,
    CancellationToken Cancellation
)
{
    /// <summary>A precompiled assembly cannot name the mock class, so this base class of it, among the routes, has the contract.</summary>
    public string ContractClass => Mock.Names.Mock + "Contract";

    /// <summary>Among the routes, the type whose fields carry the pages of the contract.</summary>
    public string PagesType => Mock.Names.Mock + "Pages";

    /// <summary>The stored contract. Models choose which schemas get an entry, so they are written before this is read.</summary>
    public IReadOnlyList<string> Entries => field ??= Contract.Write();

    public string MockType => $"typeof(global::{Mock.Names.FullName})";

    /// <summary>The class that carries the contract.</summary>
    public string ContractType => field ??= Request is null ? MockType : $"typeof({InRoutes(ContractClass)})";

    public string InRoutes(string type) => $"global::{Mock.Names.RoutesNamespace}.{type}";
}
