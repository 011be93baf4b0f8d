namespace SpecMock.Analyzers;

/// <summary>Finds the members of a class that JSON is read into which are nearly, but not quite, a declared name (SPM103).</summary>
internal sealed class OwnClassCheck(SerializedTypes classes, Leniency leniency, WrittenPlace place, List<Finding> findings)
{
    private const int MaxTypes = 256;

    private readonly HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);
    private readonly ValuePath path = new();

    public void Run(ITypeSymbol declared, SchemaScope scope)
    {
        var type = declared.WithoutNullable();
        if (seen.Count == MaxTypes || !seen.Add(type) || type.IsScalar())
        {
            return;
        }

        if (classes.Of(type) is { } serialized)
        {
            CheckMembers(serialized, scope);
        }
        else if (type.ItemType() is { } item)
        {
            path.Enter(name: null);
            Run(item, scope.Items);
            path.Leave();
        }
    }

    private static bool IsSettable(SerializedMember member) =>
        member.Symbol is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public };

    // The web settings read names in any case.
    private void CheckMembers(SerializedType type, SchemaScope scope)
    {
        var unread = scope.Names.Except(type.Members.Select(member => member.Name), StringComparer.OrdinalIgnoreCase).ToList();
        foreach (var member in type.Members.Where(IsSettable))
        {
            var declared = scope.Names.FirstOrDefault(name => name.Equals(member.Name, StringComparison.OrdinalIgnoreCase));
            path.Enter(declared ?? member.Name);
            if (declared is null && UnlistedMembers.NearMiss(path, unread, scope, leniency) is { } violation)
            {
                findings.Add(Finding.Of(Descriptors.UnlistedMember, place, violation));
            }
            else if (declared is not null && !member.HasCustomWriting)
            {
                Run(member.Type, scope.Member(declared));
            }

            path.Leave();
        }
    }
}
