namespace SpecMock;

/// <summary>The body as a class of the user's own, under a predicate.</summary>
internal abstract class OwnBodyCondition : Condition
{
    public abstract Type Class { get; }

    public abstract List<Violation> FindMisspelt(Schema schema, Leniency leniency);
}

/// <inheritdoc/>
internal sealed class OwnBodyCondition<T>(Func<T, bool> predicate, OwnClass<T> own, string text) : OwnBodyCondition
{
    public override Type Class => typeof(T);

    public override List<Violation> FindMisspelt(Schema schema, Leniency leniency) => own.FindMisspelt(schema, leniency);

    public override ValueTask<bool> MatchesAsync(MockRequest request) => new(Read(request, out _) is { } body && predicate(body.Value!));

    public override string Describe(Secrets secrets) => "body: " + text;

    public override string Explain(MockRequest request, Secrets secrets)
    {
        Read(request, out var error);
        var reason = error is null ? "" : $", which cannot be read as {typeof(T).Name} at {error.Path}";
        return $"body: expected {text}, actual {request.Body.Observe().Describe(secrets)}{reason}";
    }

    // In a box, since a struct's default is not the same as no body.
    private StrongBox<T>? Read(MockRequest request, out JsonException? error)
    {
        error = null;
        try
        {
            return !request.Body.IsEmpty && own.Read(request.Body.Observe().Value) is { } body ? new StrongBox<T>(body) : null;
        }
        catch (JsonException exception)
        {
            error = exception;
            return null;
        }
    }
}
