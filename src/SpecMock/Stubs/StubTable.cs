namespace SpecMock;

/// <summary>The stubs of one mock.</summary>
internal sealed class StubTable(object mockLock, Lifetime lifetime)
{
    private readonly List<Stub> stubs = [];
    private readonly StubIndex index = new();
    private bool hasPathWaivers;

    public object Lock => mockLock;

    public long LastId { get; private set; }

    /// <summary>True once a stub that waits for its nth call has been added.</summary>
    public bool HasCountingStubs { get; private set; }

    /// <summary>Adds a stub. If it has a predecessor, that goes, and the stub counts as being of its age.</summary>
    public void Add(Stub stub, Stub? predecessor = null)
    {
        lock (mockLock)
        {
            lifetime.ThrowIfDisposed();
            predecessor?.Remove();
            LastId++;
            stub.Id = predecessor?.Id ?? LastId;
            HasCountingStubs |= stub.Spec.WaitsForNthCall;
            NoteWaivers(stub.Spec);
            stubs.Add(stub);
            index.Add(stub);
        }
    }

    public void Remove(Predicate<Stub> matches)
    {
        lock (mockLock)
        {
            var removed = stubs.FindAll(matches);
            removed.ForEach(stub => stub.IsRemoved = true);
            stubs.RemoveAll(stub => stub.IsRemoved);
            removed.ForEach(index.Remove);
        }
    }

    /// <summary>Removes and adds in one step, so that no request sees only a part of the change.</summary>
    public void Exchange(Predicate<Stub> removes, IReadOnlyList<(Stub Stub, Stub? Predecessor)> added)
    {
        lock (mockLock)
        {
            Remove(removes);
            foreach (var (stub, predecessor) in added)
            {
                Add(stub, predecessor);
            }
        }
    }

    /// <summary>In the order in which they were added.</summary>
    public Stub[] Snapshot()
    {
        lock (mockLock)
        {
            return [.. stubs];
        }
    }

    /// <summary>Goes back to a <see cref="Snapshot"/>, so a stub that has been removed since returns with its age.</summary>
    public void Restore(Stub[] snapshot)
    {
        lock (mockLock)
        {
            if (stubs.SequenceEqual(snapshot))
            {
                return;
            }

            Remove(_ => true);
            foreach (var stub in snapshot)
            {
                stub.IsRemoved = false;
                stubs.Add(stub);
                index.Add(stub);
            }
        }
    }

    /// <summary>The caller holds the lock.</summary>
    public void NoteWaivers(RouteSpec route) => hasPathWaivers |= PathWaivers.AreAmong(route.Leniency);

    /// <inheritdoc cref="IWaiverSource.OfStubsForPaths"/>
    public IReadOnlyList<(Operation? Operation, Leniency Leniency)> WaiversForPaths()
    {
        var routes = hasPathWaivers ? Snapshot().Select(stub => stub.Spec) : [];
        return [.. routes.Where(route => PathWaivers.AreAmong(route.Leniency)).Select(route => (route.Operation, route.Leniency))];
    }

    /// <summary>The few stubs that could match the request, oldest first.</summary>
    public ArraySegment<Stub> Candidates(MockRequest request)
    {
        lock (mockLock)
        {
            return index.Find(request);
        }
    }
}
