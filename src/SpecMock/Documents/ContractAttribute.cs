using System.Reflection;

namespace SpecMock.Generated;

/// <summary>Carries a document's contract on its mock, or one page of it on a field, where the engine and the analyzer find it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Field, Inherited = false)]
public sealed class ContractAttribute : Attribute
{
    private readonly string[] entries;
    private readonly Type? pages;
    private readonly int count;

    /// <summary>Carries a whole contract, or a page.</summary>
    /// <param name="entries">The stored entries; none where a base class carries them.</param>
    public ContractAttribute(params string[] entries) => this.entries = entries;

    /// <summary>Carries the front of a contract.</summary>
    /// <param name="pages">The type whose fields carry the other entries.</param>
    /// <param name="count">How many entries there are in all.</param>
    /// <param name="entries">The first of them.</param>
    public ContractAttribute(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields)] Type pages,
        int count,
        params string[] entries
    )
    {
        this.pages = pages;
        this.count = count;
        this.entries = entries;
    }

    internal IReadOnlyList<string> Entries => pages is null ? entries : new PagedEntries(entries, count, ReadPage);

    private string[] ReadPage(string name) => pages!.GetField(name)!.GetCustomAttribute<ContractAttribute>()!.entries;
}
