namespace SpecMock.Analyzers;

/// <summary>Follows an expression back through conversions, locals and read-only members to where its value was made.</summary>
internal sealed class ValueFlow(MemberValues members)
{
    /// <summary>Ends a search through members that are defined by each other.</summary>
    public const int MaxHops = 64;

    private const int MaxNestedChoices = 8;

    private readonly Dictionary<IOperation, Dictionary<ILocalSymbol, LocalUses>> localsByBody = [];

    public MemberValues Members => members;

    /// <summary>True for a conversion whose result is its operand's value, if perhaps in a wider type.</summary>
    public static bool KeepsValue(IConversionOperation conversion)
    {
        if (conversion.OperatorMethod is not null || conversion.IsTryCast)
        {
            return false;
        }

        if (conversion.Conversion.IsImplicit || conversion.Conversion.IsReference)
        {
            return true;
        }

        var isFromEnum = conversion.Operand.Type?.TypeKind == TypeKind.Enum;
        return isFromEnum && conversion.Type?.SpecialType == SpecialType.System_Int32;
    }

    public LocalUses UsesOf(ILocalSymbol local, IOperation mention)
    {
        var locals = localsByBody.GetOrAdd(mention.Root(), LocalUses.In);
        return locals.TryGetValue(local, out var uses) ? uses : new LocalUses();
    }

    /// <summary>Gives the same object, so what it holds is known only if it cannot change.</summary>
    public IOperation Origin(IOperation value)
    {
        for (var hops = 0; hops < MaxHops && !value.ConstantValue.HasValue; hops++)
        {
            var previous = Previous(value);
            if (previous is null)
            {
                break;
            }

            value = previous;
        }

        return value;
    }

    /// <summary>One step back; null at the origin.</summary>
    public IOperation? Previous(IOperation value) =>
        value switch
        {
            IConversionOperation conversion => KeepsValue(conversion) ? conversion.Operand : null,
            ILocalReferenceOperation reference => UsesOf(reference.Local, reference).OnlyValue,
            IFieldReferenceOperation reference => members.Of(reference.Field),
            IPropertyReferenceOperation reference when !reference.Property.IsFromSpecMock() => members.Of(reference.Property),
            _ => null,
        };

    public object? Constant(IOperation? value) =>
        value is not null && Origin(value).ConstantValue is { HasValue: true } constant ? constant.Value : null;

    /// <summary>True for an optional argument that is left out or null.</summary>
    public bool IsUnset(IOperation? argument) => argument is null || Origin(argument).ConstantValue is { HasValue: true, Value: null };

    /// <summary>The expression itself, or each arm if it is a choice.</summary>
    public IEnumerable<IOperation> Alternatives(IOperation value, int depth = 0)
    {
        if (depth > MaxNestedChoices || value is IConversionOperation { OperatorMethod: not null })
        {
            return [value];
        }

        // Locals are not followed to a choice between mutable values, since they may have changed since.
        var written = value.AsWritten();
        var isImmutable = written.Type.IsScalar() || written.Type.IsReply();
        var arms = ArmsOf(isImmutable ? Origin(written) : written);
        return arms is null ? [value] : arms.SelectMany(arm => Alternatives(arm, depth + 1));
    }

    /// <summary>Null for an expression that is no choice.</summary>
    private static IEnumerable<IOperation>? ArmsOf(IOperation value) =>
        value switch
        {
            IConditionalOperation { WhenFalse: { } otherwise } choice when !choice.ConstantValue.HasValue => [choice.WhenTrue, otherwise],
            ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
            _ => null,
        };
}
