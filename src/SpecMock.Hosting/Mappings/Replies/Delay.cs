namespace SpecMock.Hosting;

/// <summary>A fixed wait and a random one, in milliseconds, which add up. It follows the mock's clock and random seed.</summary>
internal sealed record Delay(int? Fixed, Func<HostedEngine, double>? Random)
{
    public static Delay? Read(Node? fixedDelay, Node? distribution)
    {
        if (fixedDelay is null && distribution is null)
        {
            return null;
        }

        return new Delay(fixedDelay?.Integer(), distribution is null ? null : ReadDistribution(distribution));
    }

    public Task WaitAsync(HostedEngine engine, CancellationToken cancellation)
    {
        var milliseconds = (Fixed ?? 0) + (Random?.Invoke(engine) ?? 0);
        return Task.Delay(TimeSpan.FromMilliseconds(Math.Min(milliseconds, int.MaxValue)), engine.Options.TimeProvider, cancellation);
    }

    private static Func<HostedEngine, double> ReadDistribution(Node node)
    {
        switch (node.Required("type").Choice("fixed", "uniform", "lognormal"))
        {
            case "fixed":
                var milliseconds = node.Only("type", "milliseconds").Required("milliseconds").Integer();
                return _ => milliseconds;
            case "uniform":
                var lower = node.Only("type", "lower", "upper").Required("lower").Integer();
                var upper = node.Required("upper").Integer(least: lower);
                return engine => lower + ((upper - lower) * engine.NextRandom());
            default:
                var median = node.Only("type", "median", "sigma", "maxValue").Required("median").Number();
                var sigma = node.Required("sigma").Number();
                var most = node["maxValue"]?.Number() ?? int.MaxValue;
                return engine => median == 0 ? 0 : Math.Min(most, median * Math.Exp(sigma * NextNormal(engine)));
        }
    }

    // The Box-Muller transform.
    private static double NextNormal(HostedEngine engine) =>
        Math.Sqrt(-2 * Math.Log(1 - engine.NextRandom())) * Math.Cos(2 * Math.PI * engine.NextRandom());
}
