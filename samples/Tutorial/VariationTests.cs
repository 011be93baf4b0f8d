using MyTests.WeatherModels;
using SpecMock;
using Xunit;

namespace MyTests;

public class VariationTests
{
    [Fact]
    public async Task Every_forecast_that_the_service_may_send_is_read()
    {
        // begin-snippet: vary-first
        using var api = new WeatherMock();
        api.Forecasts.Get("Oslo").Reply(new Forecast { Celsius = 21 });

        await api.VaryAsync(
            async variation =>
            {
                var celsius = await new WeatherClient(api.CreateClient()).GetTemperatureAsync("Oslo");
                if (variation.IsOriginal)
                {
                    Assert.Equal(21, celsius);
                }
            },
            MockVariations.Allowed | MockVariations.Future
        );
        // end-snippet
    }

    [Fact]
    public async Task A_503_is_retried_and_every_other_failure_is_an_HttpRequestException()
    {
        using var api = new WeatherMock();
        api.Forecasts.Get("Oslo").Reply(new Forecast { Celsius = 21 });

        // begin-snippet: vary-failures
        await api.VaryAsync(
            async variation =>
            {
                var reading = new WeatherClient(api.CreateClient()).GetTemperatureAsync("Oslo");
                if (variation.IsOriginal || variation.Status == 503)
                {
                    Assert.Equal(21, await reading);
                }
                else
                {
                    await Assert.ThrowsAsync<HttpRequestException>(() => reading);
                }
            },
            MockVariations.Failures
        );
        // end-snippet
    }
}
