using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Every place in a project where a whole mock is given a waiver.</summary>
internal sealed class WaiverScan(Compilation compilation, MemberValues members)
{
    private readonly Lazy<List<Site>> sites = new(() => Scan(compilation, members));
    private readonly ForeignCode foreign = new(compilation);

    /// <summary>All that might have been waived on a mock.</summary>
    /// <param name="mock">The mock.</param>
    /// <param name="checkedAt">The call that checks a reply as it is set up; null for a check that waits for a request.</param>
    public Leniency On(MockIdentity mock, IOperation? checkedAt)
    {
        if (!mock.IsConfined && foreign.MayWaive(mock))
        {
            return WaiverCalls.Everything;
        }

        return sites
            .Value.Where(site => site.Mock.MayBe(mock) && !ComesTooLate(site, mock, checkedAt))
            .Aggregate(Leniency.None, (all, site) => all.With(site.Leniency));
    }

    private static bool ComesTooLate(Site site, MockIdentity mock, IOperation? checkedAt)
    {
        if (checkedAt is null || !mock.IsConfined)
        {
            return false;
        }

        var body = checkedAt.Root().Syntax;
        var isInOneBody = mock.Origin!.Root().Syntax == body && site.Call.Root().Syntax == body;
        var isBelow = site.Call.Syntax.SpanStart > checkedAt.Syntax.Span.End;
        return isInOneBody && isBelow && RunsOnceInItsPlace(site.Call) && RunsOnceInItsPlace(checkedAt);
    }

    private static bool RunsOnceInItsPlace(IOperation call) =>
        !call.Ancestors().Any(outer => outer.IsFunction() || outer is ILoopOperation);

    private static List<Site> Scan(Compilation compilation, MemberValues members)
    {
        var flow = new ValueFlow(members);
        return
        [
            .. compilation
                .SyntaxTrees.Where(tree => !tree.IsGenerated() && tree.ToString().Contains(WaiverCalls.Method))
                .SelectMany(tree => UsesIn(tree, compilation))
                .Select(use => Read(use, flow))
                .OfType<Site>(),
        ];
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "Only members that name Waive are bound, once, and only when there is something to report."
    )]
    private static IEnumerable<IOperation?> UsesIn(SyntaxTree tree, Compilation compilation)
    {
        var model = compilation.GetSemanticModel(tree);
        return tree.GetRoot()
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == WaiverCalls.Method)
            .Select(name => model.GetOperation(UseOf(name)));
    }

    private static SyntaxNode UseOf(IdentifierNameSyntax name)
    {
        SyntaxNode method = name.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax ? name.Parent : name;
        return method.Parent is InvocationExpressionSyntax call ? call : method;
    }

    private static Site? Read(IOperation? use, ValueFlow flow)
    {
        return use switch
        {
            IInvocationOperation call when IsOfMock(call.TargetMethod) => Of(call.Instance, WaiverCalls.Read(call, flow)),
            IMethodReferenceOperation reference when IsOfMock(reference.Method) => Of(reference.Instance, WaiverCalls.Everything),
            _ => null,
        };

        Site Of(IOperation? mock, Leniency leniency) => new(use, new MockIdentity(mock, knownType: null, flow), leniency);
    }

    private static bool IsOfMock(IMethodSymbol method) => method.IsWaive() && method.ContainingType.IsMock();

    private sealed record Site(IOperation Call, MockIdentity Mock, Leniency Leniency);
}
