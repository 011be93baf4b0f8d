namespace SpecMock.Analyzers;

/// <summary>What decides whether one stub is chosen over another, for a stub whose whole life the source shows.</summary>
internal sealed class StubOutline
{
    /// <summary>The target of a route that takes every request to its mock.</summary>
    public const string Everything = "*";

    private StubOutline(IInvocationOperation start, IOperation mock, ValueFlow flow) =>
        (Start, Mock, Conditions) = (start, mock.Syntax.ToString(), new StubConditions(flow));

    public IInvocationOperation Start { get; }

    /// <summary>The mock's expression, as it is written.</summary>
    public string Mock { get; }

    /// <summary>The operation, or a text for the URLs of a string route. Only stubs with equal targets are compared.</summary>
    public object Target { get; private set; } = "";

    public StubConditions Conditions { get; }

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
        var (origin, sequel) = (RouteOrigin.Of(firstReply.Instance!, flow), Sequel.Of(firstReply, flow));

        if (
            origin is not { Start: { } start, HasHelper: false }
            || origin.Steps.Exists(step => step.IsThen())
            || MayChangeRank(sequel)
            || RouteOrigin.MockOf(start, flow) is not { } mock
            || mock.DescendantsAndSelf().Any(part => part is IInvocationOperation or IObjectCreationOperation)
        )
        {
            return null;
        }

        // A route made further up may hold values, or belong to a mock, that a variable no longer has.
        var isMadeHere = start.Syntax.SyntaxTree == firstReply.Syntax.SyntaxTree && firstReply.Syntax.Span.Contains(mock.Syntax.Span);
        if (
            !isMadeHere
            && (
                !IsFixedInBody(mock, firstReply, flow)
                || origin.Steps.Append(start).Any(step => ReadsVariable((IInvocationOperation)step, flow))
            )
        )
        {
            return null;
        }

        var stub = new StubOutline(start, mock, flow);
        return stub.ReadTarget(body) && stub.ReadSteps([.. origin.Steps, firstReply, .. sequel.Steps], body) ? stub : null;
    }

    /// <summary>Whether this stub, which must be one that <see cref="CanHide"/>, takes every request of an earlier one.</summary>
    public bool Hides(StubOutline earlier) =>
        (Priority > earlier.Priority || (Priority == earlier.Priority && !earlier.IsLimited))
        && (IsOffSpec || !earlier.IsOffSpec)
        && !earlier.MayDifferInMedia
        && !earlier.IsMeantToBeIdle
        && Conditions.Required.IsSubsetOf(earlier.Conditions.Implied);

    private static bool MayChangeRank(Sequel sequel) =>
        sequel.LosesStub
        || sequel.LosesRoute
        || sequel.Has("Remove")
        || sequel
            .Steps.Skip(sequel.ChainLength)
            .Any(step => step.IsThen() || step.IsCallTo("Once") || step.IsCallTo("Times") || step.IsCallTo("WithPriority"));

    private static bool IsFixedInBody(IOperation mock, IOperation use, ValueFlow flow) =>
        mock.Root() == use.Root() && flow.Previous(mock) is not null;

    // Accept chooses only among fixed replies that have a body.
    private static bool MayChooseMedia(IInvocationOperation reply) =>
        reply.TargetMethod.IsFromSpecMock()
            ? reply.Arguments.Length > 1 || reply.Argument("reply") is not null
            : !TypedReplies.UsesPreferredMedia(reply.TargetMethod);

    private static bool ReadsVariable(IInvocationOperation step, ValueFlow flow) =>
        step.WrittenArguments()
            .Select(argument => argument.Value.AsWritten())
            .Any(value => value.IsVariable() && flow.Constant(value) is null);

    private bool ReadTarget(BodyContext body)
    {
        if (body.Types.OperationOf(Start.Type) is { } operation)
        {
            Target = operation;
            Conditions.AddPath(Start);
            return true;
        }

        if (body.StringRouteOf(Start) is not { } route || route.Pattern.Contains(StringRoute.Hole))
        {
            return false;
        }

        var segments = UrlShape.Segments(route.Shape.Path);
        if (
            route.Shape is not { Origin: null, IsOpenEnded: false, HasQuery: false }
            || segments.Any(segment => segment.Names.Length > 0 && segment.Shape != "{}")
        )
        {
            Target = route is { Method: null, Pattern: Everything } ? Everything : $"{route.Method} {route.Pattern}";
            return true;
        }

        // A parameter takes any segment that is not empty, so only literal ones are conditions.
        Target = $"{route.Method} with the segments {string.Concat(segments.Select(segment => segment.Shape.Length > 0 ? "/x" : "/"))}";
        for (var i = 0; i < segments.Length; i++)
        {
            if (segments[i].Names.Length == 0)
            {
                Conditions.Add($"segment {i} is {segments[i].Shape}");
            }
        }

        return true;
    }

    private bool ReadSteps(List<IOperation> steps, BodyContext body)
    {
        var offersChoice =
            body.OperationOf(Start) is { } operation && operation.Details.Responses.Any(response => response.Content.Count > 1);
        var (endsInLimit, waitsForCall) = (false, false);
        foreach (var step in steps.OfType<IInvocationOperation>())
        {
            var method = step.TargetMethod;
            switch (method.Name)
            {
                case var _ when method.AddsReply():
                    endsInLimit = false;
                    MayDifferInMedia |= offersChoice && MayChooseMedia(step);
                    break;
                case "Once" or "Times":
                    endsInLimit = true;
                    break;
                case "OnCall":
                    waitsForCall = true;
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
