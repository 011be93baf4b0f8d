// begin-snippet: tutorial-retry-test
using MyTests.WeatherModels;
using SpecMock;
using Xunit;

namespace MyTests;

public class RetryTests
{
    [Fact]
    public async Task Two_failures_are_retried()
    {
        using var api = new WeatherMock();
        var stub = api.Forecasts.Get("Oslo").Fail(503).Times(2).Then.Reply(new Forecast { Celsius = 21 });
        var client = new WeatherClient(api.CreateClient());

        Assert.Equal(21, await client.GetTemperatureAsync("Oslo"));
        stub.Verify(Called.Exactly(3));
    }
}
// end-snippet
