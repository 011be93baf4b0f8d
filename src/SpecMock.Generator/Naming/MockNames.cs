namespace SpecMock.Generator;

/// <summary>The names of a document's mock class and namespaces.</summary>
internal sealed record MockNames(string Stem, string Namespace)
{
    private static readonly string[] GenericFileNames = ["openapi", "swagger", "api", "spec"];

    public string Mock => Stem + "Mock";

    public string ModelsNamespace => Qualify(Stem + "Models");

    public string RoutesNamespace => Qualify(Stem + "Routes");

    public string FullName => Qualify(Mock);

    public static MockNames For(string path, string title, string? name, string? @namespace)
    {
        var file = Path.GetFileNameWithoutExtension(path);
        var useTitle = GenericFileNames.Contains(file, StringComparer.OrdinalIgnoreCase) && title.Any(char.IsLetterOrDigit);
        var stem = name is null
            ? Identifiers.Pascal(useTitle ? title : file)
            : AsWritten(name.Length > 4 && name.EndsWith("Mock", StringComparison.Ordinal) ? name.Substring(0, name.Length - 4) : name);
        var parts = (@namespace ?? "")
            .Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => Identifiers.Escape(Sanitize(part.TrimStart('@'))));
        return new MockNames(stem, string.Join(".", parts));
    }

    private static string AsWritten(string name) => Identifiers.IsValid(name) ? name : Identifiers.Pascal(name);

    // As the SDK's templates do, so that a project called my-tests finds its mock in my_tests.
    private static string Sanitize(string part) =>
        (part.Length == 0 || char.IsDigit(part[0]) ? "_" : "") + string.Concat(part.Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    private string Qualify(string name) => Namespace.Length == 0 ? name : $"{Namespace}.{name}";
}
