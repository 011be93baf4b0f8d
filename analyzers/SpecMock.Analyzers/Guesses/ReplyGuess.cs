using System.Globalization;
using System.Net;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains a reply that is named for a status, or whose arguments have the wrong form.</summary>
internal static class ReplyGuess
{
    private const string Prefix = "Reply";

    public static Finding? For(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Call is null)
        {
            return null;
        }

        var status = StatusIn(link.Name);
        if (!failed.IsKnownName)
        {
            return status is null ? null : ForStatus(status.Value, failed);
        }

        if (link.Name == Prefix || status is not null)
        {
            return BodyGuess.For(failed, status);
        }

        return link.Name switch
        {
            "ReplyJson" or "ReplyText" or "ReplyBytes" or "ReplyFile" => ForLooseReply(failed),
            "Fail" or "Throw" => ForFailure(failed),
            _ => null,
        };
    }

    public static int MainStatus(FailedLink failed) =>
        failed.Operation?.Details is { MainResponse: { } main } details ? details.StatusOf(main) : (int)HttpStatusCode.OK;

    /// <summary>The status in <c>Reply404</c>, <c>ReplyNotFound</c> or <c>NotFound</c>.</summary>
    public static int? StatusIn(string method)
    {
        var name = method.StartsWith(Prefix, StringComparison.Ordinal) ? method.Substring(Prefix.Length) : method;
        if (name.Length == "200".Length && int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        // The compiler may run on .NET Framework, whose HttpStatusCode lacks this one.
        if (name == "TooManyRequests")
        {
            return 429;
        }

        return name.All(char.IsLetter) && Enum.TryParse<HttpStatusCode>(name, ignoreCase: true, out var known) ? (int)known : null;
    }

    private static Finding? ForLooseReply(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Arguments.Count is not (1 or 2))
        {
            return null;
        }

        var content = link.Arguments[link.Arguments.Count - 1];
        var lacksStatus = link.Arguments.Count == 1;
        var arguments = lacksStatus ? $"{MainStatus(failed)}, {content}" : link.ArgumentText;
        if (link.Name == "ReplyJson" && failed.TypeOf(content.Expression) is { } type && !type.IsScalar())
        {
            return failed.Suggest("ReplyJson takes text, and Reply writes a value as JSON.", $"Reply({arguments})");
        }

        return lacksStatus ? failed.Suggest($"{link.Name} takes the status first.", $"{link.Name}({arguments})") : null;
    }

    private static Finding? ForFailure(FailedLink failed)
    {
        const string Reason = "Fail takes a status or a NetworkFault, and Throw takes an exception.";
        var link = failed.Link;
        if (link.Head is GenericNameSyntax { TypeArgumentList.Arguments: [var exception] })
        {
            return failed.Suggest(Reason, $"Throw(new {exception}({link.ArgumentText}))");
        }

        return link.Arguments switch
        {
            [] => failed.Suggest(Reason, "Fail(500)"),
            [var only] when failed.TypeOf(only.Expression)?.IsException() == true => failed.Suggest(Reason, $"Throw({only.Expression})"),
            _ => null,
        };
    }

    private static Finding ForStatus(int status, FailedLink failed)
    {
        var link = failed.Link;
        var arguments = link.Arguments.Count == 0 ? $"{status}" : $"{status}, {link.ArgumentText}";
        var reason = $"This route has no {link.Name}.";
        if (failed.Operation is not { } operation || ReplyHabits.MaySendAnything(operation.Details, operation.Details.Habits))
        {
            return failed.Suggest(reason, $"Reply({arguments})");
        }

        if (operation.Details.FindResponse(status) is not { } response)
        {
            var code = FailRewrite.IsFailure(status) ? $"Fail({arguments})" : $"Waive(\"status\").Reply({arguments})";
            return failed.Suggest($"{operation} does not declare the status {status}.", code);
        }

        if (link.Arguments.Count == 0 && response.Content.Count > 0)
        {
            return failed.Suggest(reason, $"ReplyExample({status})");
        }

        var typed = $"{Prefix}{status}({link.ArgumentText})";
        return failed.Suggest(reason, failed.Replace(typed) is null ? $"Reply({arguments})" : typed);
    }
}
