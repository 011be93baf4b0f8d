namespace SpecMock.Hosting;

/// <summary>The making of one reply: what its templates can see, and how much they may still produce.</summary>
internal sealed class TemplateRun(HostedEngine engine, TemplateDialect dialect, TemplateMap model)
{
    /// <summary>The characters that one reply's templates may produce, in their output and on the way to it.</summary>
    public const int Limit = 32_000_000;

    /// <summary>What a call, a turn of a loop or an item of a list counts as, so that work with no output ends too.</summary>
    public const int StepCost = 16;

    private readonly Dictionary<string, JsonElement?> parsed = [];
    private long spent;

    public TemplateDialect Dialect => dialect;

    public TemplateMap Model => model;

    /// <summary>One time for the whole reply, by the mock's clock.</summary>
    public DateTimeOffset Now { get; } = engine.Options.TimeProvider.GetUtcNow();

    /// <summary>Follows the mock's seed.</summary>
    public Random Random => field ??= new Random((int)(engine.NextRandom() * int.MaxValue));

    public object? LastWritten { get; set; }

    public void Spend(long characters)
    {
        spent += Math.Clamp(characters, 0, Limit + 1L);
        if (spent > Limit)
        {
            throw new OverflowException(FormattableString.Invariant($"It produces more than {Limit:N0} characters."));
        }
    }

    public void SpendOn(object? value)
    {
        Spend(StepCost + (value is string text ? text.Length : 0));
        foreach (var (_, item) in TemplateValues.Entries(value))
        {
            SpendOn(item);
        }
    }

    /// <summary>Null for text that is not JSON. A template mostly asks for one body many times.</summary>
    public JsonElement? ParseJson(string text)
    {
        if (!parsed.TryGetValue(text, out var json))
        {
            json = JsonMatchers.TryParse(text);
            parsed[text] = json;
        }

        return json;
    }
}

/// <summary>Counts what is written against the limit of a run.</summary>
internal sealed class MeteredWriter(TemplateRun run) : TextWriter(CultureInfo.InvariantCulture)
{
    private readonly StringBuilder text = new();

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value)
    {
        run.Spend(1);
        text.Append(value);
    }

    public override void Write(string? value)
    {
        run.Spend(value?.Length ?? 0);
        text.Append(value);
    }

    public override string ToString() => text.ToString();
}
