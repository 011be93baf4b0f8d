namespace SpecMock;

/// <summary>How many changes <see cref="HttpMock.VaryAsync"/> found, by what became of them.</summary>
public sealed class MockVariationResult
{
    internal MockVariationResult(int ran, int skipped, int leftOut)
    {
        Ran = ran;
        Skipped = skipped;
        LeftOut = leftOut;
    }

    /// <summary>The changes that were tried. The original run is not among them.</summary>
    public int Ran { get; }

    /// <summary>The changes that <see cref="MockVariationOptions.Skip"/> or <see cref="MockVariationOptions.Only"/> ruled out.</summary>
    public int Skipped { get; }

    /// <summary>The changes that a limit left out.</summary>
    public int LeftOut { get; }

    /// <summary>As in "24 ran, 2 skipped, 0 left out by a limit".</summary>
    public override string ToString() => $"{Ran} ran, {Skipped} skipped, {LeftOut} left out by a limit";
}
