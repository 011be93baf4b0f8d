namespace SpecMock;

/// <summary>Adds up the weights of a history's calls. A body that many replies share counts once. The mock's lock guards it.</summary>
internal sealed class HistoryBytes
{
    private Dictionary<byte[], int>? sharers;

    public long Total { get; private set; }

    public void Add(CallWeight weight)
    {
        Total += weight.OwnBytes;
        if (weight.ReplyBody is not { } body)
        {
            return;
        }

        sharers ??= [];
        if (sharers.TryAdd(body, 1))
        {
            Total += body.Length;
        }
        else
        {
            sharers[body]++;
        }
    }

    public void Remove(CallWeight weight)
    {
        Total -= weight.OwnBytes;
        if (weight.ReplyBody is not { } body)
        {
            return;
        }

        sharers![body]--;
        if (sharers[body] == 0)
        {
            sharers.Remove(body);
            Total -= body.Length;
        }
    }
}
