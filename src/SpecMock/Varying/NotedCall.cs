namespace SpecMock;

/// <summary>A call to an operation in one run, with what tells it from the run's other calls.</summary>
/// <param name="Request">The request.</param>
/// <param name="Reply">The reply as it was set up, checked and negotiated.</param>
/// <param name="Key">What was asked.</param>
/// <param name="Repeat">Counts the calls with this key, from 1.</param>
/// <param name="Number">Counts the calls to operations of this method and path, from 1.</param>
internal sealed record NotedCall(MockRequest Request, MockReply Reply, CallKey Key, int Repeat, int Number)
{
    public Operation Operation => Key.Operation;

    /// <summary>As in "GET /users/{id}", and "GET /users/{id} #2" for the second call.</summary>
    public string Name => Number == 1 ? Operation.ToString() : $"{Operation} #{Number}";
}

/// <summary>Equal for requests that ask the same of one mock.</summary>
internal readonly record struct CallKey(MockEngine Mock, Operation Operation, string Url, int BodyHash)
{
    public static CallKey Of(MockEngine mock, MockRequest request)
    {
        var hash = new HashCode();
        hash.AddBytes(request.SentBytes);
        return new CallKey(mock, request.Target!, request.Uri.OriginalString, hash.ToHashCode());
    }
}
