namespace SpecMock.Analyzers;

/// <summary>Recognises statements that cannot send a request, wait for one, or take a stub away.</summary>
internal sealed class QuietCode(MemberValues members)
{
    private const int MaxHelperDepth = 3;

    public bool IsQuiet(IOperation statement) =>
        statement is ILocalFunctionOperation or IEmptyOperation
        || (
            statement is IExpressionStatementOperation or IVariableDeclarationGroupOperation or IUsingDeclarationOperation
            && IsQuiet(statement, depth: 0)
        );

    private static bool IsQuiet(IMethodSymbol method) =>
        method.ContainingType switch
        {
            var owner when method.StartsRoute() || owner.IsRoute() => true,
            var owner when owner.IsStub() => method.ReturnType.IsStub(),
            var owner when owner.IsMock() => method.IsFromSpecMock()
                && method.Name is "CreateClient" or "CreateHandler" or "Scenario" or "ReplyWithExamples",
            var owner => owner.IsSpecMock("Any")
                || (IsPlainData(owner) && !method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate)),
        };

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

    private bool IsQuiet(IOperation code, int depth) =>
        code.WithoutFunctions()
            .All(operation =>
                operation switch
                {
                    IInvocationOperation call => IsQuiet(call.TargetMethod) || IsQuietHelper(call.TargetMethod, depth),
                    IPropertyReferenceOperation read => IsQuiet(read.Property) || IsQuietHelper(read.Property, depth),
                    IObjectCreationOperation creation => creation.Constructor is { } constructor && IsQuietConstructor(constructor),
                    IConversionOperation { OperatorMethod: { } conversion } => conversion.IsFromSpecMock()
                        || IsPlainData(conversion.ContainingType),

                    // Only a member of a new object may be set, since a variable could be the mock or a matcher's value.
                    IAssignmentOperation => operation.Parent
                        is IObjectOrCollectionInitializerOperation
                            or IAnonymousObjectCreationOperation,
                    IIncrementOrDecrementOperation or IAwaitOperation or IInvalidOperation => false,
                    _ => operation.Type?.TypeKind != TypeKind.Dynamic,
                }
            );

    private bool IsQuietHelper(ISymbol helper, int depth) =>
        depth < MaxHelperDepth && members.Of(helper) is { } value && IsQuiet(value, depth + 1);
}
