using System.Collections.Concurrent;

namespace SpecMock.Analyzers;

/// <summary>Reads the contract from the attributes on generated types, which works for referenced projects too.</summary>
internal sealed class GeneratedTypes
{
    private readonly ConcurrentDictionary<ITypeSymbol, StoredContract?> contracts = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, Operation?> operations = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, ModelType?> models = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, string[]?> wireValues = new(SymbolEqualityComparer.Default);

    /// <summary>The contract of a generated mock, or of a user's class that extends one.</summary>
    public StoredContract? ContractOf(ITypeSymbol? mock) =>
        mock is null ? null
        : contracts.TryGetValue(mock, out var known) ? known
        : contracts.GetOrAdd(mock, ReadContract);

    /// <summary>The operation of a typed route or request.</summary>
    public Operation? OperationOf(ITypeSymbol? type) =>
        type is null ? null
        : operations.TryGetValue(type, out var known) ? known
        : operations.GetOrAdd(type, ReadOperation);

    public ModelType? ModelOf(ITypeSymbol? type) =>
        !type.IsModel() ? null
        : models.TryGetValue(type!, out var known) ? known
        : models.GetOrAdd(type!, ReadModel);

    /// <summary>The strings of a generated enum by member value: empty for one of integers, null for any other type.</summary>
    public string[]? WireValuesOf(ITypeSymbol type) =>
        wireValues.GetOrAdd(type, static type =>
            type.SpecMockAttribute("WireValuesAttribute") is { ConstructorArguments: [var values] } ? Strings(values) : null
        );

    private static string[] Strings(TypedConstant array) =>
        array is { Kind: TypedConstantKind.Array, IsNull: false } ? [.. array.Values.Select(item => item.Value as string ?? "")] : [];

    private StoredContract? ReadContract(ITypeSymbol mock) =>
        mock.SpecMockAttribute("ContractAttribute") is { ConstructorArguments: [var stored] } && Strings(stored) is { Length: > 0 } entries
            ? new StoredContract(entries)
            : ContractOf(mock.BaseType);

    private Operation? ReadOperation(ITypeSymbol type) =>
        type.SpecMockAttribute("OperationAttribute") is { ConstructorArguments: [{ Value: ITypeSymbol mock }, { Value: int index }] }
            ? ContractOf(mock)?.Contract.Operations[index]
            : null;

    private ModelType? ReadModel(ITypeSymbol type) =>
        type.SpecMockAttribute("ModelAttribute") is { ConstructorArguments: [{ Value: ITypeSymbol mock }, { Value: int index }, var keys] }
        && ContractOf(mock) is { } contract
            ? new ModelType(type, contract.Schemas[index], Strings(keys))
            : null;
}
