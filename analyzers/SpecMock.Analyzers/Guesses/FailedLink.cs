using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>A link on a mock, a route or a stub that does not compile, and the means to say what should stand there.</summary>
internal sealed class FailedLink(Link link, ITypeSymbol owner, SemanticModel model, ProjectContext project)
{
    private const int MaxQuotedLength = 100;

    public Link Link => link;

    /// <summary>The type that the link is written on.</summary>
    public ITypeSymbol Owner => owner;

    public SemanticModel Model => model;

    public ProjectContext Project => project;

    /// <summary>Null unless the link is written on a typed route.</summary>
    public Operation? Operation => project.Types.OperationOf(owner);

    /// <summary>True if the name is right, so that the arguments are at fault.</summary>
    public bool IsKnownName => Has(owner, link.Name);

    public static IEnumerable<ISymbol> MembersOf(ITypeSymbol type) =>
        type.WithBases()
            .Where(part => part.SpecialType != SpecialType.System_Object)
            .SelectMany(part => part.GetMembers())
            .Where(member => member.DeclaredAccessibility == Accessibility.Public && member.CanBeReferencedByName);

    public static bool Has(ITypeSymbol? type, string name) => type is not null && MembersOf(type).Any(member => member.Name == name);

    /// <summary>Code for a message: a call whose arguments are long is shown without them.</summary>
    public static string Quote(string code)
    {
        var isShort = code.Length <= MaxQuotedLength && !code.Contains('\n');
        return isShort ? code : code.Split('(', '\r', '\n')[0] + "(…)";
    }

    public ITypeSymbol? TypeOf(ExpressionSyntax value) => model.GetTypeInfo(value).Type;

    public string NameOf(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(model, link.Whole.SpanStart);

    /// <summary>A type by its full name, as it is spelt at this place.</summary>
    public string NameOf(string fullName) => model.Compilation.GetTypeByMetadataName(fullName) is { } type ? NameOf(type) : fullName;

    public Finding Explain(string message) => new(Descriptors.FailedCall, link.Head, message);

    /// <summary>Names the code that should stand in place of the link, with a fix that writes it.</summary>
    public Finding Suggest(string reason, string code) => Explain($"{reason} Write {Quote(code)}.").With(Replace(code));

    public Rewrite? Replace(string code) => Replace("Change to " + Quote(code), link.Head.SpanStart, link.Whole, code);

    /// <summary>Replaces a chain from a position to its end; null if the result would not compile either.</summary>
    public Rewrite? Replace(string title, int start, ExpressionSyntax chain, string code)
    {
        var kept = chain.ToString().Substring(0, start - chain.SpanStart);
        var changed = SyntaxFactory.ParseExpression(kept + code);
        var bound = model.GetSpeculativeSymbolInfo(chain.SpanStart, changed, SpeculativeBindingOption.BindAsExpression);
        return bound.Symbol is null ? null : new Rewrite(title, TextSpan.FromBounds(start, chain.Span.End), code);
    }
}
