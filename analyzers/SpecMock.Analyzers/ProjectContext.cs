using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>What is worked out once for a compilation. Bodies share it across threads.</summary>
internal sealed class ProjectContext(Compilation compilation, ImmutableArray<AdditionalText> files)
{
    private readonly ConcurrentDictionary<StoredContract, OperationFinder> finders = new();
    private readonly ConcurrentDictionary<Schema, SchemaScope> scopes = new();
    private readonly ConcurrentDictionary<ITypeSymbol, RouteCatalog> catalogs = new(SymbolEqualityComparer.Default);

    public GeneratedTypes Types { get; } = new();

    public MemberValues Members { get; } = new(compilation);

    public OptionScan Options { get; } = new(compilation);

    public WaiverScan Waivers => field ??= new WaiverScan(compilation, Members);

    public SerializedTypes Serialized { get; } = new(compilation);

    public TypeShapes Shapes => field ??= new TypeShapes(Types, Serialized);

    public FixtureFiles Fixtures { get; } = new(files);

    public SchemaScope ScopeOf(Schema schema) => scopes.GetOrAdd(schema, static schema => new SchemaScope(schema));

    public RouteCatalog CatalogOf(ITypeSymbol root) => catalogs.GetOrAdd(root, type => new RouteCatalog(type, Types));

    /// <summary>Null for a mock with no document.</summary>
    public OperationFinder? FinderFor(ITypeSymbol? mock) =>
        Types.ContractOf(mock) is { } contract ? finders.GetOrAdd(contract, static contract => new OperationFinder(contract)) : null;
}
