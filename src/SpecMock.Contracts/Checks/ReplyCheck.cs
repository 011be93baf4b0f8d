using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>Checks a reply against its operation.</summary>
internal static class ReplyCheck
{
    /// <summary>Checks the status, the media type and the body. A null body is a stream that has not been read.</summary>
    public static IReadOnlyList<Violation> Content(Operation operation, int status, string? contentType, byte[]? body, Leniency leniency)
    {
        var findings = new Findings(Direction.Response, leniency);
        var details = operation.Details;
        var habits = details.Habits | leniency.Habits;
        if (ReplyHabits.MaySendAnything(details, habits))
        {
            return findings.Result;
        }

        if (details.FindResponse(status) is { } response)
        {
            CheckContent(
                response,
                ReplyHabits.ContentOf(response, habits),
                contentType,
                body,
                CanHaveBody(operation, status),
                habits,
                ref findings
            );
        }
        else
        {
            var sent = status.ToString(CultureInfo.InvariantCulture);
            findings.Add(MessagePart.Status, RuleNames.Status, "must be " + DeclaredStatuses(details), details.Position, sent);
        }

        return findings.Result;
    }

    /// <summary>Checks the declared headers; that the required ones are there only once the reply is complete.</summary>
    /// <remarks>A reply whose <paramref name="bodyLength"/> is known is sent with a Content-Length.</remarks>
    public static IReadOnlyList<Violation> Headers(
        Operation operation,
        int status,
        IReadOnlyList<Field> headers,
        int? bodyLength,
        bool isComplete,
        Leniency leniency
    )
    {
        var findings = new Findings(Direction.Response, leniency);
        var declared = operation.Details.FindResponse(status)?.Headers ?? [];
        for (var i = 0; i < declared.Count; i++)
        {
            var header = declared[i];
            var text = headers.Header(header.Name) ?? AddedInSending(header.Name, bodyLength);
            var isPresent = ParameterValues.TryReadHeader(text, header, out var value);
            if (isPresent || isComplete)
            {
                findings.CheckParameter(header, isPresent, value);
            }
        }

        return findings.Result;
    }

    /// <summary>RFC 9110 forbids a body on these, whatever the document declares.</summary>
    public static bool CanHaveBody(Operation operation, int status) =>
        operation.Method != "HEAD" && status is >= 200 and not (204 or 205 or 304);

    public static string DeclaredStatuses(OperationDetails operation) =>
        operation.Responses.Count == 1
            ? operation.Responses[0].Key
            : "one of " + string.Join(", ", operation.Responses.Select(response => response.Key));

    private static string? AddedInSending(string name, int? bodyLength) =>
        name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase) ? bodyLength?.ToString(CultureInfo.InvariantCulture) : null;

    private static void CheckContent(
        Response response,
        IReadOnlyList<MediaType> declared,
        string? contentType,
        byte[]? body,
        bool canHaveBody,
        Habits habits,
        ref Findings findings
    )
    {
        var isEmpty = body is { Length: 0 };
        if (declared.Count == 0)
        {
            if (!isEmpty)
            {
                findings.Add(
                    MessagePart.Body,
                    RuleNames.Body,
                    $"must be absent, since response {response.Key} declares none",
                    response.Position
                );
            }
        }
        else if (isEmpty && contentType is null)
        {
            if (canHaveBody && !ReplyHabits.HasDefaultProblem(response, habits))
            {
                var message = $"is missing; response {response.Key} declares {response.Content[0].Name}";
                findings.Add(MessagePart.Body, RuleNames.Body, message, response.Content[0].Position);
            }
        }
        else if (DeclaredMedia.Of(declared, contentType, findings.Leniency) is not { } media)
        {
            BodyCheck.AddWrongMediaType(declared, contentType, ref findings);
        }
        else if (body is not null && (canHaveBody || !isEmpty))
        {
            BodyCheck.RunOnReply(media, contentType, body, ref findings);
        }
    }
}
