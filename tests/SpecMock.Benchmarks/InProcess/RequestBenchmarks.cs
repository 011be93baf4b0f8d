using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;
using RichardSzalay.MockHttp;

namespace SpecMock.Benchmarks;

/// <summary>One request through HttpClient, beside MockHttp doing the same work. Checks and history are on.</summary>
internal static class RequestBenchmarks
{
    private const string Json = """{"id":42,"name":"Ada"}""";
    private const string Origin = "https://shop.example.com/v1/";

    private const double ShareOfMockHttp = 0.6;
    private const double TimesBareHandler = 3;

    public static async Task RunAsync(Report report)
    {
        foreach (var stubs in new[] { 1, 100, 1000 })
        {
            await MeasureFixedReplyAsync(report, stubs);
        }

        await CompareAsync(report, "A choice between two stubs", ChoiceOfTwo());
        await CompareAsync(report, "A predicate", Predicate());
        await CompareAsync(report, "A checked POST with a computed reply", ComputedPost());
    }

    private static async Task MeasureFixedReplyAsync(Report report, int stubs)
    {
        var results = await Turns.MeasureAsync(FixedReplies(stubs));
        var bare = results[0];
        var mockHttp = results[1];
        var ours = results[2..];
        foreach (var (kind, result) in Enumerable.Zip(["typed routes", "string routes", "ids of one operation"], ours))
        {
            var work = $"A fixed reply, {kind}: {stubs}";
            report.AtMost(TimesBareHandler, work, "µs", result.Microseconds, "bare handler", bare.Microseconds);
            report.AtMost(ShareOfMockHttp, work, "µs", result.Microseconds, "MockHttp", mockHttp.Microseconds);
        }

        report.Add(
            $"Memory of a fixed reply, the most of those: {stubs}",
            "B",
            ours.Max(result => result.Bytes),
            "bare handler",
            bare.Bytes
        );
    }

    private static async Task CompareAsync(Report report, string work, (Func<Task> Ours, Func<Task> Peer) calls)
    {
        var results = await Turns.MeasureAsync(calls.Ours, calls.Peer);
        report.AtMost(ShareOfMockHttp, work, "µs", results[0].Microseconds, "MockHttp", results[1].Microseconds);
    }

    private static (Func<Task> Ours, Func<Task> Peer) ChoiceOfTwo()
    {
        var api = new ShopMock();
        api.Users.Get(Any.Value).Reply404(new() { Title = "No such user" });
        api.Users.Get(42).Reply(new ShopModels.User { Id = 42, Name = "Ada" });

        var peer = new MockHttpMessageHandler();
        peer.When(HttpMethod.Get, Origin + "users/42").Respond("application/json", Json);
        peer.When(HttpMethod.Get, Origin + "users/*")
            .Respond(HttpStatusCode.NotFound, "application/problem+json", """{"title":"No such user"}""");

        return (Get(api.CreateHandler(), "users/42"), Get(peer, "users/42"));
    }

    private static (Func<Task> Ours, Func<Task> Peer) Predicate()
    {
        const string Url = "users/42?tenant=acme";
        var api = new ShopMock();
        api.Users.Get(42).When(request => IsForTenant(request.Raw.Uri)).Reply(new ShopModels.User { Id = 42, Name = "Ada" });

        var peer = new MockHttpMessageHandler();
        peer.When(HttpMethod.Get, Origin + "users/42").With(request => IsForTenant(request.RequestUri!)).Respond("application/json", Json);

        return (Get(api.CreateHandler(), Url), Get(peer, Url));

        static bool IsForTenant(Uri url) => url.Query.EndsWith("=acme", StringComparison.Ordinal);
    }

    private static (Func<Task> Ours, Func<Task> Peer) ComputedPost()
    {
        var api = new ShopMock();
        api.Users.Post().Reply(request => new ShopModels.User { Id = 7, Name = request.Body.Name });

        var peer = new MockHttpMessageHandler();
        peer.When(HttpMethod.Post, Origin + "users").Respond(async request => PeerUsers.Created(await PeerUsers.ReadNameAsync(request)));

        return (Post(api.CreateHandler()), Post(peer));
    }

    /// <summary>A GET to the middle one of so many stubs: a bare handler, MockHttp, and then each kind of route.</summary>
    private static Func<Task>[] FixedReplies(int stubs)
    {
        var peer = new MockHttpMessageHandler();
        var many = new ManyMock(Origin);
        var plain = new HttpMock(Origin);
        var shop = new ShopMock();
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
            Get(new BareHandler(), url),
            Get(peer, url),
            Get(many.CreateHandler(), url),
            Get(plain.CreateHandler(), url),
            Get(shop.CreateHandler(), $"users/{(stubs / 2) + 1}"),
        ];
    }

    private static Func<Task> Get(HttpMessageHandler handler, string url) => Call(handler, http => http.GetAsync(url));

    private static Func<Task> Post(HttpMessageHandler handler) =>
        Call(handler, http => http.PostAsync("users", new StringContent("""{"name":"Lin"}""", Encoding.UTF8, "application/json")));

    private static Func<Task> Call(HttpMessageHandler handler, Func<HttpClient, Task<HttpResponseMessage>> send)
    {
        var http = new HttpClient(handler) { BaseAddress = new Uri(Origin) };
        return async () =>
        {
            using var response = await send(http);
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
