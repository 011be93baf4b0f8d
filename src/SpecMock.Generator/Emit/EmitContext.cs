namespace SpecMock.Generator;

/// <summary>What every emitter of one document needs.</summary>
internal sealed record EmitContext(MockSpec Mock, ContractWriter Contract, string Accessibility, CancellationToken Cancellation)
{
    /// <summary>The namespace of the engine's types that only generated code names.</summary>
    public const string Support = "global::SpecMock.Generated";

    public const string Hidden =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    /// <summary>Makes the parameters after it named ones.</summary>
    public const string ByName = Support + ".ByName _ = default";

    public const string ByNameDoc = "/// <param name=\"_\">Leave this out; it makes the arguments after it named ones.</param>";

    public string MockType { get; } = $"typeof(global::{Mock.Names.FullName})";

    public string InRoutes(string type) => $"global::{Mock.Names.RoutesNamespace}.{type}";

    public static string ParamDoc(string name, string xml) => $"/// <param name=\"{name}\">{xml}</param>";
}
