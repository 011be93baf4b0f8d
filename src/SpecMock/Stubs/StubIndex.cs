namespace SpecMock;

/// <summary>
/// Finds the few stubs that could match a request, however many there are. Stubs are filed under a hash of what is
/// constant in their path. A collision only adds a candidate, since every candidate is then matched in full.
/// The mock's lock guards every member.
/// </summary>
internal sealed class StubIndex
{
    private const int MaskBits = 64;
    private const int FnvPrime = 16777619;

    private readonly Dictionary<int, Bucket> buckets = [];

    // The ways in which stubs have been filed, each a mask with a bit for every constant parameter or segment.
    // A request is looked up once for each way that applies to it.
    private readonly Dictionary<Operation, List<ulong>> constantParameters = [];
    private readonly List<ulong> relativeSegments = [];
    private readonly List<ulong> absoluteSegments = [];

    public void Add(Stub stub)
    {
        var key = Register(stub.Spec);
        if (!buckets.TryGetValue(key, out var bucket))
        {
            bucket = new Bucket();
            buckets.Add(key, bucket);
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
                Gather(HashOf(operation, mask, request), ref found);
            }
        }

        var url = request.Url;
        if (url.IsUnderBase)
        {
            foreach (var mask in relativeSegments)
            {
                Gather(HashOf(url.ComparablePath(whole: false), mask, isAbsolute: false), ref found);
            }
        }

        foreach (var mask in absoluteSegments)
        {
            Gather(HashOf(url.ComparablePath(whole: true), mask, isAbsolute: true), ref found);
        }

        return found;
    }

    private static bool HasBit(ulong mask, int index) => (mask & (1UL << index)) != 0;

    private static int Mix(int hash, ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            // A service may ignore letter case.
            hash = (hash ^ char.ToUpperInvariant(c)) * FnvPrime;
        }

        return (hash ^ '/') * FnvPrime;
    }

    private static int HashOf(Operation operation, ulong mask) => RuntimeHelpers.GetHashCode(operation) ^ mask.GetHashCode();

    private static int HashOf(Operation operation, ulong mask, MockRequest request)
    {
        var hash = HashOf(operation, mask);
        for (var i = 0; i < MaskBits && mask >> i != 0; i++)
        {
            if (HasBit(mask, i))
            {
                hash = Mix(hash, request.PathKey(i));
            }
        }

        return hash;
    }

    private static int HashOf(ReadOnlySpan<char> path, ulong mask, bool isAbsolute)
    {
        var hash = (mask.GetHashCode() * 2) + (isAbsolute ? 1 : 0);
        for (var i = 0; i < MaskBits && !path.IsEmpty; i++)
        {
            var afterSlash = path[1..];
            var nextSlash = afterSlash.IndexOf('/');
            var segment = nextSlash < 0 ? afterSlash : afterSlash[..nextSlash];
            if (HasBit(mask, i))
            {
                hash = Mix(hash, segment);
            }

            path = afterSlash[segment.Length..];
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
    private static ArraySegment<Stub> Merge(ReadOnlySpan<Stub> first, ReadOnlySpan<Stub> second)
    {
        var merged = new Stub[first.Length + second.Length];
        var count = 0;
        while (!first.IsEmpty || !second.IsEmpty)
        {
            var isFirstOlder = second.IsEmpty || (!first.IsEmpty && first[0].Id <= second[0].Id);
            var oldest = isFirstOlder ? first[0] : second[0];
            merged[count] = oldest;
            count++;
            first = Without(oldest, first);
            second = Without(oldest, second);
        }

        return new ArraySegment<Stub>(merged, 0, count);

        static ReadOnlySpan<Stub> Without(Stub head, ReadOnlySpan<Stub> stubs) => !stubs.IsEmpty && stubs[0] == head ? stubs[1..] : stubs;
    }

    private void Gather(int key, ref ArraySegment<Stub> found)
    {
        if (buckets.TryGetValue(key, out var bucket))
        {
            found = found.Count == 0 ? bucket.Stubs : Merge(found, bucket.Stubs);
        }
    }

    /// <summary>Notes the way in which a route is filed, and gives the key of its bucket.</summary>
    private int Register(RouteSpec spec) =>
        spec.Operation is { } operation ? RegisterOperation(operation, spec.Conditions) : RegisterPattern(spec.Pattern);

    private int RegisterPattern(UrlPattern? pattern)
    {
        var isAbsolute = pattern?.IsAbsolute ?? true;
        var mask = pattern?.Path?.FixedSegments ?? 0;
        Note(isAbsolute ? absoluteSegments : relativeSegments, mask);
        return HashOf(pattern?.Path?.Sample, mask, isAbsolute);
    }

    private int RegisterOperation(Operation operation, Condition[] conditions)
    {
        var keys = Array.ConvertAll(conditions, condition => (condition as ParameterCondition)?.Key);
        var count = Math.Min(keys.Length, MaskBits);
        var mask = 0UL;
        for (var i = 0; i < count; i++)
        {
            if (keys[i] is not null)
            {
                mask |= 1UL << i;
            }
        }

        if (!constantParameters.TryGetValue(operation, out var masks))
        {
            masks = [];
            constantParameters.Add(operation, masks);
        }

        Note(masks, mask);
        var hash = HashOf(operation, mask);
        for (var i = 0; i < count; i++)
        {
            if (HasBit(mask, i))
            {
                hash = Mix(hash, keys[i]);
            }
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

            stubs[count] = stub;
            count++;
        }

        public int Compact()
        {
            stubs = [.. Stubs.Where(stub => !stub.IsRemoved)];
            count = stubs.Length;
            return count;
        }
    }
}
