using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace SpecMock.Benchmarks;

/// <summary>Requests a second from wrk with 16 connections, to servers on loopback that run in processes of their own.</summary>
internal static partial class Sockets
{
    private const string Work = "Requests a second over a socket";
    private const int MaxRounds = 20;

    /// <summary>Prints the URL to load, then the live heap's size for each line that it reads.</summary>
    public static async Task RunChildAsync(string server)
    {
        if (server == "kestrel")
        {
            var builder = WebApplication.CreateEmptyBuilder(new());
            builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
            await using var app = builder.Build();
            var body = """{"id":42,"name":"Ada"}"""u8.ToArray();
            app.Run(context =>
            {
                (context.Response.ContentType, context.Response.ContentLength) = ("application/json", body.Length);
                return context.Response.Body.WriteAsync(body).AsTask();
            });
            await app.StartAsync();
            Answer(new Uri(app.Urls.Single()));
            return;
        }

        using var api = new ShopMock(new MockOptions { MaxCalls = 1000 });
        api.Users.Get(42).Reply(new ShopModels.User { Id = 42, Name = "Ada" });
        await using var served = await api.ServeAsync();
        Answer(served.BaseAddress);

        static void Answer(Uri address)
        {
            Console.WriteLine(new Uri(address, "/v1/users/42"));
            while (Console.ReadLine() is not null)
            {
                Console.WriteLine(GC.GetTotalMemory(forceFullCollection: true));
            }
        }
    }

    public static async Task RunAsync(Report report)
    {
        if (!Programs.IsOnPath("wrk"))
        {
            report.Skip(Work, "needs wrk");
            return;
        }

        await using var ours = await Server.StartAsync("specmock");
        await using var bare = await Server.StartAsync("kestrel");
        var (before, ourRates, bareRates, requests) = (await ours.HeapAsync(), new List<double>(), new List<double>(), 0.0);
        while (ourRates.Count < 5 || (requests < 1_000_000 && ourRates.Count < MaxRounds))
        {
            var (count, rate) = await ours.LoadAsync();
            requests += count;
            ourRates.Add(rate);
            bareRates.Add((await bare.LoadAsync()).Rate);
        }

        report.AtLeast(0.7, Work, "/s", Report.Median(ourRates), "bare Kestrel", Report.Median(bareRates));
        report.AtMost(1.2, $"Live heap after {requests:N0} more requests", "MB", await ours.HeapAsync(), "before", before);
    }

    [GeneratedRegex(@"(?<count>\d+) requests in .*Requests/sec: +(?<rate>[\d.]+)", RegexOptions.Singleline)]
    private static partial Regex WrkResult();

    private sealed class Server(Process process, string url) : IAsyncDisposable
    {
        public static async Task<Server> StartAsync(string kind)
        {
            var process = Process.Start(
                new ProcessStartInfo(Environment.ProcessPath!, ["--serve", kind])
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                }
            )!;
            var server = new Server(process, (await process.StandardOutput.ReadLineAsync())!);

            // Until the runtime has optimised the hot path.
            await server.LoadAsync();
            await server.LoadAsync();
            return server;
        }

        public async Task<(double Count, double Rate)> LoadAsync()
        {
            var output = (await Command.RunAsync("wrk", ".", ["-t1", "-c16", "-d4s", url])).Succeeded();
            Assert.DoesNotContain("Non-2xx", output);
            var result = WrkResult().Match(output).Groups;
            return (
                double.Parse(result["count"].Value, CultureInfo.InvariantCulture),
                double.Parse(result["rate"].Value, CultureInfo.InvariantCulture)
            );
        }

        public async Task<double> HeapAsync()
        {
            await process.StandardInput.WriteLineAsync();
            return double.Parse((await process.StandardOutput.ReadLineAsync())!, CultureInfo.InvariantCulture) / 1e6;
        }

        public async ValueTask DisposeAsync()
        {
            process.StandardInput.Close();
            await process.WaitForExitAsync();
            process.Dispose();
        }
    }
}
