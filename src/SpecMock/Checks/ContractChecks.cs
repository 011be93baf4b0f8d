namespace SpecMock;

/// <summary>Decides, by the options and waivers of the mock and of each stub, which of the contract's checks apply and when.</summary>
internal sealed class ContractChecks(MockOptions options, WaiverTable waivers, ViolationErrors errors, CallHistory history)
{
    /// <summary>What is left after the mock's waivers and the further leniency, which is mostly a stub's.</summary>
    public IReadOnlyList<Violation> OfRequest(MockRequest request, Leniency further)
    {
        if (request.Target is not { } operation)
        {
            return Array.Empty<Violation>();
        }

        var leniency = request.LeniencyWith(further);
        var found = options.CheckRequests ? RequestCheck.Run(operation.Details, request, leniency) : Array.Empty<Violation>();
        return options.CheckSecurity ? [.. RequestCheck.RunSecurity(operation.Details, request, leniency), .. found] : found;
    }

    /// <summary>Checks a reply whose whole content is at hand, as in a mapping or a recording, however it will be sent.</summary>
    public IReadOnlyList<Violation> OfStoredReply(MockReply reply, Operation operation, Leniency ofStub)
    {
        if (!IsSubjectToChecks(reply))
        {
            return [];
        }

        var stored = ReplyFitting.Bind(reply, operation).InOnePiece();
        return ReplyViolations.Find(stored, operation, isComplete: true, waivers.OfMock.With(ofStub));
    }

    public ContractViolationException RequestError(MockRequest request, IReadOnlyList<Violation> violations, IEnumerable<Stub> candidates)
    {
        var waiving = candidates.LastOrDefault(stub =>
            stub.Spec.Leniency != Leniency.None && stub.Spec.MatchesTarget(request) && OfRequest(request, stub.Spec.Leniency).Count == 0
        );
        return errors.OfRequest(request, violations, waiving, habits => OfRequest(request, Leniency.None.With(habits)));
    }

    /// <summary>Checks a typed route's fixed reply. Required headers may still be added, so they wait for its first use.</summary>
    public MockReply AtSetUp(MockReply reply, RouteSpec route)
    {
        if (route.Operation is not { } operation)
        {
            return reply;
        }

        reply = ReplyFitting.Bind(reply, operation);
        if (route.IsOffSpec || !NeedsCheck(reply, operation))
        {
            return reply;
        }

        reply = ReplyFitting.WithDefaultProblem(reply, operation);
        Check(reply, operation, route, isComplete: false);
        return reply;
    }

    /// <summary>Makes a reply ready for its request: bound, checked and negotiated.</summary>
    public MockReply BeforeSending(MockReply reply, MockRequest request, Stub? stub)
    {
        if (request.Target is not { } operation || reply.HasNoMessage)
        {
            return reply;
        }

        if (reply.CheckedFor != operation)
        {
            reply = ReplyFitting.Bind(reply, operation);
        }

        if (stub?.IsOffSpec != true && NeedsCheck(reply, operation))
        {
            reply = ReplyFitting.WithDefaultProblem(reply, operation);
            Check(reply, operation, stub?.Spec, isComplete: true);
            if (reply.ChunksAreItems)
            {
                reply = CheckingEachItem(reply, request, stub?.Spec);
            }
        }

        return ReplyFitting.Negotiate(reply, operation, request);
    }

    private bool IsSubjectToChecks(MockReply reply) => options.CheckReplies && !reply.SkipsChecks && !reply.HasNoMessage;

    private bool NeedsCheck(MockReply reply, Operation operation) => reply.CheckedFor != operation && IsSubjectToChecks(reply);

    private Leniency LeniencyOf(RouteSpec? route) => waivers.OfMock.With(route?.Leniency ?? Leniency.None);

    private void Check(MockReply reply, Operation operation, RouteSpec? route, bool isComplete)
    {
        var leniency = LeniencyOf(route);
        var violations = ReplyViolations.Find(reply, operation, isComplete, leniency);
        if (violations.Count > 0)
        {
            throw ReplyError(reply, operation, route, violations, isComplete);
        }

        // A reply may serve other stubs and mocks, which waive nothing.
        var mayLackHeaders = !isComplete && ReplyViolations.DeclaresHeaders(operation, reply.Status);
        var isSettled = !reply.ChunksAreItems && !mayLackHeaders && leniency == Leniency.None;
        reply.CheckedFor = isSettled ? operation : null;
    }

    private ContractViolationException ReplyError(
        MockReply reply,
        Operation operation,
        RouteSpec? route,
        IReadOnlyList<Violation> violations,
        bool isComplete
    ) =>
        errors.OfReply(reply, operation, route, violations, habits =>
            ReplyViolations.Find(reply, operation, isComplete, LeniencyOf(route).With(habits))
        );

    private MockReply CheckingEachItem(MockReply reply, MockRequest request, RouteSpec? route)
    {
        var operation = request.Target!;
        var leniency = LeniencyOf(route);
        return reply.WithChunks(
            cancellation => ChunkSources.FromItems(reply.Chunks!(cancellation), CheckItem, cancellation),
            areItems: true
        );

        byte[] CheckItem(byte[] item)
        {
            var violations = ReplyViolations.InContent(reply, operation, item, leniency);
            if (violations.Count == 0)
            {
                return item;
            }

            var error = errors.OfReply(reply, operation, route, violations, habits =>
                ReplyViolations.InContent(reply, operation, item, leniency.With(habits))
            );
            history.AddFailure(request, error);
            throw error;
        }
    }
}
