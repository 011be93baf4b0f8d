using System.Text.Json;

namespace SpecMock.Tests.Varying;

/// <summary>Copes with every kind of change but one.</summary>
internal sealed class KennelClient(HttpClient http, MockChangeKind flaw)
{
    public const string Stay = """
        {"id":1,"note":"shy","vet":"Lin","state":"booked","meals":["fish"],"guest":{"kind":"Dog","walks":true}}
        """;

    private static readonly string[] Members = ["id", "note", "vet", "state", "meals", "price", "token", "guest"];

    public async Task<string> DescribeAsync()
    {
        HttpResponseMessage response;
        try
        {
            response = await http.GetAsync("stays/1", HttpCompletionOption.ResponseHeadersRead);
        }
        catch (HttpRequestException) when (flaw != MockChangeKind.ConnectionReset)
        {
            return "unreachable";
        }

        using (response)
        {
            try
            {
                return HasNoStay(response) ? "none" : Describe(JsonDocument.Parse(await response.Content.ReadAsStringAsync()).RootElement);
            }
            catch (HttpRequestException) when (flaw != MockChangeKind.CutOff)
            {
                return "interrupted";
            }
        }
    }

    private bool HasNoStay(HttpResponseMessage response) =>
        (int)response.StatusCode switch
        {
            204 => flaw != MockChangeKind.Status,
            404 => flaw != MockChangeKind.DeclaredError,
            429 => flaw != MockChangeKind.TooManyRequests,
            502 => flaw != MockChangeKind.BadGateway,
            503 => flaw != MockChangeKind.Unavailable,
            _ => false,
        };

    private string Describe(JsonElement stay)
    {
        if (flaw == MockChangeKind.UnknownMember && stay.EnumerateObject().Any(member => !Members.Contains(member.Name)))
        {
            throw new JsonException("Unmapped member.");
        }

        var id = flaw == MockChangeKind.Bound ? stay.GetProperty("id").GetInt32() : stay.GetProperty("id").GetInt64();
        var note = flaw == MockChangeKind.Absent || stay.TryGetProperty("note", out _) ? stay.GetProperty("note").GetString() : "";
        var vet = stay.GetProperty("vet").GetString();
        var vetName = flaw == MockChangeKind.Null ? vet.Trim() : vet?.Trim();
        var meals = stay.GetProperty("meals").EnumerateArray();
        var meal = flaw == MockChangeKind.EmptyList ? meals.First() : meals.FirstOrDefault();
        return $"{id} {note} {vetName} {meal} {Price(stay)} {State(stay)} {Guest(stay.GetProperty("guest"))}";
    }

    private string Price(JsonElement stay)
    {
        if (!stay.TryGetProperty("price", out var price))
        {
            return "free";
        }

        return flaw == MockChangeKind.Present ? price.GetString() : price.GetRawText();
    }

    private string State(JsonElement stay) =>
        stay.GetProperty("state").GetString() switch
        {
            "booked" or "arrived" => "here",
            "left" => flaw == MockChangeKind.EnumValue ? throw new NotSupportedException("left") : "gone",
            var other => flaw == MockChangeKind.UnknownEnumValue ? throw new NotSupportedException(other) : other,
        };

    private bool Guest(JsonElement guest) =>
        guest.GetProperty("kind").GetString() switch
        {
            "Dog" => guest.GetProperty("walks").GetBoolean(),
            "Cat" => guest.GetProperty(flaw == MockChangeKind.UnionBranch ? "walks" : "indoor").GetBoolean(),
            var other => flaw == MockChangeKind.UnknownDiscriminator ? throw new NotSupportedException(other) : false,
        };
}
