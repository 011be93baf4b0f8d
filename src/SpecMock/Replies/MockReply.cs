using System.Globalization;
using System.Net;

namespace SpecMock;

/// <summary>
/// A reply: status, headers and body, or a fault. It never changes, so one can serve as a preset for any number
/// of stubs and mocks; each <c>With</c> method returns a changed copy.
/// </summary>
public sealed partial class MockReply
{
    internal MockReply(int status, byte[]? bytes = null, string? contentType = null, bool isNegotiable = false)
    {
        Status = CheckStatus(status);
        Content = bytes ?? [];
        ContentType = contentType is null ? null : HeaderText.CheckValue("Content-Type", contentType);
        IsNegotiable = isNegotiable;
    }

    /// <summary>The HTTP status.</summary>
    public int Status { get; private set; }

    /// <summary>The reason phrase; null for the status's usual one.</summary>
    public string? ReasonPhrase { get; private set; }

    /// <summary>The headers. Content-Type is on <see cref="Body"/>.</summary>
    public FieldCollection Headers => new(HeaderFields, areHeaders: true);

    /// <summary>The body, decompressed if it has a Content-Encoding. It is empty for a stream, which only the client reads.</summary>
    public MockBody Body => new(ContentCodings.Decode(Content, HeaderFields.Header("Content-Encoding")), ContentType);

    internal byte[] Content { get; private set; }

    internal string? ContentType { get; private set; }

    internal Field[] HeaderFields { get; private set; } = [];

    /// <summary>The pieces of a streamed body, made afresh for each request.</summary>
    internal Func<CancellationToken, IAsyncEnumerable<byte[]>>? Chunks { get; private set; }

    /// <summary>The real response that <see cref="Chunks"/> come from. Whoever sends the reply disposes it, read or not.</summary>
    internal IDisposable? Source { get; private set; }

    /// <summary>True when each of <see cref="Chunks"/> is one event or line, and so can be checked alone.</summary>
    internal bool ChunksAreItems { get; private set; }

    /// <summary>Set while the content type is only a default, which the operation's own may replace.</summary>
    internal BodyKind? OpenKind { get; private set; }

    /// <summary>True when the body came from a value, which can be written again as another type that Accept prefers.</summary>
    internal bool IsNegotiable { get; private set; }

    internal NetworkFault? Fault { get; private init; }

    internal Exception? Error { get; private init; }

    internal int? CutOffAt { get; private set; }

    /// <summary>True for a failure that is outside the document on purpose, and for what the mock or the real server wrote.</summary>
    internal bool SkipsChecks { get; private set; }

    /// <summary>The operation that this reply has passed every check of. It saves checking a fixed reply twice.</summary>
    internal Operation? CheckedFor { get; set; }

    internal bool IsPassThrough => ReferenceEquals(this, PassThrough);

    /// <summary>True when the client gets an exception or the real server's reply, and not this status and body.</summary>
    internal bool HasNoMessage => Error is not null || Fault is not (null or NetworkFault.InvalidBody) || IsPassThrough;

    /// <summary>The same reply with another status.</summary>
    public MockReply WithStatus(int status) => Change(copy => copy.Status = CheckStatus(status));

    /// <summary>The same reply with a reason phrase.</summary>
    public MockReply WithReasonPhrase(string reason) => Change(copy => copy.ReasonPhrase = HeaderText.CheckValue("reason phrase", reason));

