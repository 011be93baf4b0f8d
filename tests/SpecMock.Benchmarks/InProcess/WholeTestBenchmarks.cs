using BenchmarkDotNet.Attributes;

namespace SpecMock.Benchmarks;

[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public class WholeTestBenchmarks
{
    [Benchmark]
    public Task<string> MockHttp() => WholeTests.MockHttp();

    [Benchmark]
    public Task<string> Typed() => WholeTests.Typed();

    [Benchmark]
    public Task<string> Strings() => WholeTests.Strings();

    [Benchmark]
    public Task<string> Stripe() => WholeTests.Stripe();

    [Benchmark]
    public Task<string> WireMock() => WholeTests.WireMock();

    [Benchmark]
    public Task Readme() => ReadmeExample.WithSpecMockAsync();

    [Benchmark]
    public Task ReadmeWithMockHttp() => ReadmeExample.WithMockHttpAsync();

    internal static Task RunAsync(Report report)
    {
        var measured = Measured.Run<WholeTestBenchmarks>();
        var readme = measured.Microseconds(nameof(Readme));
        report.Add("A whole test, the README's example", "µs", readme, "MockHttp", measured.Microseconds(nameof(ReadmeWithMockHttp)));

        var typed = measured.Microseconds(nameof(Typed));
        var peer = measured.Microseconds(nameof(MockHttp));
        report.AtMost(1, "A whole test, typed route", "µs", typed, "MockHttp", peer);
        report.AtMost(1, "A whole test, string route", "µs", measured.Microseconds(nameof(Strings)), "MockHttp", peer);
        report.Add("A whole test, typed route", "µs", typed, "WireMock.Net", measured.Microseconds(nameof(WireMock)));
        if (WholeTests.HasStripe)
        {
            report.AtMost(1.2, "A whole test, Stripe's document", "µs", measured.Microseconds(nameof(Stripe)), "small document", typed);
        }
        else
        {
            report.Skip("A whole test, Stripe's document", "needs the corpus");
        }

        return Task.CompletedTask;
    }
}
