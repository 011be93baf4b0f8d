namespace SpecMock;

/// <summary>A mock's latest calls and its first failures, with exact counts of both.</summary>
internal sealed class CallHistory(object mockLock, MockOptions options, RequestFactory requests)
{
    private const int MaxFailures = 100;
    private const int MaxFailureLength = 100_000;

    private readonly CallRing calls = new(requests);
    private readonly HistoryBytes bytes = new();
    private readonly List<CallFailure> failures = [];
    private TaskCompletionSource? changed;
    private bool hasDroppedForBytes;

    /// <summary>The limit that dropped the latest call, as in "MaxCalls above 100".</summary>
    public string LimitToRaise =>
        hasDroppedForBytes ? $"MaxHistoryBytes above {options.MaxHistoryBytes}" : $"MaxCalls above {options.MaxCalls}";

    public long Count { get; private set; }

    public long Dropped { get; private set; }

    public long FailureCount { get; private set; }

    /// <summary>How often the history has been cleared, each time starting the numbers of calls anew.</summary>
    public int Clearings { get; private set; }

    /// <summary>Completes at the next call, choice of a stub or reply.</summary>
    public Task Changed
    {
        get
        {
            lock (mockLock)
            {
                changed ??= new(TaskCreationOptions.RunContinuationsAsynchronously);
                return changed.Task;
            }
        }
    }

    public void Add(MockCall call)
    {
        call.Weight = CallWeight.OnArrival(call.Request);
        lock (mockLock)
        {
            Count++;
            call.Request.Number = Count;
            Keep(call);
            DropSurplus();
            Signal();
        }
    }

    /// <summary>Counts what a call has gained since it arrived, and tells those who wait.</summary>
    public void Finish(MockCall call)
    {
        var weight = CallWeight.AtEnd(call);
        if (weight != call.Weight)
        {
            Reweigh(call, weight);
        }

        call.IsFinished = true;
        NotifyChanged();
    }

    public void AddFailure(MockRequest request, Exception error)
    {
        lock (mockLock)
        {
            FailureCount++;
            if (FailureCount <= MaxFailures)
            {
                // An exception holds its request, so only the one that Verify passes on is kept.
                var message = Secrets.Shorten(error.Message, MaxFailureLength);
                failures.Add(new CallFailure(request.Number, message, failures.Count == 0 ? error : null));
            }
        }
    }

    /// <summary>Completes <see cref="Changed"/>. The caller holds the lock.</summary>
    public void Signal()
    {
        changed?.SetResult();
        changed = null;
    }

    public MockCall[] Snapshot()
    {
        lock (mockLock)
        {
            return calls.ToArray();
        }
    }

    public CallFailure[] Failures()
    {
        lock (mockLock)
        {
            return [.. failures];
        }
    }

    public void Clear()
    {
        lock (mockLock)
        {
            RemoveAll();
            RollBack(0, 0);
            Clearings++;
        }
    }

    /// <summary>Forgets the calls and failures after a point, as if they had not come.</summary>
    public void RollBack(long count, long failureCount)
    {
        lock (mockLock)
        {
            Remove(call => call.Request.Number > count);
            failures.RemoveAll(failure => failure.Number > count);
            Count = Math.Min(Count, count);
            FailureCount = Math.Min(FailureCount, failureCount);
            Dropped = Math.Min(Dropped, Count - calls.Count);
        }
    }

    public HistorySnapshot Save()
    {
        lock (mockLock)
        {
            return new HistorySnapshot(calls.ToArray(), [.. failures], Count, Dropped, FailureCount, Clearings);
        }
    }

    /// <summary>Unlike <see cref="RollBack"/>, this also brings back what has been cleared or dropped since.</summary>
    public void Restore(HistorySnapshot saved)
    {
        lock (mockLock)
        {
            RemoveAll();
            Array.ForEach(saved.Calls, Keep);
            failures.Clear();
            failures.AddRange(saved.Failures);
            Count = saved.Count;
            Dropped = saved.Dropped;
            FailureCount = saved.FailureCount;
            Clearings = saved.Clearings;
        }
    }

    public void Remove(Func<MockCall, bool> matches)
    {
        lock (mockLock)
        {
            var kept = Array.FindAll(calls.ToArray(), call => !matches(call));
            RemoveAll();
            Array.ForEach(kept, Keep);
        }
    }

    private void Keep(MockCall call)
    {
        calls.Add(call);
        bytes.Add(call.Weight);
    }

    private void RemoveAll()
    {
        while (calls.Count > 0)
        {
            bytes.Remove(calls.RemoveOldest());
        }
    }

    private void Reweigh(MockCall call, CallWeight weight)
    {
        lock (mockLock)
        {
            if (call.IsInHistory)
            {
                bytes.Remove(call.Weight);
                call.Weight = weight;
                bytes.Add(weight);
                DropSurplus();
            }
        }
    }

    private void DropSurplus()
    {
        while (calls.Count > options.MaxCalls || (calls.Count > 1 && bytes.Total > options.MaxHistoryBytes))
        {
            hasDroppedForBytes = calls.Count <= options.MaxCalls;
            bytes.Remove(calls.RemoveOldest());
            Dropped++;
        }
    }

    private void NotifyChanged()
    {
        // A full fence, so that a waiter who read the history just before this change is sure to be seen.
        Interlocked.MemoryBarrier();
        if (changed is not null)
        {
            lock (mockLock)
            {
                Signal();
            }
        }
    }
}
