using System.Globalization;

namespace SpecMock;

/// <summary>A change to a reply as a whole: another status, or a failure.</summary>
internal sealed class WholeChange(MockChangeKind kind, int? status, string words, Func<MockReply, MockReply> apply)
    : ReplyChange(kind, status)
{
    private const string GatewayPage = "<html><head><title>502 Bad Gateway</title></head><body><h1>Bad Gateway</h1></body></html>";

    public override string Label =>
        Kind is MockChangeKind.Status or MockChangeKind.DeclaredError ? Status!.Value.ToString(CultureInfo.InvariantCulture) : "";

    public static IEnumerable<ReplyChange> OtherSuccesses(NotedCall call)
    {
        // A test that sets up an error is about that error.
        if (call.Reply.Status is < 200 or > 299)
        {
            yield break;
        }

        foreach (var response in OtherResponses(call).Where(response => response.Key[0] == '2'))
        {
            var status = call.Operation.Details.StatusOf(response);
            var words = $"status {status}, {AllowedBy(response.Position)}";
            if (IsValid(call.Reply.WithStatus(status), call.Operation))
            {
                yield return new WholeChange(MockChangeKind.Status, status, words, reply => WithStatus(reply, status));
                continue;
            }

            var example = Example(call, status);
            if (IsValid(example, call.Operation))
            {
                yield return new WholeChange(MockChangeKind.Status, status, words, _ => example);
            }
        }
    }

    public static IEnumerable<ReplyChange> Failures(NotedCall call)
    {
        foreach (var response in OtherResponses(call))
        {
            if (ErrorStatusOf(response, call.Operation.Details) is { } status)
            {
                var words = $"status {status}, {AllowedBy(response.Position)}";
                yield return new WholeChange(MockChangeKind.DeclaredError, status, words, _ => Example(call, status));
            }
        }

        // No wait is asked for, so that a client which honours Retry-After does not slow the test.
        yield return new WholeChange(MockChangeKind.TooManyRequests, 429, "status 429 with no body", _ =>
            MockReply.Fail(429, retryAfter: TimeSpan.Zero)
        );
        yield return new WholeChange(MockChangeKind.Unavailable, 503, "status 503 with no body", _ =>
            MockReply.Fail(503, retryAfter: TimeSpan.Zero)
        );
        yield return new WholeChange(MockChangeKind.BadGateway, 502, "status 502 with a page of HTML", _ =>
            MockReply.Fail(502, GatewayPage)
        );
        yield return new WholeChange(MockChangeKind.ConnectionReset, null, "the connection reset before the reply", _ =>
            MockReply.Fail(NetworkFault.ConnectionReset)
        );

        var hasBody = call.Reply.Content.Length > 0 || call.Reply.Chunks is not null;
        if (hasBody && ReplyCheck.CanHaveBody(call.Operation, call.Reply.Status))
        {
            yield return new WholeChange(MockChangeKind.CutOff, call.Reply.Status, "the body cut off", CutOff);
        }
    }

    public override string Describe() => words;

    public override MockReply ApplyTo(MockReply reply) => apply(reply);

    private static IEnumerable<Response> OtherResponses(NotedCall call)
    {
        var details = call.Operation.Details;
        var own = details.FindResponse(call.Reply.Status);
        return details.Responses.Where(response => response != own);
    }

    /// <summary>Null for a response that is no error. A default one is, unless it is all that describes success.</summary>
    private static int? ErrorStatusOf(Response response, OperationDetails details)
    {
        if (!response.IsDefault)
        {
            return response.Status >= 400 ? details.StatusOf(response) : null;
        }

        var serverErrorsFirst = Enumerable.Range(500, 100).Concat(Enumerable.Range(400, 100));
        var covered = serverErrorsFirst.Where(status => details.FindResponse(status) == response);
        return response == details.MainResponse ? null : covered.Cast<int?>().FirstOrDefault();
    }

    private static MockReply Example(NotedCall call, int status)
    {
        var example = ExampleReplies.For(call.Operation, status, call.Request.Header("Accept"));
        return ReplyCheck.CanHaveBody(call.Operation, status) ? example : ReplyBodies.Replace(example, [], contentType: null);
    }

    private static MockReply WithStatus(MockReply reply, int status) =>
        reply.WithStatus(status).WithRawHeaders(reply.HeaderFields, reason: null);

    private static bool IsValid(MockReply reply, Operation operation) =>
        ReplyViolations.Find(reply, operation, isComplete: true, Leniency.None).Count == 0;

    // A stream's length is not known, so it ends after its first byte.
    private static MockReply CutOff(MockReply reply) => reply.CutOffAfter(reply.Chunks is null ? reply.Content.Length / 2 : 1);
}
