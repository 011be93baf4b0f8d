using System.Reflection;

namespace SpecMock;

/// <summary>A contract with what is derived from it once and shared by every mock of that document. Nothing in it changes.</summary>
internal sealed class MockDocument
{
    private static readonly ConditionalWeakTable<Type, MockDocument> Generated = [];

    private readonly StoredSchemas? schemas;

    public MockDocument(Contract contract, string file, StoredSchemas? schemas = null)
    {
        Contract = contract;
        File = file;
        this.schemas = schemas;
    }

    /// <summary>For a mock with no document: no operations, at the root of any origin.</summary>
    public static MockDocument None { get; } = new(new Contract { Servers = [new Server("/", [])] }, "");

    public Contract Contract { get; }

    /// <summary>The document's file name.</summary>
    public string File { get; }

    public StoredSchemas Schemas => schemas!;

    public MockSite DefaultSite => field ??= new MockSite(Contract);

    public static MockDocument Of(Type mock) => Generated.GetValue(mock, static type =>
        {
            var attribute = type.GetCustomAttribute<ContractAttribute>(inherit: false)
                ?? throw new ArgumentException($"{type} is not a generated mock.", nameof(mock));
            var stored = new StoredContract(attribute.Entries);
            return new MockDocument(stored.Contract, stored.DocumentFile, stored.Schemas);
        });
}
