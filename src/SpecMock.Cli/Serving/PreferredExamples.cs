using System.Security.Cryptography;
using System.Text;

namespace SpecMock.Cli;

/// <summary>Answers from the document's examples, as the request's <see cref="Preferences"/> ask.</summary>
internal sealed class PreferredExamples(HostedEngine engine)
{
    private const string Title = "The Prefer header cannot be met";

    private readonly ExampleAnswers answers = new();

    public MockReply Answer(MockRequest request)
    {
        var operation = request.Target!;
        var wanted = new Preferences(request);
        if (wanted.Code is not null && wanted.Status is null)
        {
            return Problems.Create(422, Title, $"The code must be a status from 200 to 599, but is '{wanted.Code}'.");
        }

        if (wanted.Dynamic is not (null or "true" or "false"))
        {
            return Problems.Create(422, Title, $"'dynamic' must be true or false, but is '{wanted.Dynamic}'.");
        }

        var isDeclared = wanted.Status is not { } status || operation.Details.FindResponse(status) is not null;
        var reply = isDeclared ? Declared(request, wanted) : Undeclared(request, wanted.Status!.Value);
        return Refusals.WithChallenges(reply, operation);
    }

    private static MockReply Undeclared(MockRequest request, int status)
    {
        var operation = request.Target!;
        var violations = ReplyCheck.Content(operation, status, contentType: null, body: [], request.Leniency);
        if (violations.Count == 0)
        {
            return MockReply.Of(status);
        }

        var declared = ReplyCheck.DeclaredStatuses(operation.Details);
        return Problems.Create(
            404,
            Title,
            $"{operation} has no response {status}; the code must be {declared}{violations[0].WayPastInTool()}"
        );
    }

    // Where no value can satisfy a schema, the nearest one serves a front end better than an error would. So none is checked.
    private MockReply Declared(MockRequest request, Preferences wanted)
    {
        var operation = request.Target!;
        var accept = request.Header("Accept");
        if (wanted.Example is not { } name)
        {
            var example = answers.Answer(operation, wanted.Status, accept, request.Uri, request.Body);
            return (wanted.Dynamic == "true" ? VariedExamples.Vary(example, operation, RandomFor(wanted.Seed)) : example).Unchecked();
        }

        if (ExampleReplies.Named(operation, name, wanted.Status, accept, request.Uri) is { } named)
        {
            return named.Unchecked();
        }

        var forStatus = wanted.Status is null ? "" : $" for {wanted.Status}";
        return Problems.Create(404, Title, $"{operation} has no example '{name}'{forStatus}. {ExampleReplies.DescribeNames(operation)}");
    }

    private Random RandomFor(string? seed) =>
        new(seed is null ? (int)(engine.NextRandom() * int.MaxValue) : BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(seed))));
}
