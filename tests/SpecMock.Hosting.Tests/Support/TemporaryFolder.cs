namespace SpecMock.Hosting.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("specmock-").FullName;

    public string[] Files =>
        [
            .. Directory
                .EnumerateFiles(Root, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Root, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    public string AllText => string.Concat(Files.Select(file => file + File.ReadAllText(PathOf(file))));

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(Root, name));

    public TemporaryFolder With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public TemporaryFolder With(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), bytes);
        return this;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
