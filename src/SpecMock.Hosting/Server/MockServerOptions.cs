using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace SpecMock;

/// <summary>
/// The settings of a <see cref="MockServer"/>. For calls from web pages of other origins, use <see cref="HttpMock.AllowCors"/>.
/// </summary>
public sealed record MockServerOptions
{
    /// <summary>The address to listen on. The default is 127.0.0.1.</summary>
    public IPAddress Address
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = IPAddress.Loopback;

    /// <summary>The port to listen on. The default, 0, takes a free one.</summary>
    public int Port
    {
        get;
        init =>
            field = value is >= 0 and <= IPEndPoint.MaxPort
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "A port lies between 0 and 65535.");
    }

    /// <summary>Whether to serve HTTPS. Unless <see cref="Certificate"/> is set, a self-signed one is made for this server.</summary>
    public bool UseHttps { get; init; }

    /// <summary>A certificate with its private key. Setting it turns HTTPS on. The server does not dispose it.</summary>
    public X509Certificate2? Certificate { get; init; }

    /// <summary>The most bytes that a request's body may have, packed or unpacked; more get 413. The default is 10 MiB.</summary>
    public int MaxRequestBodySize
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A size cannot be negative.");
    } = 10 * 1024 * 1024;

    /// <summary>
    /// A folder in WireMock's layout to load at the start. The admin API reloads it on a reset, and saves and records into it.
    /// </summary>
    public string? MappingsFolder { get; init; }

    /// <inheritdoc cref="MockMappingOptions.GlobalTemplating"/>
    public bool GlobalTemplating { get; init; }

    /// <summary>Whether to serve WireMock's admin API under <c>/__admin</c>. Off by default.</summary>
    public bool EnableAdminApi { get; init; }

    /// <summary>
    /// What admin requests must send as <c>Authorization: Bearer</c>. Required when <see cref="Address"/> is not loopback.
    /// </summary>
    public string? AdminToken { get; init; }

    /// <summary>Whether requests name their real URL in a header. Only an interception's own server may believe that.</summary>
    internal bool IsIntercepting { get; init; }

    /// <summary>How the tool reports on mappings.</summary>
    internal MappingSettings MappingSettings { get; init; } = MappingSettings.Usual;

    /// <summary>The tool's own reply to a request that breaks the document, given the status of ours; null to send ours.</summary>
    internal Func<MockRequest, int, MockReply?>? Refuse { get; init; }

    /// <summary>Where the server listens. A record's usual text would show the token.</summary>
    public override string ToString() => new IPEndPoint(Address, Port).ToString();
}
