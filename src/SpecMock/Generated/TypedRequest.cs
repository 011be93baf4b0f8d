namespace SpecMock.Generated;

/// <summary>A request to one operation, with its parameters and body as the document types them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TypedRequest
{
    /// <summary>The request as it was sent: method, URL, every header, and the body as bytes or text.</summary>
    public MockRequest Raw { get; internal set; } = null!;

    /// <summary>The method and URL, with credentials masked.</summary>
    public override string ToString() => Raw.ToString();

    /// <summary>Reads a declared parameter by its place in the operation.</summary>
    protected T ReadParameter<T>(int index)
    {
        var value = Raw.ReadParameter(index).Value?.DeepClone();
        var place = MessagePart.Of(Raw.Target!.Details.Parameters[index]);
        return JsonValues.Read<T>(value, place.ToString());
    }

    /// <summary>Reads the body.</summary>
    protected T ReadBody<T>() => Raw.Body.ReadTyped<T>();

    /// <summary>Makes a sequence of items fit the body argument of <see cref="Respond"/>.</summary>
    protected static object Items<T>(IAsyncEnumerable<T> items) => TypedReplies.Items(items);

    /// <summary>Makes a reply for a declared response.</summary>
    protected MockReply Respond(string response, int? status, int media, object? body, params object?[] headers) =>
        TypedReplies.Create(Raw.Target!, response, status, media, body, headers);
}
