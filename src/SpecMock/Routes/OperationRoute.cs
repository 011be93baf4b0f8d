namespace SpecMock.Generated;

/// <summary>The base of a generated route.</summary>
/// <inheritdoc cref="Route{TRoute, TRequest}" path="/typeparam"/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class OperationRoute<TRoute, TRequest> : Route<TRoute, TRequest>
    where TRoute : OperationRoute<TRoute, TRequest>
    where TRequest : TypedRequest, new()
{
    private protected Operation Operation => Spec.Operation!;

    /// <summary>Answers with the example of the lowest success status: the document's if that is valid, else a made-up one.</summary>
    public Stub<TRoute, TRequest> ReplyExample() => Register(ExampleAnswers.For(Operation, status: null));

    /// <summary>Answers with the example of this status: the document's if that is valid, else a made-up one.</summary>
    public Stub<TRoute, TRequest> ReplyExample(int status)
    {
        Spec.Engine.Checks.AtSetUp(
            ExampleReplies.For(Operation, status),
            Spec,
            Spec.IsOffSpec || Operation.Details.FindResponse(status) is not null
        );
        return Register(ExampleAnswers.For(Operation, status));
    }

    /// <summary>Answers with the document's example of this name, and with the status that it belongs to.</summary>
    public Stub<TRoute, TRequest> ReplyExample(string name) =>
        Register(
            ExampleReplies.Named(Operation, name)
                ?? throw new ArgumentException(
                    $"{Operation} has no example named '{name}'. {ExampleReplies.DescribeNames(Operation)}",
                    nameof(name)
                )
        );

    internal override TRequest View(MockRequest request) => new() { Raw = request };

    /// <summary>Makes a sequence of items fit the body argument of <see cref="Respond"/>.</summary>
    protected static object Items<T>(IAsyncEnumerable<T> items) => TypedReplies.Items(items);

    /// <summary>Registers a reply for a declared response.</summary>
    protected Stub<TRoute, TRequest> Respond(string response, int? status, int media, object? body, params object?[] headers) =>
        Register(TypedReplies.Create(Operation, response, status, media, body, headers));

    /// <summary>Adds a condition for each matcher that is given; they belong to the parameters at these indexes.</summary>
    protected TRoute Narrow(ReadOnlySpan<int> parameters, params Matcher?[] matchers)
    {
        var route = (TRoute)this;
        for (var i = 0; i < matchers.Length; i++)
        {
            route = matchers[i] is { } matcher ? route.With(new ParameterCondition(Operation, parameters[i], matcher.Test)) : route;
        }

        return route;
    }

    /// <summary>Adds a condition on the typed body.</summary>
    protected TRoute NarrowBody<T>(Func<T, bool> predicate, string text) =>
        With(new TypedBodyCondition<T>(predicate ?? throw new ArgumentNullException(nameof(predicate)), text));

    /// <inheritdoc cref="NarrowBody{T}(Func{T, bool}, string)"/>
    protected TRoute NarrowBody(object? body) =>
        With(
            body switch
            {
                byte[] bytes when Operation.Details.Body!.Content[0].Kind != BodyKind.Json => new BytesBodyCondition([.. bytes]),
                string text when Operation.Details.Body!.Content[0].Kind != BodyKind.Json => new TextBodyCondition(EqualTest.Of(text)),
                _ => new BodyCondition(EqualTest.Of(body)),
            }
        );

    private protected MockReply MainReply(object? body) =>
        TypedReplies.Create(Operation, Operation.Details.MainResponse!.Key, null, 0, body, []);
}

/// <summary>Holds the overload of <c>Reply</c> that ranks below that of <see cref="OperationRoute{TRoute, TRequest, TBody}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class AsyncOperationRoute<TRoute, TRequest, TBody> : OperationRoute<TRoute, TRequest>
    where TRoute : AsyncOperationRoute<TRoute, TRequest, TBody>
    where TRequest : TypedRequest, new()
{
    /// <summary>Computes the body of the lowest success status from the request.</summary>
    public Stub<TRoute, TRequest> Reply(Func<TRequest, Task<TBody>> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return Register(async request =>
            MainReply(await compute(View(request)).WaitAsync(request.CancellationToken).ConfigureAwait(false))
        );
    }
}

/// <summary>The base of a generated route whose lowest success status has a body.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class OperationRoute<TRoute, TRequest, TBody> : AsyncOperationRoute<TRoute, TRequest, TBody>
    where TRoute : OperationRoute<TRoute, TRequest, TBody>
    where TRequest : TypedRequest, new()
{
    /// <summary>Computes the body of the lowest success status from the request.</summary>
    public Stub<TRoute, TRequest> Reply(Func<TRequest, TBody> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return Register(request => new(MainReply(compute(View(request)))));
    }
}
