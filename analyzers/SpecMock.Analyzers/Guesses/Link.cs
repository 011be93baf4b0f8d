using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>One link of a chain as it is written, whether it compiles or not: <c>.Name</c>, <c>.Name(…)</c> or <c>[…]</c>.</summary>
/// <param name="Receiver">All that stands before it.</param>
/// <param name="Access">The receiver with the name, or with the brackets.</param>
internal sealed record Link(ExpressionSyntax Receiver, ExpressionSyntax Access)
{
    /// <summary>The receiver with the whole link.</summary>
    public ExpressionSyntax Whole => Call ?? Access;

    public InvocationExpressionSyntax? Call => Access.Parent is InvocationExpressionSyntax call && call.Expression == Access ? call : null;

    /// <summary>The name, or the brackets.</summary>
    public SyntaxNode Head =>
        Access is MemberAccessExpressionSyntax member ? member.Name : ((ElementAccessExpressionSyntax)Access).ArgumentList;

    /// <summary>Empty for brackets.</summary>
    public string Name => (Head as SimpleNameSyntax)?.Identifier.ValueText ?? "";

    public IReadOnlyList<ArgumentSyntax> Arguments => (Head as BaseArgumentListSyntax ?? Call?.ArgumentList)?.Arguments ?? default;

    public string ArgumentText => string.Join(", ", Arguments);

    public Link? Previous => Of(Receiver is InvocationExpressionSyntax call ? call.Expression : Receiver);

    public Link? Next => Of(Whole.Parent) is { } next && next.Receiver == Whole ? next : null;

    public bool IsNamedLikeReply =>
        Name.StartsWith("Reply", StringComparison.Ordinal) || Name is "Fail" or "Throw" or "Hang" or "PassThrough";

    public static Link? Of(SyntaxNode? node) =>
        node switch
        {
            MemberAccessExpressionSyntax access => new Link(access.Expression, access),
            ElementAccessExpressionSyntax access => new Link(access.Expression, access),
            _ => null,
        };

    /// <summary>The text of this link and of those up to a later one, with the space and the dot before it.</summary>
    public string TextUpTo(Link last) => last.Whole.ToString().Substring(Receiver.Span.Length);

    /// <summary>Nearest first.</summary>
    public IEnumerable<Link> Earlier()
    {
        for (var link = Previous; link is not null; link = link.Previous)
        {
            yield return link;
        }
    }

    public IEnumerable<Link> Later()
    {
        for (var link = Next; link is not null; link = link.Next)
        {
            yield return link;
        }
    }
}
