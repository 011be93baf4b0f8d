namespace SpecMock.Cli;

/// <summary>Refuses a request with an error that its operation declares, so that a client can read it as it would the service's.</summary>
internal static class DeclaredErrors
{
    /// <summary>Null if the operation declares nothing that could stand for <paramref name="ownStatus"/>.</summary>
    public static MockReply? For(MockRequest request, int ownStatus)
    {
        var operation = request.Target!;
        var wanted = new Preferences(request);
        int[] candidates = ownStatus switch
        {
            401 => [401],
            415 => [415, 422, 400],
            400 => [400, 422],
            _ => [422, 400],
        };

        // The default response stands in only where no candidate has one of its own.
        var declared = candidates.Where(status => operation.Details.FindResponse(status) is not null);
        var ranked = declared
            .OrderBy(status => status != wanted.Status)
            .ThenBy(status => operation.Details.FindResponse(status)!.IsDefault);
        if (ranked.ToList() is not [var chosen, ..])
        {
            return null;
        }

        var accept = request.Header("Accept");
        var named =
            chosen == wanted.Status && wanted.Example is { } name
                ? ExampleReplies.Named(operation, name, chosen, accept, request.Uri)
                : null;
        return named ?? ExampleReplies.For(operation, chosen, accept);
    }
}
