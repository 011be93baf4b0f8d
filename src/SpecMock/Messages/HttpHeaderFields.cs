using System.Net.Http.Headers;

namespace SpecMock;

/// <summary>Converts between HttpClient's headers and the engine's fields.</summary>
internal static class HttpHeaderFields
{
    /// <summary>A copy, since a retry handler may change the message and send it again.</summary>
    public static Field[] Copy(HttpHeaders headers, HttpHeaders? contentHeaders)
    {
        var count = CountLines(headers) + (contentHeaders is null ? 0 : CountLines(contentHeaders));
        if (count == 0)
        {
            return [];
        }

        var fields = new Field[count];
        var copied = CopyTo(fields, headers);
        if (contentHeaders is not null)
        {
            CopyTo(fields.AsSpan(copied), contentHeaders);
        }

        return fields;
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

    // A request sends a header's values on one line; Set-Cookie lines must never be joined.
    private static bool HasLineForEachValue(HttpHeaders headers) => headers is HttpResponseHeaders;

    private static int CountLines(HttpHeaders headers) =>
        HasLineForEachValue(headers) ? headers.NonValidated.Sum(header => header.Value.Count) : headers.NonValidated.Count;

    /// <summary>Gives the number of lines that it copied.</summary>
    private static int CopyTo(Span<Field> fields, HttpHeaders headers)
    {
        var count = 0;
        foreach (var (name, values) in headers.NonValidated)
        {
            if (HasLineForEachValue(headers))
            {
                foreach (var value in values)
                {
                    fields[count++] = new Field(name, value);
                }
            }
            else
            {
                fields[count++] = new Field(name, HeaderText.Trim(values.ToString()));
            }
        }

        return count;
    }
}
