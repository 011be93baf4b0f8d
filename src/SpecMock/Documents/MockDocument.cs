using System.Reflection;

namespace SpecMock;

/// <summary>A contract with what is derived from it once and shared by every mock of that document. Nothing in it changes.</summary>
internal sealed class MockDocument
{
    private static readonly ConditionalWeakTable<Type, MockDocument> Generated = [];

    private readonly Lazy<Contents> contents;

    public MockDocument(Contract contract, string file) => contents = new(new Contents(contract, file, Schemas: null));

    // Making a mock must not cost the reading of its document.
    private MockDocument(Type mock) => contents = new(() => Read(mock));

    /// <summary>For a mock with no document: no operations, at the root of any origin.</summary>
    public static MockDocument None { get; } = new(new Contract { Servers = [new Server("/", [])] }, "");

    public Contract Contract => contents.Value.Contract;

    /// <summary>The document's file name.</summary>
    public string File => contents.Value.File;

    public StoredSchemas Schemas => contents.Value.Schemas!;

    public MockSite DefaultSite => field ??= new MockSite(Contract);

    public static MockDocument Of(Type mock) => Generated.GetValue(mock, Create);

    // The contract of a precompiled mock is on a base class, which its models name too.
    private static MockDocument Create(Type mock)
    {
        for (var type = mock.BaseType; type is not null; type = type.BaseType)
        {
            if (type.IsDefined(typeof(ContractAttribute), inherit: false))
            {
                return Of(type);
            }
        }

        return new MockDocument(mock);
    }

    private static Contents Read(Type mock)
    {
        if (mock.GetCustomAttribute<ContractAttribute>(inherit: false) is not { } attribute)
        {
            throw new ArgumentException($"{mock} is not a generated mock.", nameof(mock));
        }

        var stored = new StoredContract(attribute.Entries);
        return new Contents(stored.Contract, stored.DocumentFile, stored.Schemas);
    }

    private sealed record Contents(Contract Contract, string File, StoredSchemas? Schemas);
}
