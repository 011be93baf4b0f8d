using SpecMock.Benchmarks;

if (args is ["--first-test", var mock])
{
    await FirstTest.RunChildAsync(mock);
    return 0;
}

if (args is ["--serve", var server])
{
    await Sockets.RunChildAsync(server);
    return 0;
}

(string Name, Func<Report, Task> Run)[] parts =
[
    ("requests", RequestBenchmarks.RunAsync),
    ("tests", WholeTestBenchmarks.RunAsync),
    ("first", FirstTest.RunAsync),
    ("validation", ValidationBenchmarks.RunAsync),
    ("growth", GrowthBenchmarks.RunAsync),
    ("fake", FakeBenchmarks.RunAsync),
    ("variations", VariationBenchmarks.RunAsync),
    ("socket", Sockets.RunAsync),
    ("large", LargeRequests.RunAsync),
    ("build", Builds.RunAsync),
    ("documents", LargeDocuments.RunAsync),
];

if (args.Except(parts.Select(part => part.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no part '{unknown}'. Name any of {string.Join(", ", parts.Select(part => part.Name))}, or none for all."
    );
    return 1;
}

var report = new Report();
foreach (var (name, run) in parts.Where(part => args.Length == 0 || args.Contains(part.Name)))
{
    Console.Error.WriteLine($"Measuring {name}...");
    await run(report);
}

Console.Write(report);
return 0;
