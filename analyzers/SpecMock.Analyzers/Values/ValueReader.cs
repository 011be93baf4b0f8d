namespace SpecMock.Analyzers;

/// <summary>Reads an expression as the JSON that the engine will write for it.</summary>
/// <param name="body">The member that holds the expression.</param>
/// <param name="moment">The call that turns the value into JSON.</param>
internal sealed partial class ValueReader(BodyContext body, IOperation moment)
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
        var value = ++valuesRead > MaxValues || depth > MaxDepth ? SourceValue.Unknown(expression.Syntax) : ReadExpression(expression);
        depth--;
        value.Expression = expression;
        return value;
    }

    /// <summary>With the user's own options a converter may write anything, except for what the engine writes by itself.</summary>
    public SourceValue ReadUnderOptions(IOperation expression)
    {
        var type = flow.Origin(expression).Type;
        return type is null || type.IsModel() || type.IsJsonNode() || type.SystemName() is "String" or "Boolean" or "Int32" or "Int64"
            ? Read(expression)
            : SourceValue.Unknown(expression.Syntax);
    }

    private SourceValue ReadExpression(IOperation expression)
    {
        var place = expression.Syntax;
        if (expression.ConstantValue.HasValue || (expression.Type.IsScalar() && expression.Kind != OperationKind.Conversion))
        {
            return flow.Origin(expression) is { ConstantValue: { HasValue: true } constant } origin
                ? Constants.Read(constant.Value, origin.Type, place, body.Types)
                : Shapes.Of(expression.Type, place);
        }

        return expression switch
        {
            IConversionOperation conversion => ReadConversion(conversion),
            _ when expression.Type.IsBytes() => Shapes.Of(expression.Type, place),
            ILocalReferenceOperation local => ReadLocal(local),
            IAnonymousObjectCreationOperation creation => ReadAnonymous(creation),
            IObjectCreationOperation creation when body.Types.ModelOf(creation.Type) is { } model => Initialize(
                SourceValue.Object(place, model: model),
                creation.Initializer,
                model
            ),
            IObjectCreationOperation creation => ReadCollection(creation) ?? ReadInstance(creation),
            IWithOperation copy when body.Types.ModelOf(copy.Type) is { } model => ReadCopy(copy, model),
            IArrayCreationOperation { Initializer: { } items, DimensionSizes.Length: 1 } => SourceValue.Array(
                place,
                items.ElementValues.Select(Read)
            ),
            IInvocationOperation call => ReadCall(call),
            IPropertyReferenceOperation { Property: var property }
                when !property.IsFromSpecMock() && !property.IsAutoProperty() && flow.Members.Of(property) is { } fresh => ReadHelper(
                fresh,
                expression
            ),
            IMemberReferenceOperation when flow.Previous(expression) is { } shared && CannotChange(shared.AsWritten().Type) => Read(shared),
            _ => ReadCollectionExpression(expression) ?? Shapes.Of(DeclaredType(expression), place),
        };
    }

    private static bool CannotChange(ITypeSymbol? type) =>
        type.IsScalar()
        || (type is { IsAnonymousType: true } && type.GetMembers().OfType<IPropertySymbol>().All(property => CannotChange(property.Type)));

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
        var (operand, target) = (conversion.Operand, conversion.Type);
        if (conversion.OperatorMethod?.ContainingType is { } owner)
        {
            return body.Types.ModelOf(owner) is { } union ? WithDiscriminator(Read(operand), union)
                : owner.IsMatcher() || owner.IsJsonNode() ? Read(operand)
                : Shapes.Of(target, conversion.Syntax);
        }

        // As a member, an object is written as its declared type, but at the root as its real one.
        var isUpcast =
            conversion.Conversion is { IsIdentity: false, IsNullable: false }
            && operand.Type is not null
            && target is { SpecialType: not SpecialType.System_Object, IsReferenceType: true }
            && body.Project.Serialized.Of(operand.Type) is not null
            && !SymbolEqualityComparer.Default.Equals(operand.Type, target);
        return isUpcast ? SourceValue.Unknown(conversion.Syntax)
            : ValueFlow.KeepsValue(conversion) ? Read(operand)
            : Shapes.Of(target, conversion.Syntax);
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
        return
            made is not null
            && SymbolEqualityComparer.Default.Equals(made, reference.Type)
            && body.Project.Serialized.Of(made) is { } serialized
            ? Shapes.Instance(serialized, reference.Syntax, mayBeExtended: false)
            : Shapes.Of(DeclaredType(reference), reference.Syntax);
    }

    private SourceValue ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var arguments = call.WrittenArguments().ToList();
        var model = body.Types.ModelOf(call.Type);
        return method.Name switch
        {
            "Parse"
                when (model is not null && method.IsFromSpecMock() || method.ContainingType.IsJsonNode())
                    && arguments is [var json]
                    && LiteralText.Of(json.Value, flow) is { } text
                    && JsonSource.Read(text, out _, model) is { } parsed => parsed,
            "Like" when method.ContainingType.IsSpecMock("Any") && arguments is [var subset] => Subsets.Loosen(Read(subset.Value)),
            "Empty" when method.ContainingType.SystemName() is "Array" or "Enumerable" && !call.Type.IsBytes() => SourceValue.Array(
                call.Syntax,
                []
            ),
            _ when method is { IsAsync: false, IsGenericMethod: false, MethodKind: MethodKind.Ordinary }
                    && flow.Members.Of(method) is { } fresh => ReadHelper(fresh, call),
            _ => Shapes.Of(DeclaredType(call), call.Syntax),
        };
    }

    /// <summary>A helper of one expression makes its value afresh for each use. Its parameters stay unknown.</summary>
    private SourceValue ReadHelper(IOperation returned, IOperation use) =>
        returned.AsWritten() is not (IConditionalOperation or ISwitchExpressionOperation) && Read(returned) is { IsUnknown: false } value
            ? value
            : Shapes.Of(DeclaredType(use), use.Syntax);
}
