using System.Diagnostics;

namespace SpecMock.Benchmarks;

/// <summary>
/// Times pieces of work in short turns. On a shared machine speed drifts by half within seconds, which swamps
/// a ratio near its target when each piece is measured in a block of its own, as BenchmarkDotNet does.
/// </summary>
internal static class Turns
{
    private const int WarmUpRounds = 20;
    private const int Rounds = 51;

    // Long enough to include the garbage collections that the work causes.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(50);

    /// <summary>The median time and the allocated bytes of one call of each.</summary>
    public static async Task<(double Microseconds, double Bytes)[]> MeasureAsync(params Func<Task>[] work)
    {
        var samples = Array.ConvertAll(work, _ => new List<(double Microseconds, double Bytes)>());
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            for (var i = 0; i < work.Length; i++)
            {
                samples[i].Add(await TakeTurnAsync(work[i]));
            }
        }

        Array.ForEach(samples, all => all.RemoveRange(0, WarmUpRounds));
        return Array.ConvertAll(samples, all =>
            (Report.Median(all.ConvertAll(sample => sample.Microseconds)), Report.Median(all.ConvertAll(sample => sample.Bytes)))
        );
    }

    private static async Task<(double Microseconds, double Bytes)> TakeTurnAsync(Func<Task> work)
    {
        const int Batch = 50;
        var bytes = GC.GetTotalAllocatedBytes(precise: true);
        var start = Stopwatch.GetTimestamp();
        var calls = 0;
        for (; Stopwatch.GetElapsedTime(start) < Turn; calls += Batch)
        {
            for (var i = 0; i < Batch; i++)
            {
                await work();
            }
        }

        return (
            Stopwatch.GetElapsedTime(start).TotalMicroseconds / calls,
            (GC.GetTotalAllocatedBytes(precise: true) - bytes) / (double)calls
        );
    }
}
