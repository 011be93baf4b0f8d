namespace SpecMock.Analyzers;

/// <summary>Recognises SpecMock's types, and those generated on top of them.</summary>
internal static class MockSymbols
{
    public static bool IsFromSpecMock(this ISymbol symbol) => symbol.ContainingAssembly?.Name == "SpecMock";

    public static bool IsSpecMock(this ITypeSymbol? type, string name) => type is not null && type.Name == name && type.IsFromSpecMock();

    public static bool IsMock(this ITypeSymbol? type) => type.Extends("HttpMock");

    public static bool IsRoute(this ITypeSymbol? type) => type.Extends("RouteBase");

    public static bool IsStringRoute(this ITypeSymbol? type) => type.IsSpecMock("UrlRoute");

    public static bool IsStub(this ITypeSymbol? type) => type.IsSpecMock("Stub");

    public static bool IsRouteGroup(this ITypeSymbol? type) => type.Extends("RouteGroup");

    public static bool IsModel(this ITypeSymbol? type) => type.Extends("JsonModel");

    public static bool IsMatcher(this ITypeSymbol? type) => type.Extends("Matcher");

    public static bool IsTypedRequest(this ITypeSymbol? type) => type.Extends("TypedRequest");

    public static bool IsReply(this ITypeSymbol? type) => type.IsSpecMock("MockReply");

    /// <summary>True for <c>api.Users.Get</c> and for <c>api.OnGet</c>.</summary>
    public static bool StartsRoute(this IMethodSymbol method)
    {
        if (!method.ContainingType.IsRouteGroup() && !method.ContainingType.IsMock())
        {
            return false;
        }

        // Such a method ends in the guard, the caller's file and the caller's line.
        return method.Parameters is [.., var guard, _, _] && guard.Type.IsSpecMock("ByName");
    }

    /// <summary>True for a member that a mock has from SpecMock or its generator, and not from a part that the user wrote.</summary>
    public static bool IsStandardMemberOfMock(this ISymbol member) =>
        member switch
        {
            _ when member.IsFromSpecMock() => true,
            IMethodSymbol method when method.StartsRoute() => true,
            _ when member.ContainingType.SpecMockAttribute("ContractAttribute") is null => false,
            IMethodSymbol method => method.MethodKind != MethodKind.Ordinary,
            IPropertySymbol property => property.Type.IsRouteGroup(),
            _ => true,
        };

    /// <summary>True for a method of a route that gives a stub.</summary>
    public static bool AddsReply(this IMethodSymbol method) => method.ReturnType.IsStub() && method.ContainingType.IsRoute();

    /// <summary>The parameters that stand for a document's named ones: those after the guard.</summary>
    public static int FirstNamedParameter(this IMethodSymbol method)
    {
        var guard = method.Parameters.FirstOrDefault(parameter => parameter.Type.IsSpecMock("ByName"));
        return guard is null ? method.Parameters.Length : guard.Ordinal + 1;
    }

    public static bool IsGenerated(this SyntaxTree tree) => tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal);

    public static AttributeData? SpecMockAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsSpecMock(name));

    private static bool Extends(this ITypeSymbol? type, string name)
    {
        while (type is { TypeKind: TypeKind.Class } && !type.IsSpecMock(name))
        {
            type = type.BaseType;
        }

        return type is { TypeKind: TypeKind.Class };
    }
}
