// begin-snippet: tutorial-first-test
using MyTests.WeatherModels;
using Xunit;

namespace MyTests;

public class ForecastTests
{
    [Fact]
    public async Task The_temperature_is_read()
    {
        using var api = new WeatherMock();
        api.Forecasts.Get("Oslo").Reply(new Forecast { Celsius = 21 });
        var client = new WeatherClient(api.CreateClient());

        Assert.Equal(21, await client.GetTemperatureAsync("Oslo"));
        api.Verify();
    }
}
// end-snippet
