namespace SpecMock;

/// <summary>A mock's latest calls and its first failures, with exact counts of both.</summary>
internal sealed class CallHistory(object mockLock, int capacity, RequestFactory requests)
{
    private const int MaxFailures = 100;

    private readonly CallRing calls = new(capacity, requests);
    private readonly List<Failure> failures = [];
    private TaskCompletionSource? changed;

    public int Capacity => capacity;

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
        lock (mockLock)
        {
            Count++;
            call.Request.Number = Count;
            if (calls.IsFull)
            {
                Dropped++;
            }

            calls.Add(call);
            Signal();
        }
    }

    public void AddFailure(MockRequest request, Exception error)
    {
        lock (mockLock)
        {
            FailureCount++;
            if (FailureCount <= MaxFailures)
            {
                failures.Add(new Failure(request.Number, error));
            }
        }
    }

    public void NotifyChanged()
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

    public MockCall[] Snapshot()
    {
        lock (mockLock)
        {
            return calls.ToArray();
        }
    }

    public Exception[] Failures()
    {
        lock (mockLock)
        {
            return [.. failures.Select(failure => failure.Error)];
        }
    }

    public void Clear()
    {
        lock (mockLock)
        {
            calls.Clear();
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

    public void Remove(Func<MockCall, bool> matches)
    {
        lock (mockLock)
        {
            var kept = Array.FindAll(calls.ToArray(), call => !matches(call));
            calls.Clear();
            Array.ForEach(kept, calls.Add);
        }
    }

    private void Signal()
    {
        changed?.SetResult();
        changed = null;
    }

    private sealed record Failure(long Number, Exception Error);
}
