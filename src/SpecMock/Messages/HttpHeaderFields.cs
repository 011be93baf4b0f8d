using System.Net.Http.Headers;

namespace SpecMock;

/// <summary>Converts between HttpClient's headers and the engine's fields.</summary>
internal static class HttpHeaderFields
{
    /// <summary>A copy, since a retry handler may change the message and send it again.</summary>
    public static Field[] Copy(HttpHeaders headers, HttpHeaders? contentHeaders)
    {
        var count = headers.NonValidated.Count + (contentHeaders?.NonValidated.Count ?? 0);
        if (count == 0)
        {
            return [];
        }

        var fields = new List<Field>(count);
        CopyTo(fields, headers);
        if (contentHeaders is not null)
        {
            CopyTo(fields, contentHeaders);
        }

        return [.. fields];
    }

    /// <summary>The headers with the Host that a client sends for this URL, unless they have one.</summary>
    public static IReadOnlyList<Field> WithHost(IReadOnlyList<Field> headers, Uri url)
    {
        if (headers.Header("Host") is not null)
        {
            return headers;
        }

        var host = url.HostNameType == UriHostNameType.IPv6 ? url.Host : url.IdnHost;
        return (Field[])[new("Host", url.IsDefaultPort ? host : $"{host}:{url.Port}"), .. headers];
    }

    /// <summary>Adds a header to the message or, if it is one that describes content, to that.</summary>
    public static void Add(Field header, HttpHeaders headers, HttpContent? content)
    {
        var value = HeaderText.Trim(header.Value);
        if (!headers.TryAddWithoutValidation(header.Name, value))
        {
            content?.Headers.TryAddWithoutValidation(header.Name, value);
        }
    }

    private static void CopyTo(List<Field> fields, HttpHeaders headers)
    {
        foreach (var (name, values) in headers.NonValidated)
        {
            // A request sends a header's values on one line; Set-Cookie lines must never be joined.
            if (headers is HttpResponseHeaders)
            {
                foreach (var value in values)
                {
                    fields.Add(new Field(name, value));
                }
            }
            else
            {
                fields.Add(new Field(name, HeaderText.Trim(values.ToString())));
            }
        }
    }
}
