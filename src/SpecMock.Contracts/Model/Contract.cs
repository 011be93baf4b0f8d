namespace SpecMock.Contracts;

/// <summary>
/// What an API promises, free of the OpenAPI version that said it. The reader fills it in;
/// after that nothing changes it, so mocks and threads share it.
/// </summary>
internal sealed class Contract
{
    public string Title { get; set; } = "";

    public string? Description { get; set; }

    public Profile Profile { get; set; } = Profile.Standard;

    /// <summary>Why the document has its profile, as a phrase. Build time only.</summary>
    public string ProfileReason { get; set; } = "";

    /// <summary>Under the standard profile, the others, so that a refusal can name one that would lift it.</summary>
    public IReadOnlyList<Profile> OtherProfiles { get; set; } = [];

    /// <summary>Never empty: a document with no server has one whose URL is "/".</summary>
    public IReadOnlyList<Server> Servers { get; set; } = [];

    public IReadOnlyList<SecurityScheme> SecuritySchemes { get; set; } = [];

    /// <summary>Ordered by path, then method, whatever the document's order; those from an extension come last.</summary>
    public IReadOnlyList<Operation> Operations { get; set; } = [];

    /// <summary>Named schemas that get a model even if no operation reaches them. Build time only.</summary>
    public IReadOnlyList<Schema> Components { get; set; } = [];
}

/// <summary>A base URL, absolute or relative, with its <c>{variables}</c> still in place.</summary>
internal sealed class Server(string url, IReadOnlyList<ServerVariable> variables)
{
    public string Url { get; } = url;

    public IReadOnlyList<ServerVariable> Variables { get; } = variables;

    public string DefaultUrl => Variables.Aggregate(Url, (text, variable) => text.Replace("{" + variable.Name + "}", variable.Default));
}

internal sealed class ServerVariable(string name, string defaultValue, IReadOnlyList<string> allowed)
{
    public string Name { get; } = name;

    public string Default { get; } = defaultValue;

    /// <summary>Empty when any value will do.</summary>
    public IReadOnlyList<string> Allowed { get; } = allowed;
}

/// <summary>Where a credential travels. OAuth 2 and OpenID Connect are an Authorization header with the prefix Bearer.</summary>
internal sealed class SecurityScheme(string id, ParameterLocation location, string name, string? prefix)
{
    public string Id { get; } = id;

    public ParameterLocation Location { get; } = location;

    /// <summary>The header, query parameter or cookie.</summary>
    public string Name { get; } = name;

    /// <summary>The HTTP authentication scheme, such as Basic or Bearer; null for an API key.</summary>
    public string? Prefix { get; } = prefix;
}
