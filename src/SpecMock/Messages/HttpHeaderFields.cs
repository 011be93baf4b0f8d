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

    /// <summary>Adds a header to the message or, if it is one that describes content, to that.</summary>
    public static void Add(Field header, HttpHeaders headers, HttpContent? content)
    {
        if (!headers.TryAddWithoutValidation(header.Name, header.Value))
        {
            content?.Headers.TryAddWithoutValidation(header.Name, header.Value);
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
                fields.Add(new Field(name, values.ToString()));
            }
        }
    }
}
