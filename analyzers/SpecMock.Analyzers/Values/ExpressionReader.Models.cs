namespace SpecMock.Analyzers;

internal sealed partial class ExpressionReader
{
    /// <summary>A union adds its discriminator to a branch that lacks it.</summary>
    private static SourceValue WithDiscriminator(SourceValue branch, ModelType union)
    {
        if (branch.Members is null)
        {
            return branch;
        }

        var tags = SchemaQueries.PartsAndBranches([union.Schema]).Select(part => part.Discriminator?.Property).OfType<string>();
        foreach (var tag in tags.Where(tag => branch.Member(tag) is null))
        {
            branch.Set(SourceMember.MaybeAdded(tag, branch.Place, branch.Place));
        }

        return branch;
    }

    /// <summary>Setting AdditionalProperties replaces every key that has no property.</summary>
    private static void SetOtherKeys(SourceValue owner, SourceValue others, ModelType model)
    {
        owner.Members!.RemoveAll(member => !model.Properties.ContainsKey(member.Name));
        owner.IsOpen |= others.Members is null || others.IsOpen;
        others.Members?.ForEach(owner.Set);
    }

    private static bool AllowsNull(ModelType model, string key) =>
        SchemaQueries.PropertySchemas([model.Schema], key).Exists(schema => (schema.AllowedTypes() & JsonTypes.Null) != 0);

    /// <summary>A new model has the required members that can have only one value.</summary>
    private static SourceValue NewModel(SyntaxNode place, ModelType model)
    {
        var value = SourceValue.Object(place, model: model);
        foreach (var key in model.FixedKeys)
        {
            value.Set(SourceMember.MaybeAdded(key, place, place));
        }

        return value;
    }

    /// <summary>Marks the names as checked, since <see cref="OwnTypeRule"/> judges them wherever the model goes.</summary>
    private static void PassOverNames(SourceValue value)
    {
        value.Items?.ForEach(PassOverNames);
        for (var i = 0; i < value.Members?.Count; i++)
        {
            value.Members[i] = value.Members[i] with { IsGenerated = true };
            PassOverNames(value.Members[i].Value);
        }
    }

    private SourceValue? ReadFromObject(IInvocationOperation call, IOperation argument)
    {
        var given = Read(argument);
        if (body.Types.ModelOf(call.Type) is not { IsUnion: false } model || given.Members is null)
        {
            return null;
        }

        var value = NewModel(call.Syntax, model);
        value.IsOpen = given.IsOpen;
        PassOverNames(Subsets.AsGiven(given));
        given.Members.ForEach(value.Set);
        return value;
    }

    private SourceValue ReadCreation(IObjectCreationOperation creation)
    {
        if (body.Types.ModelOf(creation.Type) is { } model)
        {
            return Initialize(NewModel(creation.Syntax, model), creation.Initializer, model);
        }

        return ReadCollection(creation) ?? ReadInstance(creation);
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
            if (!TrySet(value, entry, model))
            {
                return SourceValue.Object(value.Place, isOpen: true, model);
            }
        }

        return value;
    }

    private bool TrySet(SourceValue owner, IOperation entry, ModelType model)
    {
        if (entry is not ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment)
        {
            return false;
        }

        if (target.Property.IsIndexer)
        {
            return TrySetKey(owner, target.Arguments[0].Value, assignment.Value);
        }

        var value = Read(assignment.Value);
        var isOptional = !target.Property.IsRequired;
        if (model.KeyOf(target.Property) is not { } key)
        {
            SetOtherKeys(owner, value, model);
        }
        else if (value.IsNull && isOptional)
        {
            // Null removes the key, unless the schema allows null. Then it is valid either way.
            owner.Remove(key);
            if (AllowsNull(model, key))
            {
                owner.Set(SourceMember.MaybeAdded(key, target.Syntax, value.Place));
            }
        }
        else
        {
            owner.Set(new SourceMember(key, target.Syntax, value) { MayBeAbsent = value.IsUnknown && isOptional, IsGenerated = true });
        }

        return true;
    }
}
