using System.Diagnostics;
using System.Globalization;

namespace SpecMock.Benchmarks;

/// <summary>The first whole test of a new process, which pays for loading and compiling the library.</summary>
internal static class FirstTest
{
    private const int Rounds = 15;

    public static async Task RunChildAsync(string mock)
    {
        var test = typeof(WholeTests).GetMethod(mock)!.CreateDelegate<Func<Task<string>>>();
        var start = Stopwatch.GetTimestamp();
        await test();
        Console.Write(Stopwatch.GetElapsedTime(start).TotalMilliseconds.ToString(CultureInfo.InvariantCulture));
    }

    public static async Task RunAsync(Report report)
    {
        string[] mocks =
        [
            nameof(WholeTests.MockHttp),
            nameof(WholeTests.WireMock),
            nameof(WholeTests.Strings),
            nameof(WholeTests.Typed),
            nameof(WholeTests.Stripe),
        ];
        var times = mocks.ToDictionary(mock => mock, _ => new List<double>());

        // In turns, so that a busy moment slows all alike.
        foreach (var mock in Enumerable.Repeat(mocks, Rounds).SelectMany(round => round))
        {
            times[mock]
                .Add(
                    double.Parse(
                        (await Command.RunAsync(Environment.ProcessPath!, ".", ["--first-test", mock])).Succeeded(),
                        CultureInfo.InvariantCulture
                    )
                );
        }

        var median = times.ToDictionary(pair => pair.Key, pair => Report.Median(pair.Value));
        report.AtMost(
            2,
            "First test in a process, string route",
            "ms",
            median[nameof(WholeTests.Strings)],
            "MockHttp",
            median[nameof(WholeTests.MockHttp)]
        );
        report.AtMost(
            2,
            "First test in a process, typed route",
            "ms",
            median[nameof(WholeTests.Typed)],
            "MockHttp",
            median[nameof(WholeTests.MockHttp)]
        );
        if (WholeTests.HasStripe)
        {
            report.AtMost(
                2,
                "First test in a process, Stripe's document",
                "ms",
                median[nameof(WholeTests.Stripe)],
                "MockHttp",
                median[nameof(WholeTests.MockHttp)]
            );
            report.AtMost(
                1.1,
                "First test in a process, Stripe's document",
                "ms",
                median[nameof(WholeTests.Stripe)],
                "small document",
                median[nameof(WholeTests.Typed)]
            );
        }

        report.Add(
            "First test in a process, typed route",
            "ms",
            median[nameof(WholeTests.Typed)],
            "WireMock.Net",
            median[nameof(WholeTests.WireMock)]
        );
    }
}
