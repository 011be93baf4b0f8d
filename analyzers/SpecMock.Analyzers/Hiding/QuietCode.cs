namespace SpecMock.Analyzers;

/// <summary>Recognises statements that cannot send a request, wait for one, or take a stub away.</summary>
internal sealed class QuietCode(MemberValues members)
{
    private const int MaxHelperDepth = 3;

    public bool IsQuiet(IOperation statement) =>
        statement switch
        {
            ILocalFunctionOperation or IEmptyOperation => true,
            IExpressionStatementOperation or IVariableDeclarationGroupOperation or IUsingDeclarationOperation => IsQuiet(
                statement,
                depth: 0
            ),
            _ => false,
        };

    private static bool IsQuiet(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (method.StartsRoute() || owner.IsRoute() || owner.IsSpecMock("Any"))
        {
            return true;
        }

        if (owner.IsStub())
        {
            return method.ReturnType.IsStub();
        }

        if (owner.IsMock())
        {
            return method.IsFromSpecMock()
                && method.Name is "CreateClient" or "CreateHandler" or "Scenario" or "ReplyWithExamples" or "Waive";
        }

        var takesCallback = method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);
        return IsPlainData(owner) && !takesCallback;
    }

    private static bool IsQuietConversion(IMethodSymbol conversion) =>
        conversion.IsFromSpecMock() || IsPlainData(conversion.ContainingType);

    // Only a member of a new object may be set, since a variable could be the mock or a matcher's value.
    private static bool IsQuietAssignment(IAssignmentOperation assignment) =>
        assignment.Parent is IObjectOrCollectionInitializerOperation or IAnonymousObjectCreationOperation;

    private static bool IsQuiet(IPropertySymbol property) =>
        property.Type.IsRouteGroup()
        || property.Type.IsMock()
        || property.IsFromSpecMock()
        || property.ContainingType.IsAnonymousType
        || IsPlainData(property.ContainingType)
        || property.IsAutoProperty();

    private static bool IsQuietConstructor(IMethodSymbol constructor) =>
        IsPlainData(constructor.ContainingType)
        || constructor.ContainingType.SystemName() == "HttpClient"
        || constructor.IsImplicitlyDeclared
        || constructor.IsRecordConstructor();

    private static bool IsPlainData(ITypeSymbol type) =>
        type.IsScalar()
        || type.IsModel()
        || type.IsJsonNode()
        || type.IsReply()
        || type.IsSpecMock("Called")
        || type.SystemName() is "List" or "Dictionary" or "HttpMethod";

    private bool IsQuiet(IOperation code, int depth) => code.WithoutFunctions().All(part => IsQuietByItself(part, depth));

    private bool IsQuietByItself(IOperation operation, int depth) =>
        operation switch
        {
            IInvocationOperation call => IsQuiet(call.TargetMethod) || IsQuietHelper(call.TargetMethod, depth),
            IPropertyReferenceOperation read => IsQuiet(read.Property) || IsQuietHelper(read.Property, depth),
            IObjectCreationOperation creation => creation.Constructor is { } constructor && IsQuietConstructor(constructor),
            IConversionOperation { OperatorMethod: { } conversion } => IsQuietConversion(conversion),
            IAssignmentOperation assignment => IsQuietAssignment(assignment),
            IIncrementOrDecrementOperation or IAwaitOperation or IInvalidOperation => false,
            _ => operation.Type?.TypeKind != TypeKind.Dynamic,
        };

    private bool IsQuietHelper(ISymbol helper, int depth) =>
        depth < MaxHelperDepth && members.Of(helper) is { } value && IsQuiet(value, depth + 1);
}
