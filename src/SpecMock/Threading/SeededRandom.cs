namespace SpecMock;

/// <summary>Random numbers that are the same on every run, for any thread.</summary>
internal sealed class SeededRandom(object mockLock, int seed)
{
    private Random? random;

    public double Next()
    {
        lock (mockLock)
        {
            random ??= new Random(seed);
            return random.NextDouble();
        }
    }

    public void Restart()
    {
        lock (mockLock)
        {
            random = null;
        }
    }
}
