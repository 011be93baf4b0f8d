using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Planner;

namespace SpecMock.AspNetCore.Tests;

/// <summary>Sends the same random requests to a real service and to the fake of its document, and compares every reply.</summary>
public sealed class FakeTests
{
    private const int Steps = 400;

    private static readonly string?[] Owners = ["ada", "lin", null];

    private readonly SetClock clock = new();

    [Fact]
    public async Task The_document_is_what_the_service_writes()
    {
        await using var service = await PlannerService.StartAsync(clock);

        DocumentTests.AssertIsOnDisk("planner.json", await service.WriteDocumentAsync());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task The_fake_answers_as_the_service_does(int seed)
    {
        await using var service = await PlannerService.StartAsync(clock);
        using var real = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = service.Address };
        using var api = new PlannerMock(new MockOptions { TimeProvider = clock });
        using var fake = api.CreateClient();
        api.ReplyWithState();
        var random = new Random(seed);
        var outcomes = new HashSet<string>();

        for (var step = 0; step < Steps; step++)
        {
            clock.Now += TimeSpan.FromSeconds(1);
            var request = NextRequest(random, step);
            var expected = await SendAsync(real, request);
            Assert.Equal($"{step} {request}: {expected}", $"{step} {request}: {await SendAsync(fake, request)}");
            outcomes.Add($"{request.Method} {expected[..3]}");
        }

        // Each of the five methods both worked and missed.
        Assert.Equal(10, outcomes.Count);
        api.Verify();
    }

    private static Step NextRequest(Random random, int step)
    {
        var project = $"projects/{random.Next(1, 4 + (step / 40))}";
        var chore = $"{project}/chores/{random.Next(1, 3 + (step / 20))}";
        var text = $"text {step}";
        var owner = Owners[random.Next(Owners.Length)];
        var flag = random.Next(2) == 0;
        object input = flag
            ? new
            {
                name = text,
                owner,
                priority = random.Next(9),
            }
            : new { Name = text, Owner = owner };
        object[] patch =
        [
            new
            {
                op = "replace",
                path = "/Done",
                value = flag,
            },
            new
            {
                op = "add",
                path = "/tags/-",
                value = text,
            },
        ];
        return random.Next(100) switch
        {
            < 8 => new("POST", "projects", input),
            < 14 => new("GET", project),
            < 20 => new("PUT", project, input),
            < 22 => new("DELETE", project),
            < 28 => new("GET", $"projects?page={random.Next(1, 4)}&pageSize={random.Next(1, 6)}"),
            < 32 => new("GET", owner is null ? "projects" : $"Projects?Owner={owner}"),
            < 47 => new("POST", project + "/chores", new Chore { Title = text, Done = flag }),
            < 53 => new("GET", $"{project}/chores?skip={random.Next(3)}&take={random.Next(1, 4)}"),
            < 58 => new("GET", $"{project}/chores?done={flag}"),
            < 70 => new("GET", chore),
            < 90 => new("PATCH", chore, patch),
            _ => new("DELETE", chore),
        };
    }

    private static async Task<string> SendAsync(HttpClient http, Step step)
    {
        using var request = new HttpRequestMessage(new HttpMethod(step.Method), step.Url);
        var mediaType = step.Method == "PATCH" ? "application/json-patch+json" : "application/json";
        request.Content = step.Body is null ? null : JsonContent.Create(step.Body, step.Body.GetType(), new(mediaType));
        using var response = await http.SendAsync(request);
        var location = response.Headers.Location is { } url ? new Uri(http.BaseAddress!, url).AbsolutePath : null;

        // UTC has two spellings.
        var body = (await response.Content.ReadAsStringAsync()).Replace("+00:00", "Z", StringComparison.Ordinal);
        return $"{(int)response.StatusCode} {location} {(body.Length == 0 ? "" : JsonNode.Parse(body)!.ToJsonString())}";
    }

    private sealed record Step(string Method, string Url, object? Body = null);

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = new(2030, 1, 2, 3, 4, 5, TimeSpan.Zero);

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
