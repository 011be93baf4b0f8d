namespace SpecMock.Hosting;

/// <summary>Sends requests on to a real service: to <paramref name="target"/>, or with none to where they were meant to go.</summary>
internal sealed class Proxy(HostedEngine engine, Uri? target)
{
    private readonly string viaName = $"1.1 specmock-{Guid.NewGuid():N}";

    public string PrefixToRemove { get; init; } = "";

    public Field[] AddedHeaders { get; init; } = [];

    public string[] RemovedHeaders { get; init; } = [];

    public Func<MockReply, MockReply> Finish { get; init; } = reply => reply;

    public async Task<MockReply> FetchAsync(MockRequest request)
    {
        if (request.Header("Via")?.Contains(viaName, StringComparison.Ordinal) == true)
        {
            throw new HttpRequestException(
                $"The proxy leads back to this mock: {request} came back after it was sent on. Name the real service as the target."
            );
        }

        var replaced = RemovedHeaders
            .Concat(AddedHeaders.Select(header => header.Name))
            .Append("Host")
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        Field[] headers =
        [
            .. request.SentFields.Where(header => !replaced.Contains(header.Name)).Select(OnlyKnownCodings),
            .. AddedHeaders,
            new Field("Via", viaName),
        ];
        var reply = await engine.ForwardAsync(request, UrlFor(request), headers).ConfigureAwait(false);
        return Finish(reply).Unchecked();
    }

    // The path is the one with dot segments resolved, so that it cannot climb out of the target's own.
    private Uri UrlFor(MockRequest request)
    {
        var rest = request.Uri.PathAndQuery;
        rest = rest.StartsWith(PrefixToRemove, StringComparison.Ordinal) ? rest[PrefixToRemove.Length..] : rest;
        return target is null ? request.Uri : new Uri(target.AbsoluteUri[..^1] + (rest is "" or ['/' or '?', ..] ? rest : "/" + rest));
    }

    // Keeps a real service from choosing a coding that could not be undone.
    private static Field OnlyKnownCodings(Field header) =>
        !header.Name.Equals("Accept-Encoding", StringComparison.OrdinalIgnoreCase)
            ? header
            : new Field(
                header.Name,
                string.Join(
                    ", ",
                    HeaderText
                        .Items(header.Value)
                        .Where(coding => ContentCodings.IsKnown(coding.Split(';')[0].Trim()))
                        .DefaultIfEmpty("identity")
                )
            );
}
