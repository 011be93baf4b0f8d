namespace SpecMock;

/// <summary>A request as the mock received it. It stays readable after the client has disposed its message.</summary>
public sealed class MockRequest : IRequestData
{
    private readonly Secrets secrets;
    private readonly RealNetwork network;
    private string[] pathValues = [];
    private int baseLength = -1;
    private bool isPathExact = true;
    private Parsed? parsed;
    private Leniency ofMock = Leniency.None;
    private Leniency ofStub = Leniency.None;

    internal MockRequest(HttpMethod method, Uri uri, IReadOnlyList<Field> headers, byte[] body, Secrets secrets, RealNetwork network)
    {
        Method = method;
        Uri = uri;
        SentFields = headers;
        SentBytes = body;
        this.secrets = secrets;
        this.network = network;
    }

    /// <summary>The HTTP method.</summary>
    public HttpMethod Method { get; }

    /// <summary>The full URL.</summary>
    public Uri Uri { get; }

    /// <summary>The values of the route's path parameters, as in <c>request.Path["id"]</c>.</summary>
    public FieldCollection Path => new(ReadPath());

    /// <summary>The fields of the query string.</summary>
    public FieldCollection Query => new(((IRequestData)this).QueryFields, ignoresCase: Habits.Has(Habits.KeysIgnoreCase));

    /// <summary>The headers of the request and of its content. The URL's Host is found by name, but not listed.</summary>
    public FieldCollection Headers => new(SentFields, areHeaders: true) { Url = Uri };

    /// <summary>The cookies in the Cookie header.</summary>
    public FieldCollection Cookies => new(((IRequestData)this).CookieFields);

    /// <summary>The body, decompressed; empty when there was none.</summary>
    public MockBody Body => Cache.Body ??= ReadBody();

    /// <summary>The document's operation that the request resolved to, if any.</summary>
    public MockOperation? Operation => Target is null ? null : new MockOperation(Target);

    /// <summary>Which call to the mock this is, counting from 1.</summary>
    public long Number { get; internal set; }

    /// <summary>Signalled when the client gives up on the request.</summary>
    public CancellationToken CancellationToken { get; internal set; }

    internal RoutedUrl Url => new(Uri, baseLength);

    internal IReadOnlyList<Field> SentFields { get; }

    /// <summary>The body as it came, still compressed.</summary>
    internal byte[] SentBytes { get; }

    /// <summary>What a compressed body unpacks to; 0 for any other.</summary>
    internal int UnpackedLength => SentBytes.Length > 0 && Content.Bytes != SentBytes ? Content.Bytes.Length : 0;

    internal Operation? Target { get; private set; }

    /// <summary>Where the templates of several operations differ only in their names, all that fit; else null.</summary>
    internal Operation[]? Twins { get; private set; }

    /// <summary>The pattern that <see cref="Path"/> reads: that of the stub being tried, and in the end of the one that answered.</summary>
    internal UrlPattern? Pattern { get; private set; }

    /// <summary>The waivers of the mock, with those of the stub being tried, and in the end of the one that answered.</summary>
    internal Leniency Leniency { get; private set; } = Leniency.None;

    /// <summary>The URL with the document's letter case and trailing slash; null unless the request strays from them and may.</summary>
    internal RoutedUrl? DeclaredUrl =>
        Target is not null && Habits.Has(Habits.PathsIgnoreCase) ? Url.SpeltAs(Target.Path, pathValues) : null;

    string[] IRequestData.PathValues => pathValues;

    bool IRequestData.IsPathExact => isPathExact;

    string IRequestData.QueryText => Uri.Query.TrimStart('?');

    IReadOnlyList<Field> IRequestData.QueryFields => Uri.Query.Length == 0 ? [] : ParsedQuery;

    IReadOnlyList<Field> IRequestData.HeaderFields => Cache.Headers ??= HttpHeaderFields.WithHost(SentFields, Uri);

    IReadOnlyList<Field> IRequestData.CookieFields => SentFields.Header("Cookie") is null ? [] : ParsedCookies;

    bool IRequestData.HasBody => SentBytes.Length > 0 && Content.Bytes.Length > 0;

    WireBody IRequestData.Content => Content;

    private Habits Habits => (Target?.Details.Habits ?? Habits.None) | Leniency.Habits;

    private IReadOnlyList<Field> ParsedQuery => Cache.Query ??= Fields.ParseQuery(Uri.Query);

    private IReadOnlyList<Field> ParsedCookies => Cache.Cookies ??= Fields.ParseCookies(SentFields);

    private WireBody Content => Cache.Content ??= new(ContentCodings.Decode(SentBytes, Header("Content-Encoding")), Header("Content-Type"));

    private Parsed Cache => parsed ??= new Parsed();

