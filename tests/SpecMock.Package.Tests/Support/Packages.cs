using System.Reflection;

namespace SpecMock.Package.Tests;

/// <summary>The product, packed once under a new version, with an empty package cache and room for projects outside the checkout.</summary>
public sealed class Packages : IAsyncLifetime
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("specmock-").FullName;

    public string Feed => Path.Combine(Folder, "feed");

    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    internal Dictionary<string, string> Environment => new() { ["NUGET_PACKAGES"] = Path.Combine(Folder, "cache") };

    public async Task InitializeAsync()
    {
        var configuration = typeof(Packages).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        (
            await Command.RunAsync(
                "dotnet",
                Repository.Root,
                ["pack", "--no-build", "-c", configuration, "-o", Feed, "-p:Version=" + Version]
            )
        ).Succeeded();
        await File.WriteAllTextAsync(
            Path.Combine(Folder, "nuget.config"),
            $"""<configuration><packageSources><add key="local" value="{Feed}" /></packageSources></configuration>"""
        );
    }

    public Task DisposeAsync()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server may still hold the generator open.
        }

        return Task.CompletedTask;
    }

    /// <summary>A console project that references the SpecMock package and treats warnings as errors.</summary>
    internal UserProject NewProject(string name, string items, string properties = "") =>
        new UserProject(this, name).WriteProjectFile(properties, $"""<PackageReference Include="SpecMock" Version="{Version}" />{items}""");
}

[CollectionDefinition(nameof(Packages))]
public sealed class PackagesDefinition : ICollectionFixture<Packages>;
