namespace SpecMock.Hosting;

/// <summary>Finishes the reply to a request that breaks the document.</summary>
internal static class Refusals
{
    public static MockReply For(MockRequest request, ContractViolationException error, MockReply problem, MockServerOptions options)
    {
        var reply = options.Refuse?.Invoke(request, problem.Status) ?? OnlyAboutCredentials(problem, error);
        return WithChallenges(reply, request.Target!);
    }

    /// <summary>Gives a 401 the <c>WWW-Authenticate</c> that HTTP requires of it, from the operation's security schemes.</summary>
    public static MockReply WithChallenges(MockReply reply, Operation operation)
    {
        if (reply.Status != 401 || reply.HeaderFields.Header("WWW-Authenticate") is not null)
        {
            return reply;
        }

        var challenges = operation.Details.Security.SelectMany(schemes => schemes).Select(Challenge).Distinct().DefaultIfEmpty("Bearer");
        return challenges.Aggregate(reply, (left, challenge) => left.WithHeader("WWW-Authenticate", challenge));
    }

    private static string Challenge(SecurityScheme scheme) =>
        scheme.Prefix?.ToUpperInvariant() switch
        {
            null => $"ApiKey name={JsonText.Quote(scheme.Name)}",
            "BASIC" => "Basic realm=\"*\"",
            "DIGEST" => "Digest realm=\"*\", nonce=\"mock\"",
            "BEARER" => "Bearer",
            _ => scheme.Prefix.ReplaceLineEndings(""),
        };

    // A service looks no further at a request that it cannot authenticate.
    private static MockReply OnlyAboutCredentials(MockReply problem, ContractViolationException error)
    {
        if (error.Violations is not [{ Rule: RuleNames.Security } missing, _, ..])
        {
            return problem;
        }

        return problem.WithJson(json =>
        {
            json!["detail"] = $"{error.Message.Split('\n')[0]}\n  {missing}";
            json["errors"] = new JsonArray(json["errors"]![0]!.DeepClone());
            return json;
        });
    }
}