    /// <summary>Adds a header; call it again to repeat one. Content-Type replaces the body's type.</summary>
    public MockReply WithHeader(string name, string value) =>
        Change(copy =>
        {
            HeaderText.CheckValue(HeaderText.CheckName(name), value);
            if (name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase))
            {
                copy.Relabel(value, isNegotiable: false);
            }
            else
            {
                copy.HeaderFields = [.. HeaderFields, new Field(name, value)];
            }
        });

    /// <summary>Removes every header with this name.</summary>
    public MockReply WithoutHeader(string name) =>
        Change(copy =>
        {
            ArgumentNullException.ThrowIfNull(name);
            copy.HeaderFields = Array.FindAll(HeaderFields, header => !header.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase))
            {
                copy.FixContentType(null, isNegotiable: false);
            }
        });

    /// <summary>Adds a Set-Cookie header with the cookie's name, value, path, domain, expiry and flags.</summary>
    public MockReply WithCookie(Cookie cookie)
    {
        ArgumentNullException.ThrowIfNull(cookie);
        string?[] attributes =
        [
            $"{cookie.Name}={cookie.Value}",
            cookie.Domain.Length > 0 ? "Domain=" + cookie.Domain : null,
            "Path=" + (cookie.Path.Length > 0 ? cookie.Path : "/"),
            cookie.Expires != default ? "Expires=" + cookie.Expires.ToUniversalTime().ToString("R", CultureInfo.InvariantCulture) : null,
            cookie.Secure ? "Secure" : null,
            cookie.HttpOnly ? "HttpOnly" : null,
        ];
        return WithHeader("Set-Cookie", string.Join("; ", attributes.OfType<string>()));
    }

    /// <summary>
    /// Replaces a JSON body by what the function makes of it, as in <c>WithJson(body => new { data = body })</c>.
    /// A reply with no JSON body stays as it is, so that one wrapper can serve a whole mock.
    /// </summary>
    public MockReply WithJson(Func<JsonNode?, object?> change, JsonSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        if (Content.Length == 0 || MediaTypes.KindOf(ContentType ?? "") != BodyKind.Json)
        {
            return this;
        }

        var json = WireJson.ToText(JsonValues.Write(change(Body.Json), options));
        var changed = WithoutHeader("Content-Length").WithoutHeader("Content-Encoding");
        changed.Content = MediaTypes.EncodingOf(ContentType).GetBytes(json);
        return changed;
    }

    /// <summary>Sends the status, the headers and this many bytes of the body, then resets the connection.</summary>
    public MockReply CutOffAfter(int bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bytes);
        return Change(copy => copy.CutOffAt = bytes);
    }

    /// <summary>The status and the kind of body, or the fault.</summary>
    public override string ToString()
    {
        if (Error is not null)
        {
            return "throws " + Error.GetType().Name;
        }

        if (Fault is { } fault)
        {
            return fault.ToString();
        }

        return IsPassThrough ? "passes through" : $"{Status} {ContentType}".TrimEnd();
    }

    internal MockReply WithContent(byte[] bytes, string? contentType, bool isNegotiable)
    {
        var copy = Copy();
        copy.Content = bytes;
        copy.FixContentType(contentType, isNegotiable);
        return copy;
    }

    /// <summary>The same body under another media type, in that type's charset and with its way of framing items.</summary>
    internal MockReply Relabelled(string contentType, bool isNegotiable) => Change(copy => copy.Relabel(contentType, isNegotiable));

    internal MockReply WithChunks(Func<CancellationToken, IAsyncEnumerable<byte[]>> chunks, bool areItems) =>
        Change(copy =>
        {
            copy.Chunks = chunks;
            copy.ChunksAreItems = areItems;
        });

    internal MockReply WithSource(IDisposable source) => Change(copy => copy.Source = source);

    /// <summary>Takes headers as a real server sent them, with no check of their text.</summary>
    internal MockReply WithRawHeaders(Field[] headers, string? reason) =>
        Change(copy =>
        {
            copy.HeaderFields = headers;
            copy.ReasonPhrase = reason;
        });

    /// <summary>The reply as if its content were sent in one piece, with the length that it really has.</summary>
    internal MockReply InOnePiece() => WithoutHeader("Content-Length").Change(copy => copy.Chunks = null);

    internal MockReply Unchecked()
    {
        var copy = Copy();
        copy.SkipsChecks = true;
        return copy;
    }

    private static int CheckStatus(int status) =>
        status is >= 100 and <= 999
            ? status
            : throw new ArgumentOutOfRangeException(nameof(status), status, "An HTTP status has three digits.");

    private void Relabel(string contentType, bool isNegotiable)
    {
        // Bytes that the user gave, or a file in a legacy code page, are encoded as they are meant to be.
        var isOurText = (IsNegotiable || OpenKind is BodyKind.Text or BodyKind.Json) && System.Text.Unicode.Utf8.IsValid(Content);
        if (isOurText)
        {
            Content = Charsets.FromUtf8(Content, contentType);
        }

        if (OpenKind == BodyKind.JsonLines && Chunks is { } lines && MediaKinds.HasRecordSeparators(contentType))
        {
            Chunks = cancellation => ChunkSources.FromItems(lines(cancellation), Sequences.AsRecord, cancellation);
        }

        FixContentType(contentType, isNegotiable);
    }

    private void FixContentType(string? contentType, bool isNegotiable)
    {
        ContentType = contentType;
        OpenKind = null;
        IsNegotiable = isNegotiable;
    }

    private MockReply Copy()
    {
        var copy = (MockReply)MemberwiseClone();
        copy.CheckedFor = null;
        return copy;
    }

    private MockReply Change(Action<MockReply> change)
    {
        if (IsPassThrough)
        {
            throw new InvalidOperationException(
                "PassThrough has no headers or body to change. Change the reply of request.FetchAsync() instead."
            );
        }

        var copy = Copy();
        change(copy);
        return copy;
    }
}
