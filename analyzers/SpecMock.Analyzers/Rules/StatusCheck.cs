using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>Judges the status of a reply (SPM101).</summary>
internal static class StatusCheck
{
    private const int MaxSuggestions = 5;
    private const int LowestStatus = 100;
    private const int HighestStatus = 999;

    /// <summary>Gives the status if it is known and right, so that the rest of the reply can be judged.</summary>
    /// <param name="reply">The reply.</param>
    /// <param name="check">What it is held to.</param>
    /// <param name="fits">Whether the rest of the reply would be right under another status.</param>
    public static int? Run(ReplyDraft reply, CheckContext check, Func<int, bool> fits)
    {
        var operation = check.Operation;
        var flow = check.Body.Flow;
        if (reply.Status is null)
        {
            return reply.Response is null ? null : operation.Details.StatusOf(reply.Response);
        }

        int? accepted = null;
        var alternatives = flow.Alternatives(reply.Status).ToList();
        foreach (var argument in alternatives)
        {
            if (flow.Constant(argument) is not int status)
            {
                continue;
            }

            if (Judge(status, reply, operation, check.Leniency) is { } violation)
            {
                var finding = Finding.Of(Descriptors.UndeclaredStatus, argument.Syntax, violation) with
                {
                    AlwaysFails = reply.Response is not null || !IsStatus(status),
                };
                var withFail = finding.With(finding.AlwaysFails ? null : FailRewrite.Of(reply, argument, status));
                check.Findings.Add(WithSuggestions(withFail, Suggestions(status, reply, operation, fits), operation));
            }
            else
            {
                accepted = status;
            }
        }

        return alternatives.Count == 1 ? accepted : null;
    }

    private static bool IsStatus(int number) => number is >= LowestStatus and <= HighestStatus;

    private static Violation? Judge(int status, ReplyDraft reply, Operation operation, Leniency leniency)
    {
        if (reply.Response is { } range && !range.Covers(status))
        {
            return OutOfRange(status, range.Status, range.Status + 99, range.Position);
        }

        var details = operation.Details;
        if (details.FindResponse(status) is null && ReplyCheck.Content(operation, status, null, null, leniency) is [var undeclared, ..])
        {
            return undeclared;
        }

        return IsStatus(status) ? null : OutOfRange(status, LowestStatus, HighestStatus, details.Position);
    }

    private static Violation OutOfRange(int status, int first, int last, SourcePosition position) =>
        new("", "status", $"must be from {first} to {last}", position)
        {
            Part = MessagePart.Status,
            Value = status.ToString(CultureInfo.InvariantCulture),
        };

    private static List<int> Suggestions(int status, ReplyDraft reply, Operation operation, Func<int, bool> fits)
    {
        // The same class of status comes first, since a test of a failure wants another failure.
        var declared = operation
            .Details.Responses.Select(response => operation.Details.StatusOf(response))
            .Where(other => reply.Response is null || reply.Response.Covers(other))
            .OrderBy(other => Math.Abs((other / 100) - (status / 100)))
            .ThenBy(other => Math.Abs(other - status))
            .ToList();
        var fittingBody = reply.Source == BodySource.None ? [] : declared.Where(fits).ToList();
        var best = fittingBody.Count > 0 ? fittingBody : declared;
        return [.. best.Take(MaxSuggestions)];
    }

    private static Finding WithSuggestions(Finding finding, List<int> statuses, Operation operation)
    {
        var needingBody = statuses.Where(status => ReplyCheck.Content(operation, status, null, [], Leniency.None).Count > 0);
        return finding.With(FixKeys.Statuses, string.Join(",", statuses)).With(FixKeys.StatusesWithBody, string.Join(",", needingBody));
    }
}
