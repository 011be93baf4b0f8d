using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains a name that was meant for a generated model, and that stands for another type or for two.</summary>
internal static class HiddenModelGuess
{
    private const string Suffix = "Model";

    public static Finding? ForName(IdentifierNameSyntax name, SemanticModel model)
    {
        var bound = model.GetSymbolInfo(name);
        if (bound.CandidateReason == CandidateReason.Ambiguous)
        {
            var isModel = bound.CandidateSymbols.OfType<ITypeSymbol>().ToLookup(IsGenerated);
            return isModel[true].Count() == 1 && isModel[false].Any()
                ? Of(name, isModel[false].First(), isModel[true].First(), model)
                : null;
        }

        if (bound.Symbol is not ITypeSymbol own || IsGenerated(own) || !LacksMemberOfModel(name, model))
        {
            return null;
        }

        var models = ModelsNamed(own.Name, model.Compilation.GlobalNamespace).Take(2).ToList();
        return models.Count == 1 ? Of(name, own, models[0], model) : null;
    }

    public static Finding Of(TypeSyntax name, ITypeSymbol own, ITypeSymbol generated, SemanticModel model)
    {
        var alias = generated.Name + Suffix;
        var fullName = generated.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString();
        var directive = $"using {alias} = {fullName};";
        var message =
            $"{own.ToDisplayString()} hides the generated model {fullName}. Give the model an alias: {directive} "
            + $"To rename every model, set MockModelSuffix=\"{Suffix}\" on the document's item.";
        var finding = new Finding(Descriptors.FailedCall, name, message);
        var rewrite = new Rewrite($"Use the model by the alias {alias}", name.Span, alias);
        return model.LookupNamespacesAndTypes(name.SpanStart, name: alias).FirstOrDefault() switch
        {
            null => finding.With(rewrite with { Using = directive }),
            IAliasSymbol known when SymbolEqualityComparer.Default.Equals(known.Target, generated) => finding.With(rewrite),
            _ => finding,
        };
    }

    private static bool IsGenerated(ITypeSymbol type) => type.IsModel() || type.SpecMockAttribute("WireValuesAttribute") is not null;

    private static bool LacksMemberOfModel(IdentifierNameSyntax name, SemanticModel model)
    {
        if (Link.Of(name.Parent) is not { Name: "Example" or "Parse" or "FromObject" } link || link.Receiver != name)
        {
            return false;
        }

        var member = model.GetSymbolInfo(link.Access);
        return member.Symbol is null && member.CandidateSymbols.IsEmpty;
    }

    private static IEnumerable<ITypeSymbol> ModelsNamed(string name, INamespaceSymbol space)
    {
        var here = space.GetTypeMembers(name).Where(type => type.IsModel());
        return here.Concat(space.GetNamespaceMembers().SelectMany(inner => ModelsNamed(name, inner)));
    }
}
