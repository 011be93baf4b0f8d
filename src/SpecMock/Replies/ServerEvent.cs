namespace SpecMock;

/// <summary>One server-sent event.</summary>
/// <param name="Data">A string is sent as it is; anything else as JSON.</param>
/// <param name="Event">The event's type.</param>
/// <param name="Id">The id that a client sends back when it reconnects.</param>
/// <param name="Retry">How long a client should wait before it reconnects.</param>
public sealed record ServerEvent(object? Data, string? Event = null, string? Id = null, TimeSpan? Retry = null)
{
    /// <summary>An event with only this data.</summary>
    public static implicit operator ServerEvent(string data) => new(Data: data);

    internal byte[] Encode() =>
        Sequences.WriteEvent(
            new JsonObject
            {
                ["data"] = JsonValues.Write(Data),
                ["event"] = Event,
                ["id"] = Id,
                ["retry"] = (long?)Retry?.TotalMilliseconds,
            }
        );
}
