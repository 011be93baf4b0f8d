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
        if (target is null)
        {
            return request.Uri;
        }

        var rest = request.Uri.PathAndQuery;
        if (rest.StartsWith(PrefixToRemove, StringComparison.Ordinal))
        {
            rest = rest[PrefixToRemove.Length..];
        }

        var needsSlash = rest.Length > 0 && rest[0] is not ('/' or '?');
        return new Uri(target.AbsoluteUri[..^1] + (needsSlash ? "/" : "") + rest);
    }

    // Keeps a real service from choosing a coding that could not be undone.
    private static Field OnlyKnownCodings(Field header)
    {
        if (!header.Name.Equals("Accept-Encoding", StringComparison.OrdinalIgnoreCase))
        {
            return header;
        }

        var known = HeaderText.Items(header.Value).Where(coding => ContentCodings.IsKnown(coding.Split(';')[0].Trim()));
        return new Field(header.Name, string.Join(", ", known.DefaultIfEmpty("identity")));
    }
}
