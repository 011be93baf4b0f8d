namespace SpecMock.Contracts;

/// <summary>One method on one path. Routing needs only this much, so the details load on first use.</summary>
internal sealed class Operation(string method, string path, IReadOnlyList<Server> servers, Func<OperationDetails> load)
{
    private OperationDetails? details;

    /// <summary>In upper case.</summary>
    public string Method { get; } = method;

    /// <summary>The template as written, with a leading slash. A few documents add a <c>?query</c> or <c>#fragment</c>.</summary>
    public string Path { get; } = path;

    /// <summary>The servers of the operation or its path; empty when the document's apply.</summary>
    public IReadOnlyList<Server> Servers { get; } = servers;

    /// <summary>The indexes of the path parameters whose values the document allows to hold slashes.</summary>
    public IReadOnlyList<int> SpanningParameters { get; set; } = [];

    /// <summary>Listed outside <c>paths</c>. Such operations are named last, so that they rename no other. Build time only.</summary>
    public bool IsFromExtension { get; set; }

    public OperationDetails Details
    {
        get
        {
            if (details is null)
            {
                Interlocked.CompareExchange(ref details, load(), null);
            }

            return details;
        }
    }

    public override string ToString() => Method + " " + Path;
}

internal sealed class OperationDetails
{
    public string? Id { get; set; }

    public string? Summary { get; set; }

    /// <summary>Build time only.</summary>
    public string? Description { get; set; }

    public bool Deprecated { get; set; }

    public SourcePosition Position { get; set; }

    /// <summary>Those of the contract's profile.</summary>
    public Habits Habits { get; set; }

    /// <summary>
    /// First a path parameter for each <c>{name}</c> in the template, even a repeated one, in its order; then the others.
    /// </summary>
    public IReadOnlyList<Parameter> Parameters { get; set; } = [];

    public RequestBody? Body { get; set; }

    /// <summary>Exact statuses ascending, then ranges ascending, then default. Empty when the document gives none.</summary>
    public IReadOnlyList<Response> Responses { get; set; } = [];

    /// <summary>Alternatives: all schemes of any one of them must be present. Empty when none is needed.</summary>
    public IReadOnlyList<IReadOnlyList<SecurityScheme>> Security { get; set; } = [];

    /// <summary>The response that a plain <c>Reply</c> means: the lowest success or redirect, else default, else the first.</summary>
    public Response? MainResponse =>
        field ??= Responses.FirstOrDefault(response => response.Key[0] == '2')
            ?? Responses.FirstOrDefault(response => response.Key[0] == '3' && response.Key != "304")
            ?? Responses.FirstOrDefault(response => response.IsDefault)
            ?? (Responses.Count > 0 ? Responses[0] : null);

    public List<string> ExampleNames() =>
        [
            .. Responses
                .SelectMany(response => response.Content)
                .SelectMany(media => media.Examples)
                .Select(example => example.Name)
                .OfType<string>()
                .Distinct(),
        ];

    /// <summary>The status to send when the user gives none: the first that belongs to this response and not to a more exact one.</summary>
    public int StatusOf(Response response)
    {
        var status = response.Status;
        while (FindResponse(status) != response && status < 599)
        {
            status++;
        }

        return status;
    }

    /// <summary>An exact status beats its range, which beats default.</summary>
    public Response? FindResponse(int status)
    {
        for (var i = 0; i < Responses.Count; i++)
        {
            if (Responses[i].Covers(status))
            {
                return Responses[i];
            }
        }

        return null;
    }
}
