namespace SpecMock.Analyzers;

internal sealed partial class ValueReader
{
    /// <summary>A union adds its discriminator to a branch that lacks it.</summary>
    private static SourceValue WithDiscriminator(SourceValue branch, ModelType union)
    {
        var tags = branch.Members is null
            ? []
            : SchemaQueries.PartsAndBranches([union.Schema]).Select(part => part.Discriminator?.Property).OfType<string>();
        foreach (var tag in tags.Where(tag => branch.Member(tag) is null))
        {
            branch.Set(new SourceMember(tag, branch.Place, SourceValue.Unknown(branch.Place)) { MayBeAbsent = true, IsGenerated = true });
        }

        return branch;
    }

    private SourceValue ReadCopy(IWithOperation copy, ModelType model)
    {
        var original = Read(copy.Operand);
        var value = SourceValue.Object(copy.Syntax, original.Members is null || original.IsOpen, model);
        value.Members!.AddRange(original.Members ?? []);
        return Initialize(value, copy.Initializer, model);
    }

    private SourceValue Initialize(SourceValue value, IObjectOrCollectionInitializerOperation? initializer, ModelType model)
    {
        foreach (var entry in initializer.Entries())
        {
            if (
                entry is not ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target, Value: var content }
                || !TrySet(value, target, content, model)
            )
            {
                return SourceValue.Object(value.Place, isOpen: true, model);
            }
        }

        return value;
    }

    private bool TrySet(SourceValue owner, IPropertyReferenceOperation target, IOperation content, ModelType model)
    {
        if (target.Property.IsIndexer)
        {
            return TrySetKey(owner, target.Arguments[0].Value, content);
        }

        var value = Read(content);
        if (model.KeyOf(target.Property) is not { } key)
        {
            // AdditionalProperties replaces every key that has no property.
            owner.Members!.RemoveAll(member => !model.Properties.ContainsKey(member.Name));
            owner.IsOpen |= value.Members is null || value.IsOpen;
            value.Members?.ForEach(owner.Set);
        }
        else if (value.IsNull && !target.Property.IsRequired)
        {
            // Null removes the key, unless the schema allows null. Then it is valid either way.
            owner.Remove(key);
            if (SchemaQueries.PropertySchemas([model.Schema], key).Exists(schema => (schema.AllowedTypes() & JsonTypes.Null) != 0))
            {
                owner.Set(
                    new SourceMember(key, target.Syntax, SourceValue.Unknown(value.Place)) { MayBeAbsent = true, IsGenerated = true }
                );
            }
        }
        else
        {
            owner.Set(
                new SourceMember(key, target.Syntax, value)
                {
                    MayBeAbsent = value.IsUnknown && !target.Property.IsRequired,
                    IsGenerated = true,
                }
            );
        }

        return true;
    }
}
