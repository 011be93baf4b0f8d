namespace SpecMock;

/// <summary>Counts one request for the stubs that wait for their nth call: once, however often its stub is chosen anew.</summary>
/// <param name="isTrial">True if the request only asks what would happen, and must leave the counts as they are.</param>
internal sealed class NthCallTally(bool isTrial)
{
    private readonly HashSet<Operation?> counted = [];
    private readonly List<Stub> due = [];

    /// <summary>True if this request is the call that the stub waits for.</summary>
    public bool IsDue(Stub stub) => due.Contains(stub);

    /// <summary>Counts the request for each candidate that it matches, whichever stub then answers it.</summary>
    public async ValueTask CountAsync(ArraySegment<Stub> candidates, MockRequest request)
    {
        if (!counted.Add(request.Target))
        {
            return;
        }

        foreach (var stub in candidates.Where(stub => stub.Spec.OnlyCall > stub.Seen))
        {
            var matches = await stub.Spec.MatchesAsync(request).ConfigureAwait(false);
            if (matches && stub.CountMatch(isTrial))
            {
                due.Add(stub);
            }
        }
    }
}
