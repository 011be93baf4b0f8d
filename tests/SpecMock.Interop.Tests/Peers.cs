[assembly: AssemblyTrait("Category", "Interop")]

namespace SpecMock.Interop.Tests;

/// <summary>Finds the npm packages that .ci/install-interop has installed.</summary>
internal static class Peers
{
    public static string Folder { get; } = Environment.GetEnvironmentVariable("SPECMOCK_INTEROP");

    public static string WireMockJar => Path.Combine(Folder, "node_modules/wiremock/build/wiremock-standalone-3.13.2.jar");

    public static string ReasonToSkip(bool needsCorpus) =>
        string.IsNullOrEmpty(Folder)
            ? "Needs Java, Node and Chromium: run .ci/install-interop FOLDER and set SPECMOCK_INTEROP to that folder."
        : needsCorpus && !Repository.HasCorpus ? CorpusFactAttribute.Reason
        : null;
}

/// <summary>A test that needs Java, Node or Chromium, and is reported as skipped unless SPECMOCK_INTEROP is set.</summary>
public sealed class InteropFactAttribute : FactAttribute
{
    public InteropFactAttribute(bool needsCorpus = false) => Skip = Peers.ReasonToSkip(needsCorpus);
}

/// <inheritdoc cref="InteropFactAttribute"/>
public sealed class InteropTheoryAttribute : TheoryAttribute
{
    public InteropTheoryAttribute() => Skip = Peers.ReasonToSkip(needsCorpus: false);
}
