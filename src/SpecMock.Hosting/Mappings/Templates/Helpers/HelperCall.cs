namespace SpecMock.Hosting;

/// <summary>The arguments of one call of a helper. <paramref name="Block"/> is null unless it is called as <c>{{#name}}</c>.</summary>
internal sealed record HelperCall(
    string Name,
    TemplatePass Pass,
    List<object?> Values,
    Dictionary<string, object?> Options,
    TemplateBlock? Block
)
{
    public TemplateRun Run => Pass.Run;

    /// <summary>Null past the last one.</summary>
    public object? this[int index] => Values.ElementAtOrDefault(index);

    public object? this[string option] => Options.GetValueOrDefault(option);

    public string Text(int index) => TemplateValues.Text(this[index]);

    public string? Text(string option) => this[option] is { } value ? TemplateValues.Text(value) : null;

    public decimal Number(int index) => TemplateValues.TryNumber(this[index]) ?? throw Error($"needs a number as argument {index + 1}");

    public decimal? Number(string option) =>
        this[option] is { } value ? TemplateValues.TryNumber(value) ?? throw Error($"needs a number as '{option}'") : null;

    public bool Flag(string option, bool otherwise = false) => Text(option) is { } text ? text == "true" : otherwise;

    /// <summary>The block's content if there is a block, and else this argument.</summary>
    public object? ContentOr(int index) => Block is null ? this[index] : Block.Capture();

    public string Content() => TemplateValues.Text(ContentOr(0));

    /// <summary>With a name, keeps the value as a variable and gives nothing to write.</summary>
    public object? AssignOrGive(object? name, object? value)
    {
        if (name is null)
        {
            return value;
        }

        Run.SpendOn(value);
        Pass.Variables[TemplateValues.Text(name)] = value;
        return null;
    }

    /// <summary>Chooses the part of a block to write. Without a block, gives the answer, or the option <c>yes</c> or <c>no</c>.</summary>
    public object? Decide(bool condition)
    {
        if (Block is null)
        {
            return this[condition ? "yes" : "no"] ?? condition;
        }

        Block.WriteIf(condition);
        return null;
    }

    public FormatException Error(string problem) => new($"The helper '{Name}' {problem}.");
}
