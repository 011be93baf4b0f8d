namespace SpecMock;

/// <summary>What one run of <see cref="HttpMock.VaryAsync"/> changes: one thing, in one reply.</summary>
public sealed class MockVariation
{
    internal MockVariation() { }

    internal MockVariation(NotedCall call, ReplyChange change)
    {
        Call = call;
        Change = change;
    }

    /// <summary>True for the first run, in which every reply is as it was set up.</summary>
    public bool IsOriginal => Change is null;

    /// <summary>The one set that the change belongs to.</summary>
    public MockVariations Set => Change?.Set ?? MockVariations.None;

    /// <summary>The kind of change.</summary>
    public MockChangeKind Kind => Change?.Kind ?? MockChangeKind.None;

    /// <summary>The operation whose reply is changed; null in the original run.</summary>
    public MockOperation? Operation => Call?.Request.Operation;

    /// <summary>The JSON pointer of the changed value, which is empty for the whole body. Null if the change is not to a value.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "RFC 6901 calls it a pointer.")]
    public string? Pointer => Change?.Pointer;

    /// <summary>The status of the changed reply; null in the original run, and for a reset.</summary>
    public int? Status => Change?.Status;

    /// <summary>Names the change for <see cref="MockVariationOptions.Only"/>, as in <c>GET /users/{id} /email Absent</c>.</summary>
    public string Id
    {
        get
        {
            string?[] parts = [Call?.Name, Pointer, Kind.ToString(), Change?.Label];
            return string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
        }
    }

    /// <summary>Signalled when the run has timed out, or the whole has been cancelled.</summary>
    public CancellationToken CancellationToken { get; internal set; }

    internal NotedCall? Call { get; }

    internal ReplyChange? Change { get; }

    /// <summary>The change in words, as in "GET /users/{id}: `/email` absent, which shop.yaml:31 allows".</summary>
    public override string ToString() => Change is null ? "the original run" : $"{Call!.Name}: {Change.Describe()}";
}
