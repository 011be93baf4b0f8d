namespace SpecMock.Analyzers;

/// <summary>Explains a method that a route lacks: another library's name for one, a misspelt one, or one of a stub.</summary>
internal static class StepGuess
{
    public static Finding? For(FailedLink failed)
    {
        var link = failed.Link;
        if (failed.IsKnownName || link.Call is null)
        {
            return null;
        }

        if (FailedLink.Has(StubType(failed.Model.Compilation), link.Name))
        {
            return failed.Explain($"{link.Name} belongs to a stub, so it goes after the reply.").With(MoveAfterReply(failed));
        }

        if (link.Name is "WithBearerToken" or "WithBearer" && link.Arguments is [var token])
        {
            return failed.Suggest(
                "A credential is matched as a header.",
                $"WithHeader(\"Authorization\", \"Bearer \" + {token.Expression})"
            );
        }

        var name = OwnNameOf(link.Name) ?? NearestName.Find(link.Name, FailedLink.MembersOf(failed.Owner).Select(member => member.Name));
        return name is null ? null : failed.Suggest($"A route has no {link.Name}.", $"{name}({link.ArgumentText})");
    }

    /// <summary>True for a link that follows the start of a route, by SpecMock's names or by other libraries'.</summary>
    public static bool IsNamedLikeStep(Link link, Compilation compilation) =>
        link.IsNamedLikeReply
        || (link.Name.StartsWith("With", StringComparison.Ordinal) && link.Call is not null)
        || OwnNameOf(link.Name) is not null
        || FailedLink.Has(compilation.GetTypeByMetadataName("SpecMock.UrlRoute"), link.Name)
        || FailedLink.Has(StubType(compilation), link.Name);

    private static INamedTypeSymbol? StubType(Compilation compilation) => compilation.GetTypeByMetadataName("SpecMock.Stub`2");

    private static string? OwnNameOf(string name) =>
        name switch
        {
            "Returns" or "ReturnsAsync" or "Return" or "ThenReturn" or "WillReturn" => "Reply",
            "Respond" or "Responds" or "RespondWith" or "ReplyWith" or "ReplyAsync" => "Reply",
            "ReplyStatus" or "ReplyWithStatus" => "Reply",
            "ReplyWithExample" or "ReplyWithExamples" => "ReplyExample",
            "ReplyError" or "Error" => "Fail",
            "Throws" or "ThrowsAsync" or "ThenThrow" => "Throw",
            "Timeout" or "TimesOut" => "Hang",
            "WithParam" or "WithParameter" or "WithQueryParam" or "WithQueryParameter" => "WithQuery",
            "WithJson" or "WithJsonBody" or "WithJsonContent" or "WithBodyAsJson" => "WithBody",
            "WithContent" => "WithBodyText",
            "Where" or "Matching" => "When",
            _ => null,
        };

    private static Rewrite? MoveAfterReply(FailedLink failed)
    {
        var link = failed.Link;
        if (link.Later().FirstOrDefault(later => later.IsNamedLikeReply) is not { } reply)
        {
            return null;
        }

        var code = link.Next!.TextUpTo(reply) + link.TextUpTo(link);
        return failed.Replace($"Move {link.Name} after the reply", link.Receiver.Span.End, reply.Whole, code);
    }
}
