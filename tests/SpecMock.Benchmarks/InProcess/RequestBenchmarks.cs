using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;
using RichardSzalay.MockHttp;

namespace SpecMock.Benchmarks;

/// <summary>
/// One GET with a small fixed JSON reply through HttpClient, to the middle one of so many stubs. Checks and history are on.
/// </summary>
internal static class RequestBenchmarks
{
    private const string Json = """{"id":42,"name":"Ada"}""";
    private const string Origin = "https://shop.example.com/v1/";

    public static async Task RunAsync(Report report)
    {
        foreach (var stubs in new[] { 1, 100, 1000 })
        {
            var results = await Turns.MeasureAsync(Calls(stubs));
            var (bare, mockHttp) = (results[0], results[1]);
            foreach (var (kind, result) in Enumerable.Zip(["typed routes", "string routes", "ids of one operation"], results[2..]))
            {
                report.AtMost(2, $"One GET, {kind}: {stubs}", "µs", result.Microseconds, "bare handler", bare.Microseconds);
            }

            report.AtMost(
                2,
                $"Memory of one GET, the most of those: {stubs}",
                "B",
                results[2..].Max(result => result.Bytes),
                "bare handler",
                bare.Bytes
            );
            report.Add($"One GET, string routes: {stubs}", "µs", results[3].Microseconds, "MockHttp", mockHttp.Microseconds);
        }
    }

    private static Func<Task>[] Calls(int stubs)
    {
        var (peer, many, plain, shop) = (new MockHttpMessageHandler(), new ManyMock(Origin), new HttpMock(Origin), new ShopMock());
        for (var i = 0; i < stubs; i++)
        {
            dynamic path = typeof(ManyMock).GetProperty($"R{i:000}")!.GetValue(many)!;
            path.Get((Matcher<long>)42L).Reply(JsonNode.Parse(Json));
            peer.When(HttpMethod.Get, $"{Origin}r{i:000}/*").Respond("application/json", Json);
            plain.OnGet($"/r{i:000}/:id").ReplyJson(200, Json);
            shop.Users.Get(i + 1).Reply(new ShopModels.User { Id = 42, Name = "Ada" });
        }

        var url = $"r{stubs / 2:000}/42";
        return
        [
            Call(new BareHandler(), url),
            Call(peer, url),
            Call(many.CreateHandler(), url),
            Call(plain.CreateHandler(), url),
            Call(shop.CreateHandler(), $"users/{(stubs / 2) + 1}"),
        ];
    }

    private static Func<Task> Call(HttpMessageHandler handler, string url)
    {
        var http = new HttpClient(handler) { BaseAddress = new Uri(Origin) };
        return async () =>
        {
            using var response = await http.GetAsync(url);
            await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        };
    }

    private sealed class BareHandler : HttpMessageHandler
    {
        private static readonly byte[] Body = Encoding.UTF8.GetBytes(Json);

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(
                new HttpResponseMessage
                {
                    RequestMessage = request,
                    Content = new ByteArrayContent(Body) { Headers = { ContentType = new MediaTypeHeaderValue("application/json") } },
                }
            );
    }
}
