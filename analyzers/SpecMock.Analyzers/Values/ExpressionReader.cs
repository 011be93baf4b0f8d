namespace SpecMock.Analyzers;

/// <summary>Reads an expression as the JSON that the engine will write for it.</summary>
/// <param name="body">The member that holds the expression.</param>
/// <param name="moment">The call that turns the value into JSON.</param>
internal sealed partial class ExpressionReader(BodyContext body, IOperation moment)
{
    // Locals that each mention the one before twice would otherwise cost time without end.
    private const int MaxValues = 20_000;
    private const int MaxDepth = 60;

    private readonly ValueFlow flow = body.Flow;
    private int valuesRead;
    private int depth;

    private TypeShapes Shapes => body.Project.Shapes;

    public SourceValue Read(IOperation expression)
    {
        depth++;
        valuesRead++;
        var isPastLimit = valuesRead > MaxValues || depth > MaxDepth;
        var value = isPastLimit ? SourceValue.Unknown(expression.Syntax) : ReadExpression(expression);
        depth--;
        value.Expression = expression;
        return value;
    }

    /// <summary>With the user's own options a converter may write anything, except for what the engine writes by itself.</summary>
    public SourceValue ReadUnderOptions(IOperation expression)
    {
        var type = flow.Origin(expression).Type;
        var isPlainScalar = type.SystemName() is "String" or "Boolean" or "Int32" or "Int64";
        var isWrittenByEngine = type is null || isPlainScalar || type.IsModel() || type.IsJsonNode();
        return isWrittenByEngine ? Read(expression) : SourceValue.Unknown(expression.Syntax);
    }

    private SourceValue ReadExpression(IOperation expression)
    {
        var isScalar = expression.Type.IsScalar() && expression.Kind != OperationKind.Conversion;
        if (isScalar || expression.ConstantValue.HasValue)
        {
            return ReadScalar(expression);
        }

        return expression switch
        {
            IConversionOperation conversion => ReadConversion(conversion),
            _ when expression.Type.IsBytes() => Shapes.Of(expression.Type, expression.Syntax),
            ILocalReferenceOperation local => ReadLocal(local),
            IAnonymousObjectCreationOperation creation => ReadAnonymous(creation),
            IObjectCreationOperation creation => ReadCreation(creation),
            IWithOperation copy when body.Types.ModelOf(copy.Type) is { } model => ReadCopy(copy, model),
            IArrayCreationOperation { Initializer: { } items, DimensionSizes.Length: 1 } => ReadArray(expression, items),
            IInvocationOperation call => ReadCall(call),
            IMemberReferenceOperation reference => ReadMember(reference),
            _ => ReadCollectionExpression(expression) ?? ByDeclaredType(expression),
        };
    }

    private SourceValue ReadScalar(IOperation expression)
    {
        var origin = flow.Origin(expression);
        if (!origin.ConstantValue.HasValue)
        {
            return Shapes.Of(expression.Type, expression.Syntax);
        }

        return Constants.Read(origin.ConstantValue.Value, origin.Type, expression.Syntax, body.Types);
    }

    private SourceValue ReadArray(IOperation creation, IArrayInitializerOperation items) =>
        SourceValue.Array(creation.Syntax, items.ElementValues.Select(Read));

    private SourceValue ReadMember(IMemberReferenceOperation reference)
    {
        var isComputed = reference.Member is IPropertySymbol property && !property.IsFromSpecMock() && !property.IsAutoProperty();
        if (isComputed && flow.Members.Of(reference.Member) is { } fresh)
        {
            return ReadHelper(fresh, reference);
        }

        var shared = flow.Previous(reference);
        return shared is not null && CannotChange(shared.AsWritten().Type) ? Read(shared) : ByDeclaredType(reference);
    }

    private SourceValue ByDeclaredType(IOperation expression) => Shapes.Of(DeclaredType(expression), expression.Syntax);

    private static bool CannotChange(ITypeSymbol? type)
    {
        if (type is { IsAnonymousType: true })
        {
            return type.GetMembers().OfType<IPropertySymbol>().All(property => CannotChange(property.Type));
        }

        return type.IsScalar();
    }

    // The type of an operation does not carry its nullable annotation.
    private static ITypeSymbol? DeclaredType(IOperation expression) =>
        expression switch
        {
            ILocalReferenceOperation reference => reference.Local.Type.WithNullableAnnotation(NullableAnnotation.None),
            IParameterReferenceOperation reference => reference.Parameter.Type,
            IFieldReferenceOperation reference => reference.Field.Type,
            IPropertyReferenceOperation reference => reference.Property.Type,
            IInvocationOperation call => call.TargetMethod.ReturnType,
            _ => expression.Type,
        };

