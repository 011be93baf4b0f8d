// begin-snippet: tutorial-client
using System.Net;
using System.Net.Http.Json;

namespace MyTests;

public class WeatherClient(HttpClient http)
{
    private const int MostAttempts = 3;

    public async Task<int> GetTemperatureAsync(string city)
    {
        for (var attempt = 1; ; attempt++)
        {
            using var response = await http.GetAsync($"forecasts/{Uri.EscapeDataString(city)}");
            if (response.StatusCode == HttpStatusCode.ServiceUnavailable && attempt < MostAttempts)
            {
                continue;
            }

            var reading = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Reading>();
            return reading!.Celsius;
        }
    }

    private sealed record Reading(int Celsius);
}
// end-snippet
