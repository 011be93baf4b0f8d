namespace SpecMock;

/// <summary>The settings of one mock.</summary>
public sealed record MockOptions
{
    internal static MockOptions Default { get; } = new();

    /// <summary>Whether requests are checked against the document. On by default.</summary>
    public bool CheckRequests { get; init; } = true;

    /// <summary>Whether replies are checked against the document. On by default.</summary>
    public bool CheckReplies { get; init; } = true;

    /// <summary>Whether a request must carry the credentials that its operation asks for. Off by default.</summary>
    public bool CheckSecurity { get; init; }

    /// <summary>The clock for delays and for the times in the history.</summary>
    public TimeProvider TimeProvider
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = TimeProvider.System;

    /// <summary>The seed of random delays, which are therefore the same on every run.</summary>
    public int RandomSeed { get; init; }

    /// <summary>How many calls the history holds before it drops the oldest. The default is 10,000.</summary>
    public int MaxCalls
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxCalls cannot be negative.");
    } = 10_000;

    /// <summary>
    /// How many bytes of requests and replies the history holds before it drops the oldest calls. The latest call always stays.
    /// The default is 256 MiB.
    /// </summary>
    public long MaxHistoryBytes
    {
        get;
        init =>
            field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "MaxHistoryBytes cannot be negative.");
    } = 256 * 1024 * 1024;

    /// <summary>Gets a line for each call, and the explanation of each failure. <c>output.WriteLine</c> fits.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Whether the log also shows headers and bodies.</summary>
    public bool VerboseLog { get; init; }

    /// <summary>Names of headers and fields to mask, besides the usual ones and those of the document's security schemes.</summary>
    public IReadOnlyCollection<string> SecretNames { get; init; } = [];

    /// <summary>The folder that the paths of <c>ReplyFile</c> are relative to.</summary>
    public string? FixturesFolder { get; init; }

    /// <summary>The handler for requests that are let through; by default a SocketsHttpHandler. The mock does not dispose it.</summary>
    public HttpMessageHandler? Network { get; init; }
}
