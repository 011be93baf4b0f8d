using System.Net;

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
    public Stub<TRoute, TRequest> ReplyExample() => RegisterExample(status: null);

    /// <summary>Answers with the example of this status: the document's if that is valid, else a made-up one.</summary>
    public Stub<TRoute, TRequest> ReplyExample(int status)
    {
        // An undeclared status fails now. The example of a declared one is checked when it is sent.
        if (Operation.Details.FindResponse(status) is null)
        {
            Engine.Checks.AtSetUp(ExampleReplies.For(Operation, status), Spec);
        }

        return RegisterExample(status);
    }

    /// <summary>Answers with the document's example of this name, and with the status that it belongs to.</summary>
    public Stub<TRoute, TRequest> ReplyExample(string name)
    {
        if (ExampleReplies.Named(Operation, name, url: Engine.Site.BaseAddress) is not { } example)
        {
            throw new ArgumentException(
                $"{Operation} has no example named '{name}'. {ExampleReplies.DescribeNames(Operation)}",
                nameof(name)
            );
        }

        return Register(example);
    }

    /// <summary>
    /// Answers with the example of the lowest success status, with these members laid over it. Objects merge at every depth,
    /// and each item of a list is laid over that list's example item.
    /// </summary>
    /// <param name="members">An anonymous object, an object of your own class, a dictionary, or a list of such.</param>
    /// <param name="options">How to write it; by default the web settings (camelCase).</param>
    /// <exception cref="ContractViolationException">A member is not declared, or the result breaks the document.</exception>
    public Stub<TRoute, TRequest> ReplyLike(object members, JsonSerializerOptions? options = null) =>
        Register(new OwnTypes(Engine, Spec).ReplyLike(status: null, members, options));

    /// <summary>Answers with the example of this status, with these members laid over it.</summary>
    /// <inheritdoc cref="ReplyLike(object, JsonSerializerOptions?)" path="/param|/exception"/>
    public Stub<TRoute, TRequest> ReplyLike(int status, object members, JsonSerializerOptions? options = null) =>
        Register(new OwnTypes(Engine, Spec).ReplyLike(status, members, options));

    /// <inheritdoc cref="ReplyLike(int, object, JsonSerializerOptions?)"/>
    public Stub<TRoute, TRequest> ReplyLike(HttpStatusCode status, object members, JsonSerializerOptions? options = null) =>
        ReplyLike((int)status, members, options);

    /// <summary>Requires a body that can be read as a class of your own, and that satisfies the predicate.</summary>
    /// <param name="predicate">The test, with the class named, as in <c>(UserDto user) => user.Name == "Lin"</c>.</param>
    /// <param name="options">How to read the body; by default the web settings (camelCase).</param>
    /// <param name="text">How failure messages show the test; by default its source.</param>
    public TRoute WithBody<T>(
        Func<T, bool> predicate,
        JsonSerializerOptions? options = null,
        [CallerArgumentExpression(nameof(predicate))] string text = ""
    )
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(new OwnBodyCondition<T>(predicate, new OwnClass<T>(options), text));
    }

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
            if (matchers[i] is { } matcher)
            {
                route = route.With(new ParameterCondition(Operation, parameters[i], matcher.Test));
            }
        }

        return route;
    }

    /// <summary>Adds a condition on the typed body.</summary>
    protected TRoute NarrowBody<T>(Func<T, bool> predicate, string text) =>
        With(new TypedBodyCondition<T>(predicate ?? throw new ArgumentNullException(nameof(predicate)), text));

    /// <inheritdoc cref="NarrowBody{T}(Func{T, bool}, string)"/>
    protected TRoute NarrowBody(object? body)
    {
        Condition condition = body switch
        {
            byte[] bytes when !TakesJson() => new BytesBodyCondition([.. bytes]),
            string text when !TakesJson() => new TextBodyCondition(EqualTest.Of(text)),
            _ => new BodyCondition(EqualTest.Of(body)),
        };
        return With(condition);

        bool TakesJson() => Operation.Details.Body!.Content[0].Kind == BodyKind.Json;
    }

    private protected override void CheckConditions()
    {
        foreach (var condition in Spec.Conditions)
        {
            if (condition is OwnBodyCondition own)
            {
                new OwnTypes(Engine, Spec).Check(own);
            }
        }
    }

    private protected MockReply MainReply(object? body) =>
        TypedReplies.Create(Operation, Operation.Details.MainResponse!.Key, status: null, mediaIndex: 0, body, headers: []);

    private Stub<TRoute, TRequest> RegisterExample(int? status)
    {
        var answers = new ExampleAnswers();
        return Register(request => new(answers.Answer(Operation, status, request.Header("Accept"), request.Uri, request.Body)));
    }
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
        {
            var body = await compute(View(request)).WaitAsync(request.CancellationToken).ConfigureAwait(false);
            return MainReply(body);
        });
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
