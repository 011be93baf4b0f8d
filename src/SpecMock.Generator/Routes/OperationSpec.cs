namespace SpecMock.Generator;

/// <summary>An operation with the C# types of everything in it.</summary>
internal sealed record OperationSpec(
    NamedRoute Names,
    IReadOnlyList<ParameterSpec> Parameters,
    TypeRef? Body,
    IReadOnlyList<ReplySpec> Replies
)
{
    public Operation Operation => Names.Operation;

    public string RouteClass => Names.Stem + "Route";

    public string RequestClass => Names.Stem + "Request";

    /// <summary>What a plain <c>Reply</c> sends; null when the operation declares no response.</summary>
    public ReplySpec? Main => Replies.FirstOrDefault(reply => reply.Response == Operation.Details.MainResponse);
}

/// <summary>A parameter or a response header. <c>Index</c> is its place in the contract.</summary>
internal sealed record ParameterSpec(Parameter Parameter, int Index, TypeRef Type);

/// <summary>
/// One typed way to reply: a response in one of its media types.
/// It takes a whole <c>Body</c>, a sequence of each <c>Item</c>, either of them, or nothing.
/// </summary>
internal sealed record ReplySpec(
    Response Response,
    string Method,
    int MediaIndex,
    TypeRef? Body,
    TypeRef? Item,
    IReadOnlyList<ParameterSpec> Headers
)
{
    /// <summary>The <see cref="MediaIndex"/> of a reply with no body.</summary>
    public const int NoMedia = -1;
}
