namespace SpecMock.Analyzers;

/// <summary>Follows an expression back through conversions, locals and read-only members to where its value was made.</summary>
internal sealed class ValueFlow(MemberValues members)
{
    /// <summary>Ends a search through members that are defined by each other.</summary>
    public const int MaxHops = 64;

    private readonly Dictionary<IOperation, Dictionary<ILocalSymbol, LocalUses>> localsByBody = [];

    public MemberValues Members => members;

    /// <summary>True for a conversion whose result is its operand's value, if perhaps in a wider type.</summary>
    public static bool KeepsValue(IConversionOperation conversion) =>
        conversion is { OperatorMethod: null, IsTryCast: false }
        && (
            conversion.Conversion is { IsImplicit: true } or { IsReference: true }
            || (conversion.Type?.SpecialType == SpecialType.System_Int32 && conversion.Operand.Type?.TypeKind == TypeKind.Enum)
        );

    public LocalUses UsesOf(ILocalSymbol local, IOperation mention)
    {
        var body = mention.Root();
        if (!localsByBody.TryGetValue(body, out var locals))
        {
            localsByBody[body] = locals = LocalUses.In(body);
        }

        return locals.TryGetValue(local, out var uses) ? uses : new LocalUses();
    }

    /// <summary>Gives the same object, so what it holds is known only if it cannot change.</summary>
    public IOperation Origin(IOperation value)
    {
        for (var hops = 0; hops < MaxHops && !value.ConstantValue.HasValue && Previous(value) is { } previous; hops++)
        {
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
        // Locals are not followed to a choice between mutable values, since they may have changed since.
        var choice = value.AsWritten() is var written && (written.Type.IsScalar() || written.Type.IsReply()) ? Origin(written) : written;
        IEnumerable<IOperation>? arms = choice switch
        {
            IConditionalOperation { WhenFalse: { } otherwise, ConstantValue.HasValue: false } conditional =>
            [
                conditional.WhenTrue,
                otherwise,
            ],
            ISwitchExpressionOperation selection => selection.Arms.Select(arm => arm.Value),
            _ => null,
        };
        return arms is null || depth > 8 || value is IConversionOperation { OperatorMethod: not null }
            ? [value]
            : arms.SelectMany(arm => Alternatives(arm, depth + 1));
    }
}
