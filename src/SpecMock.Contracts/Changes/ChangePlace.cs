namespace SpecMock.Contracts;

/// <summary>A place in a body. It may lie inside a value that the body lacks, and that is made up so that it can be changed.</summary>
internal sealed class ChangePlace
{
    private readonly string[] steps;
    private readonly byte[]? madeUpValue;

    private ChangePlace(string[] steps, string pointer, ChangePlace? madeUpAt, byte[]? madeUpValue)
    {
        this.steps = steps;
        this.madeUpValue = madeUpValue;
        Pointer = pointer;
        MadeUpAt = madeUpAt;
    }

    public static ChangePlace Root { get; } = new([], "", null, null);

    public string Pointer { get; }

    public int Depth => steps.Length;

    /// <summary>Where the made-up value starts; null for a place that the body has.</summary>
    public ChangePlace? MadeUpAt { get; }

    public ChangePlace Child(string step) => new([.. steps, step], JsonPointer.Append(Pointer, step), MadeUpAt, madeUpValue);

    public ChangePlace FilledWith(byte[] value) => new(steps, Pointer, this, value);

    /// <inheritdoc cref="JsonSplice.Apply"/>
    public byte[]? Put(byte[] body, byte[]? value)
    {
        if (MadeUpAt is null)
        {
            return JsonSplice.Apply(body, steps, value);
        }

        var changed = JsonSplice.Apply(madeUpValue!, steps.AsSpan(MadeUpAt.Depth), value);
        return changed is null ? null : MadeUpAt.Put(body, changed);
    }
}
