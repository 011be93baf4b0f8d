using Microsoft.CodeAnalysis;

namespace SpecMock.Generator.Tests;

/// <summary>Lists the generated types and members that a user's code can name.</summary>
internal static class Surface
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat
        .MinimallyQualifiedFormat.WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeModifiers
        )
        .RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.UseAsterisksInMultiDimensionalArrays);

    public static string Of(TestProject project) => string.Concat(Types(project).Select(Describe));

    private static string Describe(INamedTypeSymbol type)
    {
        var members = string.Concat(Members(type).Select(member => $"    {member.ToDisplayString(Format)}\n"));
        return $"{type.ToDisplayString()} : {type.BaseType!.ToDisplayString(Format)}\n{members}";
    }

    /// <summary>Each member with its type, leaving out the order of named parameters, which no caller can depend on.</summary>
    public static string[] Names(TestProject project) =>
        [
            .. Types(project)
                .SelectMany(type =>
                    Members(type)
                        .Select(member =>
                            $"{type.ToDisplayString()}.{member.Name}: "
                            + member switch
                            {
                                IPropertySymbol property => property.Type.ToDisplayString(),
                                IMethodSymbol method => string.Join(
                                    ", ",
                                    method
                                        .Parameters.Select(parameter => $"{parameter.Type} {parameter.Name}")
                                        .Order(StringComparer.Ordinal)
                                ),
                                _ => "",
                            }
                        )
                )
                .Order(StringComparer.Ordinal),
        ];

    private static IEnumerable<INamedTypeSymbol> Types(TestProject project)
    {
        var (compilation, diagnostics) = project.Generate();
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return TypesIn(compilation.Assembly.GlobalNamespace)
            .Where(type => !CarriesPages(type))
            .OrderBy(type => type.ToDisplayString(), StringComparer.Ordinal);
    }

    private static bool CarriesPages(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Enum, DeclaredAccessibility: Accessibility.Internal }
        && type.Name.EndsWith("MockPages", StringComparison.Ordinal);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container
            .GetMembers()
            .OfType<INamespaceOrTypeSymbol>()
            .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private static IEnumerable<ISymbol> Members(INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member =>
                member
                    is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false }
                        and not INamedTypeSymbol
                        and not IMethodSymbol { AssociatedSymbol: not null }
            );
}
