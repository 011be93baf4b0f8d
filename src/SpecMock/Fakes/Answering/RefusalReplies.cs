using System.Net;

namespace SpecMock;

/// <summary>Makes the reply to a request that a fake refuses, with the error body that the operation declares.</summary>
internal static class RefusalReplies
{
    public static MockReply For(FakeRefusal refusal, FakeOperation operation, MockRequest request)
    {
        var status = refusal.Status;
        var details = operation.Operation.Details;
        var response = details.FindResponse(status);

        // The limit is the fake's own, so its message must get through whatever the document declares.
        if (response is null || response == operation.Reply.Response || status == FakeRefusal.Full)
        {
            return Undeclared(refusal);
        }

        if (ReplyHabits.HasDefaultProblem(response, details.Habits))
        {
            return MockReply.Of(status);
        }

        var example = ExampleReplies.For(operation.Operation, status);
        var media = ItemBodies.JsonOf(response);
        var shape = media is null ? null : ValueShape.Of(media);
        var isShownByDocument = response.IsExact && media?.Examples.Count > 0;
        if (shape is null || shape.Members.Count == 0 || isShownByDocument)
        {
            return example;
        }

        var body = new ValueFitter(request.Leniency).Fit(Describe(refusal, shape, depth: 0), shape);
        return example.WithContent(Charsets.FromUtf8(WireJson.ToUtf8(body), media!.ConcreteName), media.ConcreteName, isNegotiable: true);
    }

    private static MockReply Undeclared(FakeRefusal refusal)
    {
        var problem = new JsonObject
        {
            ["title"] = TitleOf(refusal.Status),
            ["status"] = refusal.Status,
            ["detail"] = refusal.Message,
        };
        return new MockReply(refusal.Status, WireJson.ToUtf8(problem), MediaTypes.Problem).Unchecked();
    }

    private static string? TitleOf(int status)
    {
        using var response = new HttpResponseMessage((HttpStatusCode)status);
        return response.ReasonPhrase;
    }

    private static JsonObject Describe(FakeRefusal refusal, ValueShape shape, int depth)
    {
        var body = new JsonObject();
        foreach (var member in shape.Members)
        {
            if (ValueFor(member, refusal, depth) is { } value)
            {
                body[member.Name] = value;
            }
        }

        return body;
    }

    private static JsonNode? ValueFor(ValueShape member, FakeRefusal refusal, int depth)
    {
        var holdsErrors = depth == 0 && member.PlainName is "error" or "errors";
        if (holdsErrors && member.Members.Count > 0)
        {
            return Describe(refusal, member, depth + 1);
        }

        if (holdsErrors && member.IsList)
        {
            return new JsonArray(member.Element.Members.Count > 0 ? Describe(refusal, member.Element, depth + 1) : refusal.Message);
        }

        return member.PlainName switch
        {
            "status" or "statuscode" or "httpstatus" or "code" when member.IsNumber => refusal.Status,
            "title" => TitleOf(refusal.Status),
            "message" or "msg" or "detail" or "description" or "error" or "errormessage" or "errordescription" => refusal.Message,
            "ok" or "success" => false,
            _ => null,
        };
    }
}
