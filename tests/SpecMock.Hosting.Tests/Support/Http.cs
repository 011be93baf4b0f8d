namespace SpecMock.Hosting.Tests;

/// <summary>Short forms for the requests that tests send.</summary>
internal static class Http
{
    public static Task<HttpResponseMessage> CallAsync(
        this HttpClient client,
        string method,
        string url,
        string body = null,
        params string[] headers
    )
    {
        var request = new HttpRequestMessage(new HttpMethod(method), url)
        {
            Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json"),
        };
        foreach (var (name, value) in headers.Select(header => header.Split(": ", 2)).Select(pair => (pair[0], pair[1])))
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
            {
                request.Content.Headers.Remove(name);
                request.Content.Headers.TryAddWithoutValidation(name, value);
            }
        }

        return client.SendAsync(request);
    }

    public static async Task<int> Status(this Task<HttpResponseMessage> call) => (int)(await call).StatusCode;

    public static async Task<string> Text(this Task<HttpResponseMessage> call) => await (await call).Content.ReadAsStringAsync();

    public static async Task<JsonNode> Json(this Task<HttpResponseMessage> call) => JsonNode.Parse(await call.Text());

    public static string Header(this HttpResponseMessage response, string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values)
        || response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;
}
