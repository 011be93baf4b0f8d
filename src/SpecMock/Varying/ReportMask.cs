namespace SpecMock;

/// <summary>Masks the text of a client's exception. That may quote a credential with no name beside it, so values are known too.</summary>
internal sealed class ReportMask(MockEngine[] mocks)
{
    // A shorter value would also be found in ordinary words and numbers.
    private const int MinLength = 6;

    private readonly HashSet<string> values = [];
    private readonly HashSet<byte[]> searched = [];

    /// <summary>Notes the credentials that these calls carried, either way.</summary>
    public void Learn(NotedCall[] calls)
    {
        foreach (var (request, reply, key, _, _) in calls)
        {
            var secrets = key.Mock.Secrets;
            var headers = request.Headers.Concat(reply.Headers).Where(header => secrets.CoversHeader(header.Key));
            var fields = request.Query.Concat(request.Path).Where(field => secrets.Covers(field.Key));
            values.UnionWith(headers.SelectMany(header => new[] { header.Value, header.Value.Split(' ', 2)[^1] }));
            values.UnionWith(fields.Concat(request.Cookies).Select(field => field.Value));
            LearnBody(request.SentBytes, request.Body, secrets);
            LearnBody(reply.Content, reply.Body, secrets);
        }
    }

    public string Apply(string text)
    {
        foreach (var value in values.Where(value => value.Length >= MinLength).OrderByDescending(value => value.Length))
        {
            text = text.Replace(value, Secrets.Hidden, StringComparison.Ordinal);
        }

        return mocks.Aggregate(text, (masked, mock) => mock.Secrets.MaskPreview(masked));
    }

    private void LearnBody(byte[] sent, MockBody body, Secrets secrets)
    {
        if (sent.Length == 0 || !searched.Add(sent))
        {
            return;
        }

        var text = MediaTypes.DecodeText(body.Bytes.ToArray(), body.ContentType);
        var spans = new SecretFinder(secrets.CoversField).InBody(text, body.ContentType);
        values.UnionWith(spans.Where(span => span.Kind == SecretKind.Text).Select(span => text[span.Start..span.End]));
    }
}
