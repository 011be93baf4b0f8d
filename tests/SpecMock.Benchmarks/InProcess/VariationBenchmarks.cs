using System.Diagnostics;
using System.Text.Json.Nodes;
using SpecMock.OpenApi;

namespace SpecMock.Benchmarks;

/// <summary>Every variation of a Stripe customer, beside as many calls that compute that reply.</summary>
internal static class VariationBenchmarks
{
    private const string Work = "The variations of a Stripe customer";
    private const string Url = "https://api.stripe.com/v1/customers/cus_1";
    private const int WarmUpRounds = 20;
    private const int Rounds = 21;

    private static readonly MockVariationOptions NoLimits = new() { MaxDepth = int.MaxValue, MaxRuns = int.MaxValue };

    public static async Task RunAsync(Report report)
    {
        if (!Repository.HasCorpus)
        {
            report.Skip(Work, "needs the corpus");
            return;
        }

        using var api = await MockOfCustomerAsync();
        using var http = api.CreateClient();
        var varying = new List<double>();
        var calling = new List<double>();
        var runs = 0;
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            var start = Stopwatch.GetTimestamp();
            var result = await api.VaryAsync(_ => http.GetStringAsync(Url), MockVariations.Allowed | MockVariations.Future, NoLimits);
            varying.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);

            runs = result.Ran + 1;
            calling.Add(await TimeCallsAsync(http, runs));
            api.ClearCalls();
        }

        var calls = Report.Median(calling[WarmUpRounds..]);
        report.AtMost(3, Work, "ms", Report.Median(varying[WarmUpRounds..]), $"{runs:N0} computed replies", calls);
        report.Add("The same, the first time in a process", "ms", varying[0], $"{runs:N0} computed replies", calling[0]);
    }

    private static async Task<double> TimeCallsAsync(HttpClient http, int count)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < count; i++)
        {
            await http.GetStringAsync(Url);
        }

        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    // Read now, since only a Release build compiles the mock of customers.
    private static async Task<HttpMock> MockOfCustomerAsync()
    {
        var read = DocumentReader.Read(Repository.Corpus("real/stripe.yaml"), File.ReadAllText, new ReadOptions(), CancellationToken.None);
        var api = HostedEngine.CreateMock(new MockDocument(read.Contract!, "stripe.yaml"), new MockOptions(), Advice.ForCode);
        api.ReplyWithExamples();
        using var http = api.CreateClient();
        var customer = JsonNode.Parse(await http.GetStringAsync(Url));
        api.Reset();
        api.OnGet(Url).Reply(_ => MockReply.Of(200, customer));
        return api;
    }
}
