using System.Net.Http.Headers;

namespace SpecMock.Integration;

/// <summary>Sends raw requests through a real HttpClient.</summary>
internal static class Wire
{
    /// <summary>Sends a request written as "PUT vent", with headers written as "Name: value".</summary>
    public static async Task<HttpResponseMessage> Send(
        this HttpMock mock,
        string request,
        HttpContent? body = null,
        params string[] headers
    )
    {
        using var http = mock.CreateClient();
        using var message = new HttpRequestMessage(new HttpMethod(request.Split(' ')[0]), request.Split(' ', 2)[1]) { Content = body };
        foreach (var header in headers)
        {
            message.Headers.TryAddWithoutValidation(header.Split(": ")[0], header.Split(": ", 2)[1]);
        }

        return await http.SendAsync(message);
    }

    public static async Task<string> Text(this Task<HttpResponseMessage> response) => await (await response).Content.ReadAsStringAsync();

    public static async Task<int> Status(this Task<HttpResponseMessage> response) => (int)(await response).StatusCode;

    /// <summary>The violations of a request that must break the document, each as "pointer rule".</summary>
    public static async Task<string[]> Violations(this Task<HttpResponseMessage> response) =>
        Violations(await Assert.ThrowsAsync<ContractViolationException>(() => response));

    /// <summary>The one violation of a request, as "pointer rule"; null if it is answered.</summary>
    public static async Task<string?> ViolationIfAny(this Task<HttpResponseMessage> response)
    {
        try
        {
            await response;
            return null;
        }
        catch (ContractViolationException error)
        {
            return Assert.Single(Violations(error));
        }
    }

    public static string[] Violations(Action setUp) => Violations(Assert.Throws<ContractViolationException>(setUp));

    public static Task<UnmatchedRequestException> Miss(this Task<HttpResponseMessage> response) =>
        Assert.ThrowsAsync<UnmatchedRequestException>(() => response);

    public static HttpContent Json(string json) => Body(json, "application/json");

    public static HttpContent Form(string fields) => Body(fields, "application/x-www-form-urlencoded");

    public static HttpContent Body(string text, string type) => new StringContent(text, MediaTypeHeaderValue.Parse(type));

    /// <summary>Hides a constant from the analyzer, so that the run-time check is what finds it.</summary>
    public static T AtRunTime<T>(T value) => value;

    private static string[] Violations(ContractViolationException error) =>
        [.. error.Violations.Select(violation => $"{violation.JsonPointer} {violation.Rule}".Trim())];
}
