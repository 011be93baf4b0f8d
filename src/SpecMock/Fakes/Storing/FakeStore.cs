namespace SpecMock;

/// <summary>Holds the contents of a fake. Readers take no lock, and each change is made whole or not at all.</summary>
internal sealed class FakeStore(object mockLock, int maxItems)
{
    private volatile FakeContents contents = FakeContents.Empty;
    private FakeContents start = FakeContents.Empty;

    public FakeContents Contents => contents;

    /// <exception cref="FakeRefusal">The change was refused, or would pass the limit.</exception>
    public T Change<T>(Func<FakeContents, (FakeContents Contents, T Result)> change)
    {
        lock (mockLock)
        {
            var (changed, result) = change(contents);
            if (changed.Count > maxItems)
            {
                var limit = FormattableString.Invariant($"The fake may hold no more than {maxItems} items.");
                throw new FakeRefusal(FakeRefusal.Full, limit + " Raise MockFakeOptions.MaxItems, or the tool's --max-items.");
            }

            contents = changed;
            return result;
        }
    }

    /// <summary>Costs the same however many items there are, and can be restored any number of times.</summary>
    public FakeSnapshot Snapshot()
    {
        lock (mockLock)
        {
            return new FakeSnapshot(contents, start);
        }
    }

    public void Restore(FakeSnapshot snapshot)
    {
        lock (mockLock)
        {
            contents = snapshot.Contents;
            start = snapshot.Start;
        }
    }

    public void SaveAsStart()
    {
        lock (mockLock)
        {
            start = contents;
        }
    }

    public void Restart()
    {
        lock (mockLock)
        {
            contents = start;
        }
    }
}

/// <summary>A fake's items and id counters at one moment, and those that a reset would have gone back to.</summary>
internal readonly record struct FakeSnapshot(FakeContents Contents, FakeContents Start);
