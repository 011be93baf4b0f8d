using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace SpecMock.Benchmarks;

/// <summary>What BenchmarkDotNet found for the methods of one class.</summary>
internal sealed class Measured(Summary summary)
{
    // In this process, since building a second one would generate the large mocks again.
    private static readonly IConfig Config = ManualConfig
        .CreateEmpty()
        .AddJob(
            Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
                .WithIterationTime(TimeInterval.FromMilliseconds(150))
                .WithWarmupCount(8)
                .WithIterationCount(11)
        )
        .AddDiagnoser(MemoryDiagnoser.Default)
        .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
        .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator)
        .WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));

    public static Measured Run<T>() => new(BenchmarkRunner.Run<T>(Config));

    public double Microseconds(string method, int? size = null) => Find(method, size).ResultStatistics!.Median / 1000;

    public double Bytes(string method, int? size = null) => Find(method, size).Metrics["Allocated Memory"].Value;

    private BenchmarkReport Find(string method, int? size) =>
        summary.Reports.Single(report =>
            report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
            && (size is null || report.BenchmarkCase.Parameters[0].Value.Equals(size))
        );
}
