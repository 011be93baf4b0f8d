namespace SpecMock;

/// <summary>A declared parameter, decoded as its style says and compared as a typed value.</summary>
internal sealed class ParameterCondition : ValueCondition
{
    private readonly Parameter parameter;
    private readonly int index;

    public ParameterCondition(Operation operation, int index, ValueTest test)
        : base(test)
    {
        this.index = index;
        parameter = operation.Details.Parameters[index];
        if (IsInPath && test is EqualTest { Expected: JsonValue constant })
        {
            var text = WireJson.ToPlainText(constant);
            Key = parameter.Keys.Of(text);
            WantsSlash = !parameter.SpansSegments && text.Contains('/', StringComparison.Ordinal);
        }
    }

    public bool IsInPath => parameter.Location == ParameterLocation.Path;

    public string Name => parameter.Name;

    /// <summary>For a constant path value, the text that <see cref="MockRequest.PathKey"/> gives for an equal one.</summary>
    public string? Key { get; }

    /// <summary>True for a constant path value with a slash, where the document allows none.</summary>
    public bool WantsSlash { get; }

    protected override string Subject => MessagePart.Of(parameter).ToString();

    public override ValueTask<bool> MatchesAsync(MockRequest request)
    {
        if (Key is not null)
        {
            return new(Key == request.PathKey(index));
        }

        // Any path value will do, even one that a waiver let the request leave out.
        if (IsInPath && Test is PresenceTest { WantsValue: true })
        {
            return new(true);
        }

        var sent = request.ReadParameter(index);
        return new(IsWrittenAlike(sent) || Test.Matches(sent) || IsEmptyAsExpected(sent, request));
    }

    protected override Observed Observe(MockRequest request) => request.ReadParameter(index);

    protected override bool IsSecret(Secrets secrets) => secrets.Covers(parameter.Name, parameter.Location);

    // The service takes an empty value as absent, but a test may still ask for it.
    private bool IsEmptyAsExpected(Observed sent, MockRequest request) =>
        !sent.IsPresent
        && parameter.Location == ParameterLocation.Query
        && Test is EqualTest { Expected: JsonValue expected }
        && WireJson.ToPlainText(expected) == request.Query[Name];

    // On the wire "42" is 42 where the schema allows both, and an empty list is no field at all.
    private bool IsWrittenAlike(Observed sent) =>
        Test is EqualTest equal
        && equal.Expected switch
        {
            JsonValue expected => sent.Value is JsonValue actual && WireJson.ToPlainText(expected) == WireJson.ToPlainText(actual),
            JsonArray { Count: 0 } => !sent.IsPresent,
            _ => false,
        };
}