    /// <summary>Sends the request to the real network and returns the reply, which a callback can change and pass on.</summary>
    public Task<MockReply> FetchAsync() => network.FetchAsync(Method, Uri, SentFields, SentBytes, CancellationToken);

    /// <summary>The method and URL, with credentials masked.</summary>
    public override string ToString() => $"{Method} {secrets.Mask(Uri, MaskPath(Uri.AbsolutePath))}";

    internal string MaskPath(string text) => secrets.Paths.Mask(text, Path, Target is null ? Uri.AbsolutePath : null);

    internal string? Header(string name) => SentFields.Header(name);

    /// <summary>Lets go of what can be parsed again, which may be many times the size of the request.</summary>
    internal void ForgetParsed() => parsed = null;

    internal void SetRoute(RouteMatch match, Operation[]? twins, Leniency mockLeniency)
    {
        baseLength = match.BaseLength;
        pathValues = match.PathValues;
        isPathExact = (match.Latitude & PathLatitude.AnyCase) == 0;
        Twins = twins;
        ofMock = mockLeniency;
        Leniency = mockLeniency;
    }

    internal void SetTarget(Operation? operation)
    {
        Target = operation;
        ForgetWhatWasRead();
    }

    /// <summary>Makes the request read as a stub sees it: by its pattern, and with its waivers.</summary>
    internal void SetView(UrlPattern? pattern, Leniency stubLeniency)
    {
        Pattern = pattern;
        if (ofStub != stubLeniency)
        {
            ofStub = stubLeniency;
            Leniency = LeniencyWith(stubLeniency);
            ForgetWhatWasRead();
        }
    }

    internal Leniency LeniencyWith(Leniency stubLeniency) => ofMock.With(stubLeniency);

    /// <summary>A copy that reads as a service with further habits would read it.</summary>
    internal MockRequest With(Habits habits)
    {
        var copy = (MockRequest)MemberwiseClone();
        copy.parsed = null;
        copy.ofMock = ofMock.With(habits);
        copy.Leniency = copy.LeniencyWith(ofStub);
        return copy;
    }

    /// <inheritdoc cref="PathKeys.Of"/>
    internal string? PathKey(int index)
    {
        var keys = Target!.Details.Parameters[index].Keys;
        var raw = pathValues[index];
        var text = raw.Contains('%', StringComparison.Ordinal) ? Fields.Decode(raw) : raw;
        return keys.Of(text) ?? KeyOfOtherSpelling(index, keys);
    }

    internal Observed ReadParameter(int index)
    {
        var known = Cache.Parameters ??= new StrongBox<Observed>?[Target!.Details.Parameters.Count];
        var parameter = known[index] ??= new(Decode(index));
        return parameter.Value;
    }

    private void ForgetWhatWasRead()
    {
        parsed?.Body = null;
        parsed?.Parameters = null;
    }

    private Observed Decode(int index)
    {
        var isPresent = ParameterValues.TryRead(Target!.Details, index, this, Leniency, out var value);
        var mayBeNumber = (Target.Details.Parameters[index].Schema.AllowedTypes() & JsonTypes.Number) != 0;
        return new Observed(isPresent, value, IsText: mayBeNumber && value?.GetValueKind() == JsonValueKind.String);
    }

    // 007 and 7.0 are the integer 7.
    private string? KeyOfOtherSpelling(int index, PathKeys keys) =>
        ReadParameter(index).Value is JsonValue value && JsonValues.TryRead(value, typeof(long), out var number)
            ? keys.Of(FormattableString.Invariant($"{number}"))
            : null;

    private MockBody ReadBody()
    {
        var media = Target is null ? null : DeclaredMedia.OfRequest(Target.Details, Content.ContentType, Leniency);
        return new MockBody(Content, media, Habits);
    }

    // A pattern's names go before the document's.
    private List<Field> ReadPath()
    {
        var values = new List<Field>();
        if (Pattern?.Matches(Url, values) == false && DeclaredUrl is { } declaredUrl)
        {
            values.Clear();
            Pattern.Matches(declaredUrl, values);
        }

        var declared = Target?.Details.Parameters.TakeWhile(parameter => parameter.Location == ParameterLocation.Path) ?? [];
        var others = declared
            .Select((parameter, i) => new Field(parameter.Name, pathValues[i]))
            .Where(field => !values.ValuesOf(field.Name).Any())
            .ToList();
        values.AddRange(others);
        return values;
    }

    /// <summary>What is parsed on demand, apart so that a simple request stays small in the history.</summary>
    private sealed class Parsed
    {
        public IReadOnlyList<Field>? Headers { get; set; }

        public IReadOnlyList<Field>? Query { get; set; }

        public IReadOnlyList<Field>? Cookies { get; set; }

        public WireBody? Content { get; set; }

        public MockBody? Body { get; set; }

        public StrongBox<Observed>?[]? Parameters { get; set; }
    }
}
