using System.Net;

namespace SpecMock.Hosting;

/// <summary>Shows a request as its client sent it, whether over a socket or in process.</summary>
internal static class AsSent
{
    public static string SentUrl(this MockRequest request) => Wire(request)?.Target ?? request.Uri.PathAndQuery;

    public static string SentPath(this MockRequest request) => request.SentUrl().Split('?', 2)[0];

    /// <summary>With its question mark; empty when there is none.</summary>
    public static string SentQuery(this MockRequest request) => request.SentUrl().Split('?', 2) is [_, var query] ? "?" + query : "";

    public static Uri SentOrigin(this MockRequest request) =>
        Wire(request) is { } wire && Uri.TryCreate($"{wire.Scheme}://{wire.Host}", UriKind.Absolute, out var origin) ? origin : request.Uri;

    public static string ClientIp(this MockRequest request) => (Wire(request)?.Client ?? IPAddress.Loopback).ToString();

    public static IEnumerable<Field> SentHeaders(this MockRequest request) =>
        request.Header("Host") is null
            ? request.SentFields.Prepend(new Field("Host", Wire(request)?.Host ?? request.Uri.Authority))
            : request.SentFields;

    private static WireHeaders? Wire(MockRequest request) => request.SentFields as WireHeaders;
}
