namespace SpecMock;

/// <summary>
/// Finds the few stubs that could match a request, however many there are. Stubs are filed under a hash of what is
/// constant in their path. A collision only adds a candidate, since every candidate is then matched in full.
/// The mock's lock guards every member.
/// </summary>
internal sealed class StubIndex
{
    private readonly Dictionary<int, Bucket> buckets = [];

    // The ways in which stubs have been filed: a request is looked up once for each that applies to it.
    private readonly Dictionary<Operation, List<ulong>> constantParameters = [];
    private readonly List<ulong> relativeSegments = [];
    private readonly List<ulong> absoluteSegments = [];

    public void Add(Stub stub)
    {
        var key = Register(stub.Spec);
        if (!buckets.TryGetValue(key, out var bucket))
        {
            buckets[key] = bucket = new Bucket();
        }

        bucket.Add(stub);
    }

    /// <summary>Drops the removed stubs from the bucket that this one is in.</summary>
    public void Remove(Stub stub)
    {
        var key = Register(stub.Spec);
        if (buckets.TryGetValue(key, out var bucket) && bucket.Compact() == 0)
        {
            buckets.Remove(key);
        }
    }

    /// <summary>The candidates, oldest first. The result is safe to read after the lock is released.</summary>
    public ArraySegment<Stub> Find(MockRequest request)
    {
        var found = ArraySegment<Stub>.Empty;
        if (request.Target is { } operation && constantParameters.TryGetValue(operation, out var masks))
        {
            foreach (var mask in masks)
            {
                var hash = HashOf(operation, mask);
                for (var i = 0; mask >> i != 0 && i < 64; i++)
                {
                    hash = (mask >> i & 1) == 0 ? hash : Mix(hash, request.PathKey(i));
                }

                Gather(hash, ref found);
            }
        }

        for (var i = 0; i < relativeSegments.Count && request.Url.IsUnderBase; i++)
        {
            Gather(HashOf(request.Url.ComparablePath(whole: false), relativeSegments[i], isAbsolute: false), ref found);
        }

        foreach (var mask in absoluteSegments)
        {
            Gather(HashOf(request.Url.ComparablePath(whole: true), mask, isAbsolute: true), ref found);
        }

        return found;
    }

    private static int Mix(int hash, ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            hash = (hash ^ c) * 16777619;
        }

        return (hash ^ '/') * 16777619;
    }

    private static int HashOf(Operation operation, ulong mask) => RuntimeHelpers.GetHashCode(operation) ^ mask.GetHashCode();

    private static int HashOf(ReadOnlySpan<char> path, ulong mask, bool isAbsolute)
    {
        var hash = (mask.GetHashCode() * 2) + (isAbsolute ? 1 : 0);
        for (; mask != 0 && !path.IsEmpty; mask >>= 1)
        {
            var end = path[1..].IndexOf('/') is >= 0 and var slash ? slash + 1 : path.Length;
            hash = (mask & 1) == 0 ? hash : Mix(hash, path[1..end]);
            path = path[end..];
        }

        return hash;
    }

    private static void Note(List<ulong> masks, ulong mask)
    {
        if (!masks.Contains(mask))
        {
            masks.Add(mask);
        }
    }

    // Two look-ups whose hashes collide give the same stubs, which must stay single.
    private static ArraySegment<Stub> Merge(ArraySegment<Stub> first, ArraySegment<Stub> second)
    {
        var merged = new Stub[first.Count + second.Count];
        var count = 0;
        for (var (i, j) = (0, 0); i < first.Count || j < second.Count; count++)
        {
            var order =
                i == first.Count ? 1
                : j == second.Count ? -1
                : first[i].Id.CompareTo(second[j].Id);
            merged[count] = order <= 0 ? first[i++] : second[j];
            j += order >= 0 ? 1 : 0;
        }

        return new ArraySegment<Stub>(merged, 0, count);
    }

    private void Gather(int key, ref ArraySegment<Stub> found)
    {
        if (buckets.TryGetValue(key, out var bucket))
        {
            found = found.Count == 0 ? bucket.Stubs : Merge(found, bucket.Stubs);
        }
    }

    private int Register(RouteSpec spec)
    {
        if (spec.Operation is not { } operation)
        {
            var (isAbsolute, path) = (spec.Pattern?.IsAbsolute ?? true, spec.Pattern?.Path);
            Note(isAbsolute ? absoluteSegments : relativeSegments, path?.FixedSegments ?? 0);
            return HashOf(path?.Sample, path?.FixedSegments ?? 0, isAbsolute);
        }

        var mask = 0UL;
        for (var i = 0; i < spec.Conditions.Length && i < 64; i++)
        {
            mask |= spec.Conditions[i] is ParameterCondition { Key: not null } ? 1UL << i : 0;
        }

        if (!constantParameters.TryGetValue(operation, out var masks))
        {
            constantParameters[operation] = masks = [];
        }

        Note(masks, mask);
        var hash = HashOf(operation, mask);
        for (var i = 0; i < spec.Conditions.Length && i < 64; i++)
        {
            hash = spec.Conditions[i] is ParameterCondition { Key: { } key } ? Mix(hash, key) : hash;
        }

        return hash;
    }

    /// <summary>Appends in place and copies to remove, so a segment that was handed out never changes.</summary>
    private sealed class Bucket
    {
        private Stub[] stubs = new Stub[1];
        private int count;

        public ArraySegment<Stub> Stubs => new(stubs, 0, count);

        public void Add(Stub stub)
        {
            if (count == stubs.Length)
            {
                Array.Resize(ref stubs, (count * 2) + 1);
            }

            stubs[count++] = stub;
        }

        public int Compact()
        {
            stubs = [.. Stubs.Where(stub => !stub.IsRemoved)];
            return count = stubs.Length;
        }
    }
}
