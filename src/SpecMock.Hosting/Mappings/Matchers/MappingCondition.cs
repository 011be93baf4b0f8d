namespace SpecMock.Hosting;

/// <summary>One matcher of a mapping, as a condition that the engine can test and explain.</summary>
/// <param name="subject">For example "header 'Accept'".</param>
/// <param name="expected">The matcher as it was written.</param>
/// <param name="matches">The test.</param>
/// <param name="actual">What the request has; null when it is absent.</param>
/// <param name="fieldName">The name that tells whether the value is a credential.</param>
internal sealed class MappingCondition(
    string subject,
    Node expected,
    Func<MockRequest, bool> matches,
    Func<MockRequest, Secrets, string?> actual,
    string? fieldName = null
) : Condition
{
    private const int MaxShown = 200;

    public static MappingCondition OnUrl(Node url, Func<MockRequest, string> read, Func<string, bool> matches) =>
        new(url.Key, url, sent => matches(read(sent)), (sent, secrets) => sent.MaskPath(MaskUrl(read(sent), secrets)));

    public static MappingCondition OnBody(Node pattern, Func<MockBody, bool> matches) =>
        new("body", pattern, sent => matches(sent.Body), (sent, secrets) => sent.Body.IsEmpty ? null : secrets.Mask(sent.Body, MaxShown));

    /// <summary>For a header, a parameter or a cookie, which may repeat.</summary>
    public static MappingCondition OnField(
        string kind,
        string name,
        Node pattern,
        Func<MockRequest, IReadOnlyList<string>> read,
        Func<IReadOnlyList<string>, bool> matches
    ) =>
        new(
            $"{kind} '{name}'",
            pattern,
            sent => matches(read(sent)),
            (sent, _) => read(sent) is { Count: > 0 } values ? string.Join(", ", values) : null,
            name
        );

    public static MappingCondition OnMethods(Node list, bool isWanted)
    {
        var names = list.List().Select(MappingNodes.String).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var subject = isWanted ? "method" : "any method but";
        return new(subject, list, sent => names.Contains(sent.Method.Method) == isWanted, (sent, _) => sent.Method.Method);
    }

    public override ValueTask<bool> MatchesAsync(MockRequest request) => new(matches(request));

    public override string Describe(Secrets secrets) => $"{subject}: {Expected(secrets)}";

    public override string Explain(MockRequest request, Secrets secrets)
    {
        var value = actual(request, secrets);
        var shown = value is not null && IsSecret(secrets) ? Secrets.Hidden + " (masked)" : value;
        return $"{subject}: expected {Expected(secrets)}, actual {shown ?? "absent"}";
    }

    private static string MaskUrl(string url, Secrets secrets) =>
        url.Split('?', 2) is [var path, var query] ? $"{path}?{secrets.MaskQuery(query)}" : url;

    private bool IsSecret(Secrets secrets) => fieldName is not null && secrets.Covers(fieldName);

    private string Expected(Secrets secrets)
    {
        if (IsSecret(secrets))
        {
            return Secrets.Hidden;
        }

        var text = expected.Text is { } plain
            ? MaskUrl(plain, secrets)
            : string.Join(", ", expected.Children.Where(child => !child.IsNull).Select(Show));
        var shortened = text.Length <= MaxShown ? text : text[..MaxShown] + "…";
        return shortened.ReplaceLineEndings(" ");

        string Show(Node member) => $"{member.Key} {secrets.MaskPreview(WireJson.ToPlainText(member.ToJson()))}".TrimStart();
    }
}

/// <summary>The query of a mapping's <c>url</c>, which a request must repeat letter for letter.</summary>
internal sealed class QueryTextCondition(string query) : Condition
{
    public override ValueTask<bool> MatchesAsync(MockRequest request) =>
        new(query.Length == 0 ? !request.SentUrl().Contains('?', StringComparison.Ordinal) : request.SentQuery() == query);

    public override string Describe(Secrets secrets) => "query: " + Show(query, secrets);

    public override string Explain(MockRequest request, Secrets secrets) =>
        $"query: expected {Show(query, secrets)}, actual {Show(request.SentQuery(), secrets)}";

    private static string Show(string text, Secrets secrets) => text.Length == 0 ? "none" : secrets.MaskQuery(text);
}
