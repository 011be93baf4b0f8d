using System.Net;

namespace SpecMock.Hosting;

/// <summary>
/// The headers of a request that came over a socket, with the facts about its arrival that only mappings and the journal ask for.
/// </summary>
internal sealed class WireHeaders(int capacity) : List<Field>(capacity), ISentToServer
{
    public required string Scheme { get; init; }

    /// <summary>The Host header. It is not among the fields, where it would follow a request that is passed through.</summary>
    public required string Host { get; init; }

    /// <summary>The path and query, exactly as sent.</summary>
    public required string Target { get; init; }

    public required IPAddress? Client { get; init; }
}
