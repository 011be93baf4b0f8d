using System.Net;

namespace SpecMock.Generated;

public abstract partial class RouteBase<TRoute, TRequest>
{
    /// <summary>Answers with a status and no body.</summary>
    public Stub<TRoute, TRequest> Reply(int status) => Register(new MockReply(status));

    /// <inheritdoc cref="Reply(int)"/>
    public Stub<TRoute, TRequest> Reply(HttpStatusCode status) => Reply((int)status);

    /// <summary>Answers with a value written as JSON, by default with the web settings of System.Text.Json (camelCase).</summary>
    public Stub<TRoute, TRequest> Reply(int status, object? body, JsonSerializerOptions? options = null) =>
        Register(MockReply.Of(status, body, options));

    /// <inheritdoc cref="Reply(int, object?, JsonSerializerOptions?)"/>
    public Stub<TRoute, TRequest> Reply(HttpStatusCode status, object? body, JsonSerializerOptions? options = null) =>
        Reply((int)status, body, options);

    /// <summary>Answers with a prepared reply.</summary>
    public Stub<TRoute, TRequest> Reply(MockReply reply) => Register(reply ?? throw new ArgumentNullException(nameof(reply)));

    /// <summary>Computes the whole reply from the request.</summary>
    public Stub<TRoute, TRequest> Reply(Func<TRequest, Task<MockReply>> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return Register(request => new(compute(View(request)).WaitAsync(request.CancellationToken)));
    }

    /// <summary>Answers with JSON text, sent exactly as written.</summary>
    public Stub<TRoute, TRequest> ReplyJson(int status, [StringSyntax(StringSyntaxAttribute.Json)] string json, string? mediaType = null) =>
        Register(MockReply.Json(status, json, mediaType));

    /// <inheritdoc cref="MockReply.Text"/>
    public Stub<TRoute, TRequest> ReplyText(int status, string text, string? mediaType = null) =>
        Register(MockReply.Text(status, text, mediaType));

    /// <inheritdoc cref="MockReply.Bytes"/>
    public Stub<TRoute, TRequest> ReplyBytes(int status, byte[] bytes, string? mediaType = null) =>
        Register(MockReply.Bytes(status, bytes, mediaType));

    /// <summary>
    /// Answers with a file, read now. A relative path is looked up in the output folder, then beside the test's
    /// source up to its project. The media type defaults to the one that the extension stands for.
    /// </summary>
    public Stub<TRoute, TRequest> ReplyFile(int status, string path, string? mediaType = null) =>
        Register(MockReply.File(status, Fixtures.Find(path, Engine.Options.FixturesFolder, Spec.Site.File), mediaType));

    /// <inheritdoc cref="MockReply.Fail(NetworkFault)"/>
    public Stub<TRoute, TRequest> Fail(NetworkFault fault) => Register(MockReply.Fail(fault));

    /// <inheritdoc cref="MockReply.Fail(int, object?, TimeSpan?)"/>
    public Stub<TRoute, TRequest> Fail(int status, object? body = null, TimeSpan? retryAfter = null) =>
        Register(MockReply.Fail(status, body, retryAfter));

    /// <inheritdoc cref="MockReply.Fail(int, object?, TimeSpan?)"/>
    public Stub<TRoute, TRequest> Fail(HttpStatusCode status, object? body = null, TimeSpan? retryAfter = null) =>
        Fail((int)status, body, retryAfter);

    /// <inheritdoc cref="MockReply.Throw"/>
    public Stub<TRoute, TRequest> Throw(Exception exception) => Register(MockReply.Throw(exception));

    /// <summary>Never answers: the call ends when it is cancelled, when it times out, or when the mock is disposed.</summary>
    public Stub<TRoute, TRequest> Hang() => Register(new MockReply(200).Unchecked()).After(new MockGate());

    /// <inheritdoc cref="MockReply.PassThrough"/>
    public Stub<TRoute, TRequest> PassThrough() => Register(MockReply.PassThrough);

    /// <summary>Runs when the route becomes a stub, since its waivers may come after its conditions.</summary>
    private protected virtual void CheckConditions() { }

    private protected Stub<TRoute, TRequest> Register(Func<MockRequest, ValueTask<MockReply>> compute) =>
        Register(new ReplyStep { Compute = compute });

    private protected Stub<TRoute, TRequest> Register(MockReply reply) =>
        Register(new ReplyStep { Fixed = Engine.Checks.AtSetUp(reply, Spec) });

    private Stub<TRoute, TRequest> Register(ReplyStep step)
    {
        if (Spec.Continues is Stub<TRoute, TRequest> sequence)
        {
            sequence.Append(step, Spec);
            return sequence;
        }

        CheckConditions();
        var stub = new Stub<TRoute, TRequest>((TRoute)this, step);
        Engine.State.Stubs.Add(stub);
        return stub;
    }
}
