using System.Globalization;
using System.Text.RegularExpressions;

namespace SpecMock.Cli;

/// <summary>Answers from the document's examples, as the request's <c>Prefer: code=404, example=missing</c> asks.</summary>
internal sealed class PreferredExamples
{
    private const string Title = "The Prefer header cannot be met";

    private readonly ExampleAnswers answers = new();

    public MockReply Answer(MockRequest request)
    {
        var (operation, accept) = (request.Target!, request.Header("Accept"));
        var (code, name) = (Preference(request, "code"), Preference(request, "example"));
        int? status = code is [>= '2' and <= '5', >= '0' and <= '9', >= '0' and <= '9']
            ? int.Parse(code, CultureInfo.InvariantCulture)
            : null;
        if (code is not null && status is null)
        {
            return Problems.Create(422, Title, $"The code must be a status from 200 to 599, but is '{code}'.");
        }

        if (status is not null && operation.Details.FindResponse(status.Value) is null)
        {
            var violations = ReplyCheck.Content(operation, status.Value, contentType: null, body: [], request.Leniency);
            if (violations.Count == 0)
            {
                return MockReply.Of(status.Value);
            }

            var declared = ReplyCheck.DeclaredStatuses(operation.Details);
            return Problems.Create(
                404,
                Title,
                $"{operation} has no response {status}; the code must be {declared}{violations[0].WayPastInTool()}"
            );
        }

        // Where no value can satisfy a schema, the nearest one serves a front end better than an error would.
        return (
            name is null ? answers.Answer(operation, status, accept) : ExampleReplies.Named(operation, name, status, accept)
        )?.Unchecked()
            ?? Problems.Create(
                404,
                Title,
                $"{operation} has no example '{name}'{(status is null ? "" : $" for {status}")}. {ExampleReplies.DescribeNames(operation)}"
            );
    }

    private static string? Preference(MockRequest request, string name) =>
        request.Header("Prefer") is { } header
            ? Regex.Match(header, $"""(?i:(?:^|[,;\s]){name})\s*=\s*(?:"(?<value>[^"]*)"|(?<value>[^,;\s]*))""") is { Success: true } found
                ? found.Groups["value"].Value
                : null
            : null;
}
