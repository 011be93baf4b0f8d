namespace SpecMock;

/// <summary>The body as a value: JSON, a form or multipart fields.</summary>
internal sealed class BodyCondition(ValueTest test) : ValueCondition(test)
{
    protected override string Subject => "body";

    protected override Observed Observe(MockRequest request) => request.Body.Observe();
}

/// <summary>The body as text, just as it was sent.</summary>
internal sealed class TextBodyCondition(ValueTest test) : ValueCondition(test)
{
    private const int MaxPartsLength = 200;

    protected override string Subject => "body text";

    // No body is the empty text to a comparison, and absent to Any.Value and Any.Absent.
    protected override Observed Observe(MockRequest request) =>
        new(!request.Body.IsEmpty || Test is not PresenceTest, request.Body.Text, IsText: true);

    // In the raw text of a multipart body, a credential stands lines away from its name.
    protected override string DescribeActual(Observed actual, MockRequest request, Secrets secrets) =>
        request.Body.Parts.Count > 0 ? secrets.Mask(request.Body, MaxPartsLength) : actual.Describe(secrets);
}

internal sealed class BytesBodyCondition(byte[] expected) : Condition
{
    public override ValueTask<bool> MatchesAsync(MockRequest request) => new(request.Body.Bytes.Span.SequenceEqual(expected));

    public override string Describe(Secrets secrets) => $"body: {expected.Length} given bytes";

    public override string Explain(MockRequest request, Secrets secrets)
    {
        var actual = request.Body.Bytes.Span;
        var offset = actual.CommonPrefixLength(expected);
        return $"body: expected {expected.Length} bytes, actual {actual.Length}; they first differ at offset {offset}";
    }
}

/// <summary>The body as the operation's own type, under a user's predicate.</summary>
internal sealed class TypedBodyCondition<T>(Func<T, bool> predicate, string text) : Condition
{
    public override ValueTask<bool> MatchesAsync(MockRequest request) =>
        new(!request.Body.IsEmpty && request.Body.TryReadTyped(out T body) && body is not null && predicate(body));

    public override string Describe(Secrets secrets) => "body: " + text;

    public override string Explain(MockRequest request, Secrets secrets) =>
        $"body: expected {text}, actual {request.Body.Observe().Describe(secrets)}";
}

internal sealed class PartCondition(string name, Func<FilePart, bool> predicate, string text) : Condition
{
    public override ValueTask<bool> MatchesAsync(MockRequest request) =>
        new(request.Body.Parts.Any(part => part.Name == name && predicate(part)));

    public override string Describe(Secrets secrets) => $"part '{name}': {text}";

    public override string Explain(MockRequest request, Secrets secrets)
    {
        var parts = request
            .Body.Parts.Select(part => $"'{part.Name}' ({part.FileName ?? "no file name"}, {part.Bytes.Length} bytes)")
            .ToList();
        var actual = parts.Count == 0 ? "no multipart body" : "the parts " + string.Join(", ", parts);
        return $"part '{name}': expected {text}, actual {actual}";
    }
}
