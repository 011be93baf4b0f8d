namespace SpecMock.Analyzers;

/// <summary>What decides whether one stub is chosen over another, for a stub whose whole life the source shows.</summary>
internal sealed class StubOutline
{
    /// <summary>The target of a route that takes every request to its mock.</summary>
    public const string Everything = "*";

    private StubOutline(IInvocationOperation start, IOperation mock, ValueFlow flow)
    {
        Start = start;
        Mock = mock.Syntax.ToString();
        Conditions = new StubConditions(flow);
        Waivers = new RequestWaivers(flow);
    }

    public IInvocationOperation Start { get; }

    /// <summary>The mock's expression, as it is written.</summary>
    public string Mock { get; }

    /// <summary>The operation, or a text for the URLs of a string route. Only stubs with equal targets are compared.</summary>
    public object Target { get; private set; } = "";

    public StubConditions Conditions { get; }

    public RequestWaivers Waivers { get; }

    /// <summary>The place of the stub's statement in its block.</summary>
    public int StatementIndex { get; set; }

    public int Priority { get; private set; }

    /// <summary>True when the stub is used up at some time, or waits for one call. It then outranks others of its priority.</summary>
    public bool IsLimited { get; private set; }

    public bool IsOffSpec { get; private set; }

    /// <summary>True when Accept may choose between this stub and one that is otherwise the same.</summary>
    public bool MayDifferInMedia { get; private set; }

    /// <summary>True when the test says that the stub is to get no call.</summary>
    public bool IsMeantToBeIdle { get; private set; }

    public bool CanHide => !IsLimited && !MayDifferInMedia && Conditions.IsComplete;

    /// <summary>Null for a stub that cannot be compared with others.</summary>
    /// <param name="firstReply">The call that made the stub.</param>
    /// <param name="body">The member that holds it.</param>
    public static StubOutline? Read(IInvocationOperation firstReply, BodyContext body)
    {
        var flow = body.Flow;
        var origin = RouteOrigin.Of(firstReply.Instance!, flow);
        var continuesAnotherStub = origin.Steps.Exists(step => step.IsThen());
        if (origin.Start is not { } start || origin.HasHelper || continuesAnotherStub)
        {
            return null;
        }

        var sequel = Sequel.Of(firstReply, flow);
        if (MayChangeRank(sequel))
        {
            return null;
        }

        var mock = RouteOrigin.MockOf(start, flow);
        if (mock is null || MayGiveNewMock(mock) || MayBeStale(origin, mock, firstReply, flow))
        {
            return null;
        }

        var stub = new StubOutline(start, mock, flow);
        var isComparable = stub.TryReadTarget(body) && stub.TryReadSteps([.. origin.Steps, firstReply, .. sequel.Steps], body);
        return isComparable ? stub : null;
    }

    /// <summary>Whether this stub, which must be one that <see cref="CanHide"/>, takes every request of an earlier one.</summary>
    public bool Hides(StubOutline earlier)
    {
        if (earlier.MayDifferInMedia || earlier.IsMeantToBeIdle)
        {
            return false;
        }

        var keepsInvalidRequests = !IsOffSpec && (earlier.IsOffSpec || !Waivers.Include(earlier.Waivers));
        return !keepsInvalidRequests && Outranks(earlier) && Conditions.Required.IsSubsetOf(earlier.Conditions.Implied);
    }

    private static bool MayChangeRank(Sequel sequel)
    {
        if (sequel.LosesStub || sequel.LosesRoute || sequel.Has("Remove"))
        {
            return true;
        }

        var laterSteps = sequel.Steps.Skip(sequel.ChainLength);
        return laterSteps.Any(step => step.IsThen() || step.IsCallTo("Once") || step.IsCallTo("Times") || step.IsCallTo("WithPriority"));
    }

    private static bool MayGiveNewMock(IOperation mock) =>
        mock.DescendantsAndSelf().Any(part => part is IInvocationOperation or IObjectCreationOperation);

    // A route made further up may hold values, or belong to a mock, that a variable no longer has.
    private static bool MayBeStale(RouteOrigin origin, IOperation mock, IInvocationOperation reply, ValueFlow flow)
    {
        var start = origin.Start!;
        var isMadeHere = start.Syntax.SyntaxTree == reply.Syntax.SyntaxTree && reply.Syntax.Span.Contains(mock.Syntax.Span);
        if (isMadeHere)
        {
            return false;
        }

        var isMockFixed = mock.Root() == reply.Root() && flow.Previous(mock) is not null;
        var calls = origin.Steps.Cast<IInvocationOperation>().Append(start);
        return !isMockFixed || calls.Any(call => ReadsVariable(call, flow));
    }