    private SourceValue ReadConversion(IConversionOperation conversion)
    {
        if (conversion.OperatorMethod?.ContainingType is { } owner)
        {
            return ReadUserDefinedConversion(conversion, owner);
        }

        // As a member, an object is written as its declared type, but at the root as its real one.
        if (IsUpcastOfUsersClass(conversion))
        {
            return SourceValue.Unknown(conversion.Syntax);
        }

        return ValueFlow.KeepsValue(conversion) ? Read(conversion.Operand) : ByDeclaredType(conversion);
    }

    private SourceValue ReadUserDefinedConversion(IConversionOperation conversion, ITypeSymbol owner)
    {
        if (body.Types.ModelOf(owner) is { } union)
        {
            return WithDiscriminator(Read(conversion.Operand), union);
        }

        var onlyWraps = owner.IsMatcher() || owner.IsJsonNode();
        return onlyWraps ? Read(conversion.Operand) : ByDeclaredType(conversion);
    }

    private bool IsUpcastOfUsersClass(IConversionOperation conversion)
    {
        var source = conversion.Operand.Type;
        var target = conversion.Type;
        if (source is null || target is null || conversion.Conversion.IsIdentity || conversion.Conversion.IsNullable)
        {
            return false;
        }

        var isToClassOrInterface = target.IsReferenceType && target.SpecialType != SpecialType.System_Object;
        var changesType = !SymbolEqualityComparer.Default.Equals(source, target);
        return isToClassOrInterface && changesType && body.Project.Serialized.Of(source) is not null;
    }

    private SourceValue ReadLocal(ILocalReferenceOperation reference)
    {
        var uses = flow.UsesOf(reference.Local, reference);
        if (uses.OnlyValue is { } initializer && !Mutation.CanPrecede(uses, reference, moment))
        {
            return Read(initializer);
        }

        // Its values may have changed, but not its class.
        var made = (uses.OnlyValue?.AsWritten() as IObjectCreationOperation)?.Type;
        var hasExactType = made is not null && SymbolEqualityComparer.Default.Equals(made, reference.Type);
        if (hasExactType && body.Project.Serialized.Of(made!) is { } serialized)
        {
            return Shapes.Instance(serialized, reference.Syntax, mayBeExtended: false);
        }

        return ByDeclaredType(reference);
    }

    private SourceValue ReadCall(IInvocationOperation call)
    {
        if (ReadKnownMethod(call) is { } known)
        {
            return known;
        }

        var method = call.TargetMethod;
        var mayBeHelper = method.MethodKind == MethodKind.Ordinary && !method.IsAsync && !method.IsGenericMethod;
        var returned = mayBeHelper ? flow.Members.Of(method) : null;
        return returned is null ? ByDeclaredType(call) : ReadHelper(returned, call);
    }

    private SourceValue? ReadKnownMethod(IInvocationOperation call)
    {
        var owner = call.TargetMethod.ContainingType;
        var onlyArgument = call.WrittenArguments().ToList() is [var only] ? only.Value : null;
        var isOfSequences = owner.SystemName() is "Array" or "Enumerable";
        return call.TargetMethod.Name switch
        {
            "Parse" when onlyArgument is not null => ReadParse(call, onlyArgument),
            "FromObject" when onlyArgument is not null && call.TargetMethod.IsFromSpecMock() => ReadFromObject(call, onlyArgument),
            "Like" when onlyArgument is not null && owner.IsSpecMock("Any") => Subsets.Loosen(Read(onlyArgument)),
            "Empty" when isOfSequences && !call.Type.IsBytes() => SourceValue.Array(call.Syntax, []),
            _ => null,
        };
    }

    private SourceValue? ReadParse(IInvocationOperation call, IOperation json)
    {
        var model = body.Types.ModelOf(call.Type);
        var parsesModel = model is not null && call.TargetMethod.IsFromSpecMock();
        if (!parsesModel && !call.TargetMethod.ContainingType.IsJsonNode())
        {
            return null;
        }

        return LiteralText.Of(json, flow) is { } text ? JsonSource.Read(text, out _, model) : null;
    }

    /// <summary>A helper of one expression makes its value afresh for each use. Its parameters stay unknown.</summary>
    private SourceValue ReadHelper(IOperation returned, IOperation use)
    {
        var isChoice = returned.AsWritten() is IConditionalOperation or ISwitchExpressionOperation;
        if (isChoice)
        {
            return ByDeclaredType(use);
        }

        var value = Read(returned);
        return value.IsUnknown ? ByDeclaredType(use) : value;
    }
}
