using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>Checks a reply against its operation.</summary>
internal static class ReplyCheck
{
    /// <summary>Checks the status, the media type and the body. A null body is a stream that has not been read.</summary>
    public static IReadOnlyList<Violation> Content(Operation operation, int status, string? contentType, byte[]? body)
    {
        var findings = new Findings(Direction.Response);
        var details = operation.Details;
        var isEmpty = body is { Length: 0 };
        if (details.FindResponse(status) is not { } response)
        {
            // OpenAPI 3.1 lets an operation leave its responses unsaid.
            if (details.Responses.Count > 0)
            {
                findings.Add(
                    MessagePart.Status,
                    "status",
                    "must be " + DeclaredStatuses(details),
                    details.Position,
                    status.ToString(CultureInfo.InvariantCulture)
                );
            }
        }
        else if (response.Content.Count == 0)
        {
            if (!isEmpty)
            {
                findings.Add(MessagePart.Body, "body", $"must be absent, since response {response.Key} declares none", response.Position);
            }
        }
        else if (!isEmpty || contentType is not null)
        {
            findings.CheckContent(response.Content, contentType, isEmpty && !CanHaveBody(operation, status) ? null : body);
        }
        else if (CanHaveBody(operation, status))
        {
            findings.Add(
                MessagePart.Body,
                "body",
                $"is missing; response {response.Key} declares {response.Content[0].Name}",
                response.Content[0].Position
            );
        }

        return findings.Result;
    }

    /// <summary>Checks the declared headers; that the required ones are there only once the reply is complete.</summary>
    public static IReadOnlyList<Violation> Headers(Operation operation, int status, IReadOnlyList<Field> headers, bool isComplete)
    {
        var findings = new Findings(Direction.Response);
        foreach (var header in operation.Details.FindResponse(status)?.Headers ?? [])
        {
            if (ParameterValues.TryReadHeader(headers, header, out var value) is var isPresent && (isPresent || isComplete))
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
}
