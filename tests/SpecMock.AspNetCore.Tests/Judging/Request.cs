using System.Net.Http.Headers;
using System.Text;

namespace SpecMock.AspNetCore.Tests;

/// <summary>
/// A request, written as <c>POST url | Header: value | body</c>. The body is JSON, or <c>form a=1&amp;b=2</c>,
/// or <c>parts a=1&amp;b=@name.txt</c> for multipart with a file.
/// </summary>
internal sealed record Request(string Method, string Url, IReadOnlyList<string> Headers, string? Body)
{
    public static Request Parse(string text)
    {
        var pieces = text.Split(" | ", StringSplitOptions.TrimEntries);
        var start = pieces[0].Split(' ', 2);
        var rest = pieces[1..].ToLookup(piece => char.IsUpper(piece[0]));
        return new Request(start[0], start[1], [.. rest[true]], rest[false].SingleOrDefault());
    }

    public HttpRequestMessage ToMessage()
    {
        var message = new HttpRequestMessage(new HttpMethod(Method), Url) { Content = Body is null ? null : ToContent(Body) };
        foreach (var header in Headers.Select(header => header.Split(':', 2, StringSplitOptions.TrimEntries)))
        {
            if (header[0] == "Content-Type")
            {
                message.Content ??= new ByteArrayContent([]);
                message.Content.Headers.ContentType = header[1].Length == 0 ? null : MediaTypeHeaderValue.Parse(header[1]);
            }
            else
            {
                message.Headers.TryAddWithoutValidation(header[0], header[1]);
            }
        }

        return message;
    }

    public override string ToString() => string.Join(" | ", Headers.Prepend($"{Method} {Url}").Append(Body).OfType<string>());

    private static HttpContent ToContent(string body) =>
        body.Split(' ', 2) switch
        {
            ["form", var fields] => new StringContent(fields, Encoding.UTF8, "application/x-www-form-urlencoded"),
            ["parts", var fields] => ToMultipart(fields),
            _ => new StringContent(body, Encoding.UTF8, "application/json"),
        };

    private static MultipartFormDataContent ToMultipart(string fields)
    {
        var parts = new MultipartFormDataContent();
        foreach (var field in fields.Split('&').Select(field => field.Split('=', 2)))
        {
            if (field[1] is ['@', .. var fileName])
            {
                parts.Add(new ByteArrayContent("content"u8.ToArray()), field[0], fileName);
            }
            else
            {
                parts.Add(new StringContent(field[1]), field[0]);
            }
        }

        return parts;
    }
}
