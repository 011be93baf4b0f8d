namespace SpecMock;

/// <summary>Applies the contract's checks as the mock's options say, and words what they find.</summary>
internal sealed class ContractChecks(MockEngine engine)
{
    public IReadOnlyList<Violation> OfRequest(MockRequest request)
    {
        if (request.Target is not { } operation)
        {
            return Array.Empty<Violation>();
        }

        var found = engine.Options.CheckRequests ? RequestCheck.Run(operation.Details, request) : Array.Empty<Violation>();
        return engine.Options.CheckSecurity ? [.. RequestCheck.RunSecurity(operation.Details, request), .. found] : found;
    }

    public ContractViolationException RequestError(MockRequest request, IReadOnlyList<Violation> violations) =>
        Error($"The request {request}", request.Target!, isInRequest: true, violations, engine.Advice.OnRequest);

    /// <summary>Checks a typed route's fixed reply. Required headers may still be added, so they wait for its first use.</summary>
    public MockReply AtSetUp(MockReply reply, RouteSpec spec, bool isOffSpec)
    {
        if (spec.Operation is not { } operation)
        {
            return reply;
        }

        reply = ReplyFitting.Bind(reply, operation);
        if (!isOffSpec && NeedsCheck(reply, operation))
        {
            Check(reply, operation, spec, isComplete: false);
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

        reply = reply.CheckedFor == operation ? reply : ReplyFitting.Bind(reply, operation);
        if (stub?.IsOffSpec != true && NeedsCheck(reply, operation))
        {
            Check(reply, operation, stub?.Spec, isComplete: true);
            reply = reply.ChunksAreItems ? CheckingEachItem(reply, request, stub?.Spec) : reply;
        }

        return ReplyFitting.Negotiate(reply, operation, request);
    }

    private bool NeedsCheck(MockReply reply, Operation operation) =>
        reply.CheckedFor != operation && engine.Options.CheckReplies && !reply.SkipsChecks && !reply.HasNoMessage;

    private void Check(MockReply reply, Operation operation, RouteSpec? spec, bool isComplete)
    {
        // A compressed body is the user's own encoding, which the schema does not describe.
        var isOpaque = reply.Chunks is not null || reply.HeaderFields.Header("Content-Encoding") is not (null or "identity");
        var content = ReplyCheck.Content(operation, reply.Status, reply.ContentType, isOpaque ? null : reply.Content);
        var declaresHeaders = operation.Details.FindResponse(reply.Status) is { Headers.Count: > 0 };
        var headers = declaresHeaders
            ? ReplyCheck.Headers(operation, reply.Status, HeadersAsSent(reply), isComplete)
            : Array.Empty<Violation>();
        if (content.Count + headers.Count > 0)
        {
            throw ReplyError(reply, operation, spec, [.. content, .. headers]);
        }

        reply.CheckedFor = reply.ChunksAreItems || (declaresHeaders && !isComplete) ? null : operation;
    }

    private static Field[] HeadersAsSent(MockReply reply) =>
        reply.Chunks is null && reply.HeaderFields.Header("Content-Length") is null
            ? [.. reply.HeaderFields, new Field("Content-Length", FormattableString.Invariant($"{reply.Content.Length}"))]
            : reply.HeaderFields;

    private MockReply CheckingEachItem(MockReply reply, MockRequest request, RouteSpec? spec)
    {
        return reply.WithChunks(
            cancellation => ChunkSources.FromItems(reply.Chunks!(cancellation), CheckItem, cancellation),
            areItems: true
        );

        byte[] CheckItem(byte[] item)
        {
            if (ReplyCheck.Content(request.Target!, reply.Status, reply.ContentType, item) is { Count: > 0 } violations)
            {
                var error = ReplyError(reply, request.Target!, spec, violations);
                engine.History.AddFailure(request, error);
                throw error;
            }

            return item;
        }
    }

    private ContractViolationException ReplyError(
        MockReply reply,
        Operation operation,
        RouteSpec? spec,
        IReadOnlyList<Violation> violations
    ) =>
        spec is null
            ? Error($"The reply {reply.Status}", operation, isInRequest: false, violations, engine.Advice.OnOtherReply)
            : Error(
                $"The reply {reply.Status} of the stub at {spec.Site}",
                operation,
                isInRequest: false,
                violations,
                engine.Advice.OnStubReply
            );

    private ContractViolationException Error(
        string subject,
        Operation operation,
        bool isInRequest,
        IReadOnlyList<Violation> violations,
        string advice
    )
    {
        var secrets = engine.Secrets;
        ContractViolation[] shown =
        [
            .. violations.Select(violation => new ContractViolation(
                violation,
                violation.Describe(value => IsSecret(violation) ? Secrets.Hidden : secrets.MaskPreview(value))
            )),
        ];
        var message =
            $"{subject} breaks the contract of {operation} in {engine.Document.File}:\n  {string.Join<ContractViolation>("\n  ", shown)}{advice}";
        return new ContractViolationException(message, new MockOperation(operation), isInRequest, shown);

        bool IsSecret(Violation violation) =>
            secrets.CoversPointer(violation.Pointer)
            || (violation.Part.Name is { } name && secrets.Covers(name))
            || violation.Schema?.Format == "password";
    }
}
