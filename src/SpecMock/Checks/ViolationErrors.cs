namespace SpecMock;

/// <summary>Words violations as the exception that the user sees, with credentials masked.</summary>
internal sealed class ViolationErrors(MockDocument document, Secrets secrets, Advice advice)
{
    public ContractViolationException OfRequest(MockRequest request, IReadOnlyList<Violation> violations) =>
        Create($"The request {request}", request.Target!, isInRequest: true, violations, advice.OnRequest);

    /// <summary><paramref name="route"/> is null for a reply that came from no stub.</summary>
    public ContractViolationException OfReply(MockReply reply, Operation operation, RouteSpec? route, IReadOnlyList<Violation> violations)
    {
        var subject = route is null ? $"The reply {reply.Status}" : $"The reply {reply.Status} of the stub at {route.Site}";
        var wayOut = route is null ? advice.OnOtherReply : advice.OnStubReply;
        return Create(subject, operation, isInRequest: false, violations, wayOut);
    }

    private ContractViolationException Create(
        string subject,
        Operation operation,
        bool isInRequest,
        IReadOnlyList<Violation> violations,
        string wayOut
    )
    {
        ContractViolation[] shown = [.. violations.Select(Show)];
        var lines = string.Join<ContractViolation>("\n  ", shown);
        var message = $"{subject} breaks the contract of {operation} in {document.File}:\n  {lines}{wayOut}";
        return new ContractViolationException(message, new MockOperation(operation), isInRequest, shown);
    }

    private ContractViolation Show(Violation violation)
    {
        var text = violation.Describe(value => IsSecret(violation) ? Secrets.Hidden : secrets.MaskPreview(value));
        return new ContractViolation(violation, text);
    }

    private bool IsSecret(Violation violation) =>
        secrets.CoversPointer(violation.Pointer)
        || (violation.Part.Name is { } name && secrets.Covers(name))
        || violation.Schema?.Format == "password";
}
