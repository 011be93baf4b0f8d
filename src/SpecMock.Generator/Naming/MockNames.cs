namespace SpecMock.Generator;

/// <summary>The names of a document's mock class and namespaces.</summary>
internal sealed record MockNames(string Stem, string Namespace)
{
    private const string MockSuffix = "Mock";

    private static readonly string[] GenericFileNames = ["openapi", "swagger", "api", "spec"];

    /// <summary>What the name of every model and enum ends with.</summary>
    public string ModelSuffix { get; init; } = "";

    public string Mock => Stem + MockSuffix;

    public string ModelsNamespace => Qualify(Stem + "Models");

    public string RoutesNamespace => Qualify(Stem + "Routes");

    public string FullName => Qualify(Mock);

    public static MockNames For(string path, string title, string? name, string? @namespace)
    {
        var stem = name is null ? StemFromDocument(path, title) : StemFromSetting(name);
        var parts = (@namespace ?? "").Split(['.'], StringSplitOptions.RemoveEmptyEntries);
        return new MockNames(stem, string.Join(".", parts.Select(NamespacePart)));
    }

    private static string StemFromDocument(string path, string title)
    {
        var file = Path.GetFileNameWithoutExtension(path);
        var useTitle = GenericFileNames.Contains(file, StringComparer.OrdinalIgnoreCase) && title.Any(char.IsLetterOrDigit);
        return Identifiers.Pascal(useTitle ? title : file);
    }

    private static string StemFromSetting(string name)
    {
        var hasSuffix = name != MockSuffix && name.EndsWith(MockSuffix, StringComparison.Ordinal);
        var stem = hasSuffix ? name.Substring(0, name.Length - MockSuffix.Length) : name;
        return Identifiers.IsValid(stem) ? stem : Identifiers.Pascal(stem);
    }

    // As the SDK's templates do, so that a project called my-tests finds its mock in my_tests.
    private static string NamespacePart(string written)
    {
        var part = string.Concat(written.TrimStart('@').Select(c => char.IsLetterOrDigit(c) ? c : '_'));
        return Identifiers.IsValid(part) ? Identifiers.Escape(part) : "_" + part;
    }

    private string Qualify(string name) => Namespace.Length == 0 ? name : $"{Namespace}.{name}";
}
