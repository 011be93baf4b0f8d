using System.Reflection;
using Depot;

namespace SpecMock.AspNetCore.Tests;

/// <summary>Sends each request to the service and to every mock, and collects where they differ other than as expected.</summary>
internal sealed class Judge(DepotService service)
{
    private readonly List<string> faults = [];
    private int taken;
    private int refused;

    public async Task HearAsync(Request request, IReadOnlyDictionary<string, Difference>? expected = null, string? label = null)
    {
        service.Bound = null;
        using var response = await service.Client.SendAsync(request.ToMessage());
        var bound = service.Bound is null ? null : Leaves.OfService(service.Bound);
        var reply = await ToReplyAsync(response);
        taken += bound is null ? 0 : 1;
        refused += bound is null ? 1 : 0;

        var surprises = new List<(string Document, string Text)>();
        foreach (var document in Mocks.Documents)
        {
            var difference = await FindDifferenceAsync(document, request, bound, reply);
            if (difference is not null != (expected?.ContainsKey(document) == true))
            {
                surprises.Add((document, difference ?? "it agrees, though a difference is listed"));
            }
        }

        if (surprises.Count > 0)
        {
            var lines = surprises.GroupBy(surprise => surprise.Text, surprise => surprise.Document);
            faults.Add(label + request + string.Concat(lines.Select(line => $"\n    {string.Join(' ', line)}: {line.Key}")));
        }
    }

    public void AssertAgreement()
    {
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(taken > 0 && refused > 0, "Agreement means little unless the service took some requests and refused others.");
    }

    private static async Task<MockReply> ToReplyAsync(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        var type = response.Content.Headers.ContentType?.ToString();
        return type is null ? MockReply.Of(status) : MockReply.Bytes(status, await response.Content.ReadAsByteArrayAsync(), type);
    }

    /// <summary>A mock must refuse what the service refused. What it took, the mock must bind alike and be able to answer alike.</summary>
    private static async Task<string?> FindDifferenceAsync(string document, Request request, Leaves? bound, MockReply reply)
    {
        using var mock = Mocks.Create(document);
        using var http = mock.CreateClient();
        mock.OnAny("/**").Reply(reply);
        var error = await Record.ExceptionAsync(() => http.SendAsync(request.ToMessage()));
        var received = Assert.Single(mock.Calls()).Request;
        var violation = error is null ? null : Assert.IsType<ContractViolationException>(error);
        var isRefused = received.Operation is null || violation is { IsInRequest: true };
        if (bound is null)
        {
            return isRefused ? null : $"only the service refuses it, with {reply.Status}";
        }

        if (isRefused)
        {
            return "only the mock refuses it: " + (violation?.Violations[0].ToString() ?? "no operation");
        }

        return violation is null ? CompareBound(bound, mock, received) : $"the mock cannot send the reply: {violation.Violations[0]}";
    }

    private static string? CompareBound(Leaves bound, HttpMock mock, MockRequest received)
    {
        try
        {
            return BoundValues.FindDifference(bound, Leaves.OfMock(Mocks.Typed(mock, received)));
        }
        catch (TargetInvocationException error)
        {
            return "the typed request cannot be read: " + error.InnerException!.Message;
        }
    }
}
