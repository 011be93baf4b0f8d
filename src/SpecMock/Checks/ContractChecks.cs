namespace SpecMock;

/// <summary>Decides, by the mock's options and each stub's own, which of the contract's checks apply and when.</summary>
internal sealed class ContractChecks(MockOptions options, ViolationErrors errors, CallHistory history)
{
    public IReadOnlyList<Violation> OfRequest(MockRequest request)
    {
        if (request.Target is not { } operation)
        {
            return Array.Empty<Violation>();
        }

        var found = options.CheckRequests ? RequestCheck.Run(operation.Details, request) : Array.Empty<Violation>();
        return options.CheckSecurity ? [.. RequestCheck.RunSecurity(operation.Details, request), .. found] : found;
    }

    /// <summary>Checks a reply whose whole content is at hand, as in a mapping or a recording, however it will be sent.</summary>
    public IReadOnlyList<Violation> OfStoredReply(MockReply reply, Operation operation)
    {
        if (!IsSubjectToChecks(reply))
        {
            return [];
        }

        return ReplyViolations.Find(ReplyFitting.Bind(reply, operation).InOnePiece(), operation, isComplete: true);
    }

    public ContractViolationException RequestError(MockRequest request, IReadOnlyList<Violation> violations) =>
        errors.OfRequest(request, violations);

    /// <summary>Checks a typed route's fixed reply. Required headers may still be added, so they wait for its first use.</summary>
    public MockReply AtSetUp(MockReply reply, RouteSpec route, bool isOffSpec)
    {
        if (route.Operation is not { } operation)
        {
            return reply;
        }

        reply = ReplyFitting.Bind(reply, operation);
        if (!isOffSpec && NeedsCheck(reply, operation))
        {
            Check(reply, operation, route, isComplete: false);
        }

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

    private void Check(MockReply reply, Operation operation, RouteSpec? route, bool isComplete)
    {
        var violations = ReplyViolations.Find(reply, operation, isComplete);
        if (violations.Count > 0)
        {
            throw errors.OfReply(reply, operation, route, violations);
        }

        var mayLackHeaders = !isComplete && ReplyViolations.DeclaresHeaders(operation, reply.Status);
        reply.CheckedFor = reply.ChunksAreItems || mayLackHeaders ? null : operation;
    }

    private MockReply CheckingEachItem(MockReply reply, MockRequest request, RouteSpec? route)
    {
        return reply.WithChunks(
            cancellation => ChunkSources.FromItems(reply.Chunks!(cancellation), CheckItem, cancellation),
            areItems: true
        );

        byte[] CheckItem(byte[] item)
        {
            var violations = ReplyViolations.InContent(reply, request.Target!, item);
            if (violations.Count == 0)
            {
                return item;
            }

            var error = errors.OfReply(reply, request.Target!, route, violations);
            history.AddFailure(request, error);
            throw error;
        }
    }
}
