namespace SpecMock.Analyzers;

internal enum BodySource
{
    None,

    /// <summary>An expression of the type that the generator gave the response.</summary>
    Typed,

    /// <summary>Any expression, to be written as JSON.</summary>
    Serialized,
    Text,
    File,

    /// <summary>There is a body, but the source does not show it.</summary>
    Opaque,

    /// <summary>The source does not even show whether there is a body.</summary>
    Unknown,
}

/// <summary>A header given by its name and text.</summary>
internal sealed record HeaderDraft(string Name, IOperation Value);

/// <summary>A reply as far as the source shows it.</summary>
/// <param name="Call">The call that makes the reply, or the expression that a callback returns.</param>
internal sealed record ReplyDraft(IOperation Call)
{
    /// <summary>Null where the method implies the status.</summary>
    public IOperation? Status { get; init; }

    /// <summary>The response that a typed method stands for.</summary>
    public Response? Response { get; init; }

    public BodySource Source { get; init; }

    /// <summary>The value, the text or the file's path.</summary>
    public IOperation? Body { get; init; }

    /// <summary>True when the value is written with the user's own serializer options.</summary>
    public bool HasOptions { get; init; }

    /// <summary>True when the value is laid over the example, which supplies what it lacks.</summary>
    public bool IsOverExample { get; init; }

    /// <summary>Null when there is none, or it is not known.</summary>
    public string? ContentType { get; init; }

    /// <summary>Where the user gave the content type.</summary>
    public IOperation? ContentTypeArgument { get; init; }

    /// <summary>Set while the content type is only a default, which the operation's own may replace.</summary>
    public BodyKind? OpenKind { get; init; }

    public IReadOnlyList<HeaderDraft> Headers { get; init; } = [];

    /// <summary>The named arguments of a typed method.</summary>
    public IReadOnlyList<(Parameter Header, IOperation Value)> TypedHeaders { get; init; } = [];

    public ReplyDraft WithUnknownBody() => this with { Source = BodySource.Unknown };

    public ReplyDraft WithContentType(IOperation argument, ValueFlow flow)
    {
        var type = flow.Constant(argument) as string;
        var reply = this with { ContentType = type, OpenKind = null };
        return type is null ? reply.WithUnknownBody() : reply with { ContentTypeArgument = argument };
    }

    /// <summary>Applies <c>WithHeader(name, value)</c>, of a reply or of a stub.</summary>
    public ReplyDraft WithHeader(IInvocationOperation call, ValueFlow flow)
    {
        if (flow.Constant(call.Argument("name")) is not string name || call.Argument("value") is not { } value)
        {
            return WithUnknownBody();
        }

        if (name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase))
        {
            return WithContentType(value, flow);
        }

        if (name.Equals("Content-Encoding", StringComparison.OrdinalIgnoreCase))
        {
            return WithUnknownBody();
        }

        return this with
        {
            Headers = [.. Headers, new HeaderDraft(name, value)],
        };
    }
}
