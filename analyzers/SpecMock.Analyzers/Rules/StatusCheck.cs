using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>Judges the status of a reply (SPM101).</summary>
internal static class StatusCheck
{
    private const int MaxSuggestions = 5;

    /// <summary>Gives the status if it is known and right, so that the rest of the reply can be judged.</summary>
    /// <param name="reply">The reply.</param>
    /// <param name="operation">What it answers.</param>
    /// <param name="flow">The body that holds it.</param>
    /// <param name="fits">Whether the rest of the reply would be right under another status.</param>
    /// <param name="findings">Gets what is wrong.</param>
    public static int? Run(ReplyDraft reply, Operation operation, ValueFlow flow, Func<int, bool> fits, List<Finding> findings)
    {
        if (reply.Status is null)
        {
            return reply.Response is null ? null : operation.Details.StatusOf(reply.Response);
        }

        int? accepted = null;
        var count = 0;
        foreach (var argument in flow.Alternatives(reply.Status))
        {
            count++;
            if (flow.Constant(argument) is int status)
            {
                var finding = Judge(status, argument, reply, operation, fits);
                findings.AddRange(finding is null ? [] : [finding]);
                accepted = finding is null ? status : null;
            }
        }

        return count == 1 ? accepted : null;
    }

    private static Finding? Judge(int status, IOperation argument, ReplyDraft reply, Operation operation, Func<int, bool> fits)
    {
        var details = operation.Details;
        var violation =
            reply.Response is { } range && !range.Covers(status) ? Outside(range.Status, range.Status + 99, range.Position)
            : details.FindResponse(status) is null && details.Responses.Count > 0 ? ReplyCheck.Content(operation, status, null, null)[0]
            : status is < 100 or > 999 ? Outside(100, 999, details.Position)
            : null;
        if (violation is null)
        {
            return null;
        }

        // The same class of status comes first, since a test of a failure wants another failure.
        var declared = details
            .Responses.Select(response => operation.Details.StatusOf(response))
            .Where(other => reply.Response?.Covers(other) != false)
            .OrderBy(other => Math.Abs((other / 100) - (status / 100)))
            .ThenBy(other => Math.Abs(other - status))
            .ToList();
        declared =
        [
            .. (
                reply.Source != BodySource.None && declared.FindAll(other => fits(other)) is { Count: > 0 } fitting ? fitting : declared
            ).Take(MaxSuggestions),
        ];
        return new Finding(Descriptors.UndeclaredStatus, argument.Syntax, violation.Describe())
        {
            AlwaysThrows = reply.Response is not null || status is < 100 or > 999,
        }
            .With(FixKeys.Statuses, string.Join(",", declared))
            .With(
                FixKeys.StatusesWithBody,
                string.Join(",", declared.Where(other => ReplyCheck.Content(operation, other, null, []).Count > 0))
            );

        Violation Outside(int first, int last, SourcePosition position) =>
            new("", "status", $"must be from {first} to {last}", position)
            {
                Part = MessagePart.Status,
                Value = status.ToString(CultureInfo.InvariantCulture),
            };
    }
}
