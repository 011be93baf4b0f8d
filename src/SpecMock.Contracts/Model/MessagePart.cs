namespace SpecMock.Contracts;

internal enum MessagePartKind
{
    /// <summary>A bare value, in no message.</summary>
    None,
    Status,
    ContentType,
    Body,
    Credentials,
    Path,
    PathParameter,
    QueryParameter,
    QueryString,
    Header,
    Cookie,
    ExampleName,
}

/// <summary>Where in a request or a reply something stands.</summary>
internal readonly struct MessagePart(MessagePartKind kind, string? name = null)
{
    public static MessagePart Status => new(MessagePartKind.Status);

    public static MessagePart ContentType => new(MessagePartKind.ContentType);

    public static MessagePart Body => new(MessagePartKind.Body);

    public static MessagePart Credentials => new(MessagePartKind.Credentials);

    public static MessagePart Path => new(MessagePartKind.Path);

    public static MessagePart ExampleName => new(MessagePartKind.ExampleName);

    public MessagePartKind Kind { get; } = kind;

    /// <summary>The name of a parameter, header or cookie; null for the other kinds.</summary>
    public string? Name { get; } = name;

    public static MessagePart Of(Parameter parameter) => Of(parameter.Location, parameter.Name);

    public static MessagePart Of(ParameterLocation location, string name) =>
        location switch
        {
            ParameterLocation.Path => new(MessagePartKind.PathParameter, name),
            ParameterLocation.Query => new(MessagePartKind.QueryParameter, name),
            ParameterLocation.Header => new(MessagePartKind.Header, name),
            ParameterLocation.Cookie => new(MessagePartKind.Cookie, name),
            _ => new(MessagePartKind.QueryString),
        };

    /// <summary>As messages word it. Users see this as <c>ContractViolation.Part</c>, so it must not change.</summary>
    public override string ToString() =>
        Kind switch
        {
            MessagePartKind.Status => "status",
            MessagePartKind.ContentType => "Content-Type",
            MessagePartKind.Body => "body",
            MessagePartKind.Credentials => "credentials",
            MessagePartKind.Path => "path",
            MessagePartKind.PathParameter => $"path parameter '{Name}'",
            MessagePartKind.QueryParameter => $"query parameter '{Name}'",
            MessagePartKind.QueryString => "query string",
            MessagePartKind.Header => $"header '{Name}'",
            MessagePartKind.Cookie => $"cookie '{Name}'",
            MessagePartKind.ExampleName => "example name",
            _ => "",
        };
}
