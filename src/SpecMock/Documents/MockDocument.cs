using System.Reflection;

namespace SpecMock;

/// <summary>A contract with what is derived from it once and shared by every mock of that document. Nothing in it changes.</summary>
internal sealed class MockDocument
{
    private static readonly ConditionalWeakTable<Type, MockDocument> Generated = [];

    private readonly Lazy<Contents> contents;
    private readonly Lazy<ContractAttribute?>? attribute;

    public MockDocument(Contract contract, string file) => contents = new(new Contents(contract, file, Schemas: null));

    // Making a mock must not cost the reading of its document.
    private MockDocument(Type mock)
    {
        attribute = new(() => mock.GetCustomAttribute<ContractAttribute>(inherit: false), LazyThreadSafetyMode.PublicationOnly);
        contents = new(() => Read(mock, attribute.Value));
    }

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
                var document = Of(type);
                document.ReadAhead();
                return document;
            }
        }

        return new MockDocument(mock);
    }

    private static Contents Read(Type mock, ContractAttribute? attribute)
    {
        if (attribute is null)
        {
            throw new ArgumentException($"{mock} is not a generated mock.", nameof(mock));
        }

        var stored = new StoredContract(attribute.Entries);
        return new Contents(stored.Contract, stored.DocumentFile, stored.Schemas);
    }

    /// <summary>
    /// The runtime decodes a large attribute in about the time that it takes to compile the rest of a mock's constructor,
    /// so the two can overlap. Nothing waits for this thread: whoever needs the attribute sooner decodes it too.
    /// </summary>
    private void ReadAhead() =>
        Task.Factory.StartNew(() => _ = attribute!.Value, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private sealed record Contents(Contract Contract, string File, StoredSchemas? Schemas);
}
