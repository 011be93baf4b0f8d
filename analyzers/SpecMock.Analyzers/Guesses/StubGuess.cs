using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Explains a call that does not compile after a reply.</summary>
internal static class StubGuess
{
    public static Finding? For(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Name == "Verify")
        {
            return ForCount(failed);
        }

        if (link.Name is "After" or "Delay" or "WithDelay" or "WithLatency")
        {
            return ForDelay(failed);
        }

        if (link.Name == "Then")
        {
            return link.Arguments.Count == 0 ? failed.Suggest("Then is a property.", "Then") : null;
        }

        if (failed.IsKnownName)
        {
            return null;
        }

        if (link.IsNamedLikeReply)
        {
            return failed.Suggest("The next reply of a sequence follows Then.", $"Then.{link.Name}({link.ArgumentText})");
        }

        if (link.Name == "WithBody")
        {
            return failed.Explain("To send a body, write Reply(status, body). To match the request's, put WithBody before the reply.");
        }

        var route = (failed.Owner as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
        if (FailedLink.Has(route, link.Name))
        {
            return failed.Explain($"{link.Name} belongs to the route, so it goes before the reply.").With(MoveBeforeReply(failed));
        }

        return ForOtherName(failed);
    }

    private static Finding? ForOtherName(FailedLink failed)
    {
        var link = failed.Link;
        var reason = $"A stub has no {link.Name}.";
        switch (link.Name)
        {
            case "Twice":
                return failed.Suggest(reason, "Times(2)");
            case "ThenReply" or "ThenReturn" or "ThenReturns":
                return failed.Suggest(reason, $"Then.Reply({link.ArgumentText})");
            case "WithStatus" or "WithStatusCode":
                return failed.Explain($"{reason} The reply takes the status, as in Reply(status, body).");
            case "Received" or "WasCalled" or "MustHaveHappened":
                return ForCount(failed);
        }

        var nearest = NearestName.Find(link.Name, FailedLink.MembersOf(failed.Owner).OfType<IMethodSymbol>().Select(method => method.Name));
        return nearest is null ? null : failed.Suggest(reason, $"{nearest}({link.ArgumentText})");
    }

    private static Finding ForCount(FailedLink failed)
    {
        var called = failed.NameOf("SpecMock.Called");
        var count = failed.Link.Arguments.Count == 0 ? null : failed.Link.Arguments[0].Expression;
        var named = Link.Of(count is InvocationExpressionSyntax call ? call.Expression : count);
        var expected = (count, named?.Name) switch
        {
            (null, _) => "AtLeast(1)",
            (_, "Once" or "Never" or "Twice") => named!.Name,
            (_, "Exactly" or "AtLeast" or "AtMost") => $"{named!.Name}({named.ArgumentText})",
            _ => $"Exactly({count})",
        };
        return failed.Suggest("Verify takes a Called.", $"Verify({called}.{expected})");
    }

    private static Finding ForDelay(FailedLink failed)
    {
        var link = failed.Link;
        var isNumber = link.Arguments is [var only] && failed.TypeOf(only.Expression)?.IsInteger() == true;
        var delay = isNumber ? $"{failed.NameOf("System.TimeSpan")}.FromMilliseconds({link.ArgumentText})" : link.ArgumentText;
        return failed.Suggest("After delays a reply by a TimeSpan.", $"After({delay})");
    }

    private static Rewrite? MoveBeforeReply(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Earlier().LastOrDefault(earlier => earlier.IsNamedLikeReply) is not { } reply)
        {
            return null;
        }

        var code = link.TextUpTo(link) + reply.TextUpTo(link.Previous!);
        return failed.Replace($"Move {link.Name} before the reply", reply.Receiver.Span.End, link.Whole, code);
    }
}
