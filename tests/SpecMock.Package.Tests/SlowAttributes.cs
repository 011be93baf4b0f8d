namespace SpecMock.Package.Tests;

/// <summary>A test that builds many times or needs mono, and is reported as skipped unless SPECMOCK_INTEROP is set.</summary>
public sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute() => Skip = ReasonToSkip;

    internal static string? ReasonToSkip =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("SPECMOCK_INTEROP"))
            ? "Slow, or needs mono: run .ci/install-interop FOLDER and set SPECMOCK_INTEROP to that folder."
            : null;
}

/// <inheritdoc cref="SlowFactAttribute"/>
public sealed class SlowTheoryAttribute : TheoryAttribute
{
    public SlowTheoryAttribute() => Skip = SlowFactAttribute.ReasonToSkip;
}
