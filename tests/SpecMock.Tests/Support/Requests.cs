namespace SpecMock.Tests.Support;

internal static class Requests
{
    /// <summary>What <see cref="StatusAsync"/> gives when no stub matched.</summary>
    public const int Miss = -1;

    public static StringContent Json(string json) => new(json, null, "application/json");

    /// <summary>
    /// Makes a request from a line such as "PUT users/1", or a URL alone for GET, and headers such as "Accept: text/html".
    /// </summary>
    public static HttpRequestMessage Create(string line, HttpContent? content = null, params string[] headers)
    {
        var words = line.Split(' ', 2);
        var request = new HttpRequestMessage(words.Length == 1 ? HttpMethod.Get : new HttpMethod(words[0]), words[^1])
        {
            Content = content,
        };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            Assert.True(request.Headers.TryAddWithoutValidation(header[0], header[1]));
        }

        return request;
    }

    public static Task<HttpResponseMessage> CallAsync(
        this HttpClient http,
        string line,
        HttpContent? content = null,
        params string[] headers
    ) => http.SendAsync(Create(line, content, headers));

    public static async Task<int> StatusAsync(this HttpClient http, string line, HttpContent? content = null, params string[] headers)
    {
        try
        {
            using var response = await http.CallAsync(line, content, headers);
            return (int)response.StatusCode;
        }
        catch (UnmatchedRequestException)
        {
            return Miss;
        }
    }

    public static async Task<List<int>> StatusesAsync(this HttpClient http, params string[] lines)
    {
        var statuses = new List<int>();
        foreach (var line in lines)
        {
            statuses.Add(await http.StatusAsync(line));
        }

        return statuses;
    }

    public static Task<List<int>> RepeatAsync(this HttpClient http, string line, int count) =>
        http.StatusesAsync([.. Enumerable.Repeat(line, count)]);

    public static async Task<string> MissAsync(this HttpClient http, string line, HttpContent? content = null, params string[] headers) =>
        (await Assert.ThrowsAsync<UnmatchedRequestException>(() => http.CallAsync(line, content, headers))).Message;

    public static string? Header(this HttpResponseMessage response, string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values)
        || response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;
}
