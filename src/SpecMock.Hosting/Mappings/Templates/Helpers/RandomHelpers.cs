namespace SpecMock.Hosting;

/// <summary>WireMock's random values, drawn from the mock's seed.</summary>
internal static class RandomHelpers
{
    public const string Letters = "abcdefghijklmnopqrstuvwxyz";

    private const string Digits = "0123456789";

    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["randomValue"] = Value,
            ["randomInt"] = call => Whole(call.Run, call.Number("lower") ?? int.MinValue, call.Number("upper") ?? int.MaxValue),
            ["randomDecimal"] = call => Between(call.Run, call.Number("lower") ?? int.MinValue, call.Number("upper") ?? int.MaxValue),
            ["pickRandom"] = Pick,
        };

    public static string Uuid(Random random)
    {
        var bytes = new byte[16];
        random.NextBytes(bytes);

        // The version and the variant of a random UUID.
        bytes[6] = (byte)(0x40 | (bytes[6] & 0x0F));
        bytes[8] = (byte)(0x80 | (bytes[8] & 0x3F));
        return new Guid(bytes, bigEndian: true).ToString();
    }

    /// <summary>The upper bound is never reached.</summary>
    public static decimal Whole(TemplateRun run, decimal lower, decimal upper) => run.Random.NextInt64((long)lower, (long)upper);

    public static decimal Between(TemplateRun run, decimal lower, decimal upper) =>
        lower + ((upper - lower) * (decimal)run.Random.NextDouble());

    public static string Characters(TemplateRun run, string alphabet, decimal length)
    {
        run.Spend((long)length);
        return new string(run.Random.GetItems(alphabet.AsSpan(), (int)length));
    }

    private static string Value(HelperCall call)
    {
        var type = call.Text("type")?.ToUpperInvariant() ?? "ALPHANUMERIC";
        var text = type == "UUID" ? Uuid(call.Run.Random) : Characters(call.Run, Alphabet(call, type), call.Number("length") ?? 36);
        return call.Flag("uppercase") ? text.ToUpperInvariant() : text;
    }

    private static string Alphabet(HelperCall call, string type) =>
        type switch
        {
            "ALPHANUMERIC" => Letters + Digits,
            "ALPHABETIC" => Letters,
            "NUMERIC" => Digits,
            "HEXADECIMAL" => Digits + "abcdef",
            "ALPHANUMERIC_AND_SYMBOLS" => Letters + Digits + "!#$%&()*+,-./:;<=>?@[]^_{|}~",
            _ => throw call.Error($"has no type {type}"),
        };

    private static object? Pick(HelperCall call)
    {
        var items = ListHelpers.ItemsOf(call.Values).ToArray();
        call.Run.Random.Shuffle(items);
        return call.Number("count") is { } count ? new TemplateList(items.Take((int)count)) : items.FirstOrDefault();
    }
}
