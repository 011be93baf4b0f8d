namespace SpecMock.Analyzers;

/// <summary>Reports a stub that a later one in the same block hides before anything can call it (SPM109).</summary>
internal sealed class HiddenStubRule(BodyContext body, Reporter reporter)
{
    // By target and by each condition, so that a thousand stubs of one operation are not compared in pairs.
    private readonly Dictionary<(string Mock, object Target, string? Condition), List<StubOutline>> earlier = [];
    private readonly HashSet<StubOutline> hidden = [];
    private readonly QuietCode quiet = new(body.Project.Members);
    private bool? listsStubs;

    /// <param name="replies">The calls that add a reply, in the order of the source.</param>
    public void Run(List<IInvocationOperation> replies)
    {
        var byBlock = replies
            .Select(reply => (Reply: reply, Statement: StatementOf(reply)))
            .Where(pair => pair.Statement is not null)
            .GroupBy(pair => pair.Statement!.Parent);
        foreach (var inBlock in byBlock)
        {
            var stubs = inBlock.ToLookup(pair => pair.Statement!, pair => pair.Reply);
            if (stubs.Count > 1)
            {
                earlier.Clear();
                Run((IBlockOperation)inBlock.Key!, stubs);
            }
        }
    }

    /// <summary>The statement of a block that consists of this stub, perhaps given to a new local.</summary>
    private static IOperation? StatementOf(IOperation link) =>
        link.Parent switch
        {
            IInvocationOperation or IPropertyReferenceOperation or IConversionOperation => StatementOf(link.Parent),
            IVariableInitializerOperation or IVariableDeclaratorOperation or IVariableDeclarationOperation => StatementOf(link.Parent),
            IExpressionStatementOperation or IVariableDeclarationGroupOperation when link.Parent.Parent is IBlockOperation => link.Parent,
            _ => null,
        };

    /// <summary>The first reply of each statement, unless its stub is the only one with its type of route, as most are.</summary>
    private static Dictionary<IOperation, IInvocationOperation> Contested(ILookup<IOperation, IInvocationOperation> replies)
    {
        // The walk meets the end of a chain first.
        var stubs = replies.Select(statement => (Statement: statement.Key, Reply: statement.Last())).ToList();
        var mayHaveCatchAll = stubs.Exists(stub => MayBeCatchAll(stub.Reply.Instance!));
        return stubs
            .GroupBy(stub => stub.Reply.Instance!.Type, SymbolEqualityComparer.Default)
            .Where(same => mayHaveCatchAll || same.Count() > 1)
            .SelectMany(same => same)
            .ToDictionary(stub => stub.Statement, stub => stub.Reply);
    }

    private static bool MayBeCatchAll(IOperation route)
    {
        if (!route.Type.IsStringRoute())
        {
            return false;
        }

        var showsItsMethod = route is IInvocationOperation call && call.TargetMethod.StartsRoute();
        return !showsItsMethod || route.IsCallTo("OnAny");
    }

    /// <summary>Code that lists the stubs can remove the later one without naming it.</summary>
    private bool ListsStubs(IOperation block)
    {
        listsStubs ??= block.Root().Descendants().Any(operation => operation.IsCallTo("Stubs"));
        return listsStubs.Value;
    }

    private void Run(IBlockOperation block, ILookup<IOperation, IInvocationOperation> replies)
    {
        var contested = Contested(replies);
        for (var i = 0; i < block.Operations.Length; i++)
        {
            if (contested.TryGetValue(block.Operations[i], out var reply) && StubOutline.Read(reply, body) is { } stub)
            {
                stub.StatementIndex = i;
                ReportHiddenBy(stub, block);
                Remember(stub);
            }
        }
    }

    private void ReportHiddenBy(StubOutline stub, IBlockOperation block)
    {
        if (!stub.CanHide)
        {
            return;
        }

        var victims = Candidates(stub).FindAll(other => !hidden.Contains(other) && stub.Hides(other));
        if (victims.Count == 0)
        {
            return;
        }

        // One that a request could have reached by now is not hidden by any later stub either.
        hidden.UnionWith(victims);
        var quietFrom = StartOfQuietRun(block, earliest: victims[0].StatementIndex, last: stub.StatementIndex);
        foreach (var victim in victims.Where(other => other.StatementIndex >= quietFrom && !ListsStubs(block)))
        {
            Report(victim, stub);
        }
    }

    /// <summary>The index from which every statement up to the last is quiet.</summary>
    private int StartOfQuietRun(IBlockOperation block, int earliest, int last)
    {
        var start = last + 1;
        while (start > earliest && quiet.IsQuiet(block.Operations[start - 1]))
        {
            start--;
        }

        return start;
    }

    /// <summary>A hidden stub has all of the later one's conditions, so the shortest list for any one of them holds it.</summary>
    private List<StubOutline> Candidates(StubOutline stub) =>
        stub
            .Conditions.Required.DefaultIfEmpty()
            .Select(condition => Find(stub.Mock, stub.Target, condition))
            .OrderBy(found => found.Count)
            .First();

    private List<StubOutline> Find(string mock, object target, string? condition) =>
        earlier.GetOrAdd((mock, target, condition), static _ => []);

    private void Remember(StubOutline stub)
    {
        foreach (var condition in stub.Conditions.Implied.Append(null))
        {
            Find(stub.Mock, stub.Target, condition).Add(stub);
        }

        if (!stub.Target.Equals(StubOutline.Everything))
        {
            Find(stub.Mock, StubOutline.Everything, null).Add(stub);
        }
    }

    private void Report(StubOutline victim, StubOutline later)
    {
        var location = later.Start.Syntax.GetLocation();
        var line = location.GetLineSpan().StartLinePosition.Line + 1;
        var message =
            $"This stub can never answer: the one on line {line} is newer and matches every request that it does. "
            + "Put the general stub first, limit this one with Once(), or join the replies with Then.";
        reporter.Report(Descriptors.HiddenStub, victim.Start.Syntax.GetLocation(), message, location);
    }
}
