using System.Globalization;

namespace SpecMock.Generator.Tests;

/// <summary>Replays what real services took and sent against mocks with default settings. docs/profiles.md states these figures.</summary>
public sealed class TrafficTests
{
    private const double LeastShare = 0.95;

    [CorpusTheory]
    [InlineData("aspnet-orders/openapi-microsoft.json", "takes 66 of 66, refuses 4 of 4, sends 59 of 59")]
    [InlineData("aspnet-orders/openapi-swashbuckle.json", "takes 66 of 66, refuses 4 of 4, sends 59 of 59")]
    [InlineData("alertmanager/openapi.yaml", "takes 28 of 29, refuses 0 of 0, sends 32 of 32")]
    public async Task A_mock_takes_and_sends_what_the_service_did(string document, string figures)
    {
        var path = Repository.PathOf("../shared/traffic/" + document);
        var compiled = new Compiled(new TestProject().WithFileFromDisk(path));
        var exchanges = Exchange.ReadAll(Path.Combine(Path.GetDirectoryName(path)!, "exchanges.jsonl"));
        var taken = new Tally();
        var refused = new Tally();
        var sent = new Tally();

        foreach (var exchange in exchanges)
        {
            var request = await ReplayAsync(compiled, exchange, new MockOptions { CheckReplies = false });
            if (exchange.MustRefuse)
            {
                refused.Add(exchange, request.Exception is ContractViolationException ? null : "It was not refused.");
            }
            else if (exchange.Status is not (400 or 422))
            {
                taken.Add(exchange, request.Request.Operation is null ? "It reached no operation." : request.Exception?.Message);
            }

            if (request.Request.Operation?.Statuses.Contains(exchange.Status.ToString(CultureInfo.InvariantCulture)) == true)
            {
                var reply = await ReplayAsync(compiled, exchange, new MockOptions { CheckRequests = false });
                sent.Add(exchange, reply.Exception?.Message);
            }
        }

        var found = $"takes {taken}, refuses {refused}, sends {sent}";
        var report = string.Join('\n', [found, .. taken.Faults, .. refused.Faults, .. sent.Faults]);
        Assert.True(taken.Share >= LeastShare && sent.Share >= LeastShare && refused.Faults.Count == 0, report);
        Assert.True(found == figures, report);
    }

    /// <summary>The options turn off one direction's check, so that a fault in it cannot hide the other's.</summary>
    private static async Task<MockCall> ReplayAsync(Compiled compiled, Exchange exchange, MockOptions options)
    {
        using var mock = compiled.NewMock(options: options);
        using var http = mock.CreateClient();
        using var request = exchange.ToRequest(http.BaseAddress!);
        mock.OnAny("/**").Reply(exchange.ToReply());
        await Record.ExceptionAsync(() => http.SendAsync(request));
        return Assert.Single(mock.Calls());
    }

    private sealed class Tally
    {
        private int count;

        public List<string> Faults { get; } = [];

        public double Share => 1 - ((double)Faults.Count / count);

        public void Add(Exchange exchange, string? fault)
        {
            count++;
            if (fault is not null)
            {
                Faults.Add($"{exchange}: {fault}");
            }
        }

        public override string ToString() => $"{count - Faults.Count} of {count}";
    }
}