    // Accept chooses only among fixed replies that have a body.
    private static bool MayChooseMedia(IInvocationOperation reply)
    {
        if (!reply.TargetMethod.IsFromSpecMock())
        {
            return !TypedReplyReader.UsesPreferredMedia(reply.TargetMethod);
        }

        return reply.Arguments.Length > 1 || reply.Argument("reply") is not null;
    }

    /// <summary>True for a relative path in which each segment is a literal or one whole parameter.</summary>
    private static bool IsPlainPath(UrlShape shape, SegmentTemplate[] segments)
    {
        var isOnlyPath = shape.Origin is null && !shape.IsOpenEnded && !shape.HasQuery;
        return isOnlyPath && segments.All(segment => segment.Names.Length == 0 || segment.Shape == "{}");
    }

    private static bool ReadsVariable(IInvocationOperation step, ValueFlow flow) =>
        step.WrittenArguments()
            .Select(argument => argument.Value.AsWritten())
            .Any(value => value.IsVariable() && flow.Constant(value) is null);

    private bool Outranks(StubOutline earlier) => Priority == earlier.Priority ? !earlier.IsLimited : Priority > earlier.Priority;

    private bool TryReadTarget(BodyContext body)
    {
        if (body.Types.OperationOf(Start.Type) is { } operation)
        {
            Target = operation;
            Conditions.AddPath(Start);
            Waivers.AddPath(Start, operation);
            return true;
        }

        if (body.StringRouteOf(Start) is not { } route || route.Pattern.Contains(StringRoute.Hole))
        {
            return false;
        }

        var segments = UrlShape.Segments(route.Shape.Path);
        if (!IsPlainPath(route.Shape, segments))
        {
            var isCatchAll = route.Method is null && route.Pattern == Everything;
            Target = isCatchAll ? Everything : $"{route.Method} {route.Pattern}";
            return true;
        }

        // A parameter takes any segment that is not empty, so only literal ones are conditions.
        var outline = string.Concat(segments.Select(segment => segment.Shape.Length > 0 ? "/x" : "/"));
        Target = $"{route.Method} with the segments {outline}";
        for (var i = 0; i < segments.Length; i++)
        {
            if (segments[i].Names.Length == 0)
            {
                Conditions.Add($"segment {i} is {segments[i].Shape}");
            }
        }

        return true;
    }

    private bool TryReadSteps(List<IOperation> steps, BodyContext body)
    {
        var offersChoice =
            body.OperationOf(Start) is { } operation && operation.Details.Responses.Any(response => response.Content.Count > 1);
        var endsInLimit = false;
        var waitsForCall = false;
        foreach (var step in steps.OfType<IInvocationOperation>())
        {
            var method = step.TargetMethod;
            if (method.AddsReply())
            {
                endsInLimit = false;
                MayDifferInMedia |= offersChoice && MayChooseMedia(step);
                continue;
            }

            switch (method.Name)
            {
                case "Once" or "Times":
                    endsInLimit = true;
                    break;
                case "OnCall":
                    waitsForCall = true;
                    break;
                case WaiverCalls.Method when method.IsWaive():
                    Waivers.AddCall(step);
                    break;
                case "OffSpec":
                    IsOffSpec = true;
                    break;
                case "WithPriority" when body.Flow.Constant(step.Argument("priority")) is int priority:
                    Priority = priority;
                    break;
                case "WithPriority":
                    return false;
                case "Expect" or "Verify":
                    IsMeantToBeIdle |= step.Argument("expected") is IPropertyReferenceOperation { Property.Name: "Never" };
                    break;
                case "WithHeader" when method.ContainingType.IsStub():
                    MayDifferInMedia |= offersChoice;
                    break;
                case "WithPath" when Target is string:
                    // The name may stand for another segment in the other pattern.
                    return false;
                case not ("Require" or "ToString") when method.ContainingType.IsRoute():
                    Conditions.AddNarrowing(step);
                    break;
            }
        }

        IsLimited = endsInLimit || waitsForCall;
        return true;
    }
}
