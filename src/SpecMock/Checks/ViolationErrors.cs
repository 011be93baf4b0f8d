namespace SpecMock;

/// <summary>Checks a message again, as a service with these further habits would.</summary>
internal delegate IReadOnlyList<Violation> Recheck(Habits habits);

/// <summary>Words violations as the exception that the user sees, with credentials masked.</summary>
internal sealed class ViolationErrors(MockDocument document, Secrets secrets, Advice advice)
{
    /// <summary><paramref name="waiving"/> is a stub whose waivers would let the request through, but which does not match it.</summary>
    public ContractViolationException OfRequest(MockRequest request, IReadOnlyList<Violation> violations, Stub? waiving, Recheck recheck)
    {
        var note = waiving is null ? "" : $"\nThe stub at {waiving.Spec.Site} waives this, but is used up or does not match the request.";
        return Create($"The request {request}", request.Target!, isInRequest: true, Show(violations, recheck), note);
    }

    /// <summary><paramref name="route"/> is null for a reply that came from no stub.</summary>
    public ContractViolationException OfReply(
        MockReply reply,
        Operation operation,
        RouteSpec? route,
        IReadOnlyList<Violation> violations,
        Recheck recheck
    )
    {
        var subject = route is null ? $"The reply {reply.Status}" : $"The reply {reply.Status} of the stub at {route.Site}";
        return Create(subject, operation, isInRequest: false, Show(violations, recheck), note: "");
    }

    // A profile may bind a member under another name, and then find another fault at the same place.
    private static bool IsAmong(Violation violation, IReadOnlyList<Violation> others) =>
        others.Any(other => other.Part.Equals(violation.Part) && other.Pointer == violation.Pointer && other.Member == violation.Member);

    private ContractViolationException Create(string subject, Operation operation, bool isInRequest, ContractViolation[] shown, string note)
    {
        var lines = string.Join<ContractViolation>("\n  ", shown);
        var message = $"{subject} breaks the contract of {operation} in {document.File}:\n  {lines}{note}";
        return new ContractViolationException(message, new MockOperation(operation), isInRequest, shown);
    }

    private ContractViolation[] Show(IReadOnlyList<Violation> violations, Recheck recheck)
    {
        var underProfiles = document.Contract.OtherProfiles.Select(profile => (Profile: profile, Left: recheck(profile.Habits))).ToList();
        return [.. violations.Select(violation => Show(violation, underProfiles.Find(under => !IsAmong(violation, under.Left)).Profile))];
    }

    private ContractViolation Show(Violation violation, Profile? lifting)
    {
        var description = violation.Describe(value => IsSecret(violation) ? Secrets.Hidden : secrets.MaskPreview(value));
        var profile = lifting is null ? "" : ". " + advice.OnProfile(lifting);
        return new ContractViolation(violation, description + profile + advice.WayPast(violation));
    }

    private bool IsSecret(Violation violation) =>
        secrets.CoversPointer(violation.Pointer)
        || (violation.Part.Name is { } name && secrets.Covers(name))
        || violation.Schema?.Format == "password";
}
