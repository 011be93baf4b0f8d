namespace SpecMock;

/// <summary>A condition whose failure is answered, where a stub's own conditions would make a miss.</summary>
internal sealed class Guard(Func<MockRequest, bool> predicate, MockReply? otherwise, string text)
{
    private readonly MockReply refusal = otherwise ?? MockReply.Text(400, "The request must satisfy " + text).Unchecked();

    /// <summary>The reply of the first of the stub's guards that the request fails; null if it passes all.</summary>
    public static MockReply? Refusal(Stub stub, MockRequest request)
    {
        foreach (var guard in stub.Spec.Guards)
        {
            request.SetView(stub.Spec.Pattern, stub.Spec.Leniency);
            if (guard.Refusal(request) is { } reply)
            {
                return stub.IsOffSpec && !reply.HasNoMessage ? reply.Unchecked() : reply;
            }
        }

        return null;
    }

    public MockReply? Refusal(MockRequest request) => predicate(request) ? null : refusal;
}
