using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>Reads the contract from the attributes on generated types, which works for referenced projects too.</summary>
internal sealed class GeneratedTypes
{
    private readonly ConcurrentDictionary<ITypeSymbol, StoredContract?> contracts = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, Operation?> operations = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, ModelType?> models = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, string[]?> wireValues = new(SymbolEqualityComparer.Default);

    /// <summary>The contract of a generated mock, or of a user's class that extends one.</summary>
    public StoredContract? ContractOf(ITypeSymbol? mock) => mock is null ? null : contracts.GetOrAdd(mock, ReadContract);

    /// <summary>The operation of a typed route or request.</summary>
    public Operation? OperationOf(ITypeSymbol? type) => type is null ? null : operations.GetOrAdd(type, ReadOperation);

    /// <summary>The mock that a typed route belongs to.</summary>
    public static ITypeSymbol? MockOf(ITypeSymbol? route) =>
        route is not null && ArgumentsOf(route, "OperationAttribute") is [{ Value: ITypeSymbol mock }, _] ? mock : null;

    public ModelType? ModelOf(ITypeSymbol? type) => type.IsModel() ? models.GetOrAdd(type!, ReadModel) : null;

    /// <summary>The strings of a generated enum by member value: empty for one of integers, null for any other type.</summary>
    public string[]? WireValuesOf(ITypeSymbol type) => wireValues.GetOrAdd(type, ReadWireValues);

    /// <summary>Empty if the symbol lacks the attribute.</summary>
    private static ImmutableArray<TypedConstant> ArgumentsOf(ISymbol symbol, string attribute) =>
        symbol.SpecMockAttribute(attribute)?.ConstructorArguments ?? ImmutableArray<TypedConstant>.Empty;

    private static string[]? ReadWireValues(ITypeSymbol type) =>
        ArgumentsOf(type, "WireValuesAttribute") is [var values] ? Strings(values) : null;

    private static string[] Strings(TypedConstant array) =>
        array is { Kind: TypedConstantKind.Array, IsNull: false } ? [.. array.Values.Select(item => item.Value as string ?? "")] : [];

    private static IReadOnlyList<string> EntriesOf(ITypeSymbol mock) =>
        ArgumentsOf(mock, "ContractAttribute") switch
        {
            [{ Value: ITypeSymbol pages }, { Value: int count }, var front] => new PagedEntries(Strings(front), count, name =>
                ReadPage(pages, name)
            ),
            [var all] => Strings(all),
            _ => [],
        };

    private static string[] ReadPage(ITypeSymbol pages, string name) =>
        Strings(ArgumentsOf(pages.GetMembers(name)[0], "ContractAttribute")[0]);

    private StoredContract? ReadContract(ITypeSymbol mock)
    {
        var entries = EntriesOf(mock);
        return entries.Count > 0 ? new StoredContract(entries) : ContractOf(mock.BaseType);
    }

    private Operation? ReadOperation(ITypeSymbol type)
    {
        if (ArgumentsOf(type, "OperationAttribute") is not [{ Value: ITypeSymbol mock }, { Value: int index }])
        {
            return null;
        }

        return ContractOf(mock)?.Contract.Operations[index];
    }

    private ModelType? ReadModel(ITypeSymbol type)
    {
        if (ArgumentsOf(type, "ModelAttribute") is not [{ Value: ITypeSymbol mock }, { Value: int index }, var keys])
        {
            return null;
        }

        return ContractOf(mock) is { } contract ? new ModelType(type, contract.Schemas[index], Strings(keys)) : null;
    }
}
