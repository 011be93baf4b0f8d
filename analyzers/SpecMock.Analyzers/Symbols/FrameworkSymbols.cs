using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Questions about the types of .NET and of the user.</summary>
internal static class FrameworkSymbols
{
    /// <summary>The name of a type in the System namespace or below it; null for any other.</summary>
    public static string? SystemName(this ITypeSymbol? type)
    {
        var space = type?.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == "System" ? type!.Name : null;
    }

    public static AttributeData? SystemAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.SystemName() == name);

    public static bool IsNullableValue(this ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol named && named.IsNullableValue() ? named.TypeArguments[0] : type;

    public static bool IsInteger(this ITypeSymbol type) => type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsFractional(this ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double;

    /// <summary>True for a string, a number, an enum and the like, which nothing can change once it is made.</summary>
    public static bool IsScalar(this ITypeSymbol? type)
    {
        if (type is null)
        {
            return false;
        }

        var plain = type.WithoutNullable();
        var isPrimitive = plain.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;
        return isPrimitive
            || plain.TypeKind == TypeKind.Enum
            || plain.SystemName() is "Guid" or "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly" or "TimeSpan" or "Uri";
    }

    public static bool IsException(this ITypeSymbol type) => type.WithBases().Any(part => part.SystemName() == "Exception");

    public static bool IsFlags(this ITypeSymbol type) => type.SystemAttribute("FlagsAttribute") is not null;

    public static bool IsJsonNode(this ITypeSymbol? type) => type.SystemName() is "JsonNode" or "JsonObject" or "JsonArray" or "JsonValue";

    public static bool IsBytes(this ITypeSymbol? type) => type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte };

    /// <summary>The T of the one <c>IEnumerable&lt;T&gt;</c> that a type is or implements.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return array.ElementType;
        }

        var sequences = type
            .AllInterfaces.Append(type)
            .OfType<INamedTypeSymbol>()
            .Where(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            .ToList();
        return sequences.Count == 1 ? sequences[0].TypeArguments[0] : null;
    }

    public static IEnumerable<ITypeSymbol> WithBases(this ITypeSymbol type)
    {
        for (var next = type; next is not null; next = next.BaseType)
        {
            yield return next;
        }
    }

    public static SyntaxNode? Declaration(this ISymbol symbol) => symbol.DeclaringSyntaxReferences is [var only] ? only.GetSyntax() : null;

    /// <summary>True for a property that gives back exactly what it was set to.</summary>
    public static bool IsAutoProperty(this IPropertySymbol property)
    {
        if (property.IsAbstract)
        {
            return false;
        }

        return property.Declaration() switch
        {
            PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(HasNoBody),
            ParameterSyntax => true,
            null => IsAbsentOrCompilerMade(property.GetMethod) && IsAbsentOrCompilerMade(property.SetMethod),
            _ => false,
        };
    }

    public static bool IsRecordConstructor(this IMethodSymbol constructor) => constructor.Declaration() is RecordDeclarationSyntax;

    private static bool HasNoBody(AccessorDeclarationSyntax accessor) => accessor.Body is null && accessor.ExpressionBody is null;

    private static bool IsAbsentOrCompilerMade(IMethodSymbol? accessor) =>
        accessor is null || accessor.SystemAttribute("CompilerGeneratedAttribute") is not null;
}
