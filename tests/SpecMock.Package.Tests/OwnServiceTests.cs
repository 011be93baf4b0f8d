namespace SpecMock.Package.Tests;

/// <summary>Follows docs/own-service.md with a copy of its sample and the packed package.</summary>
[Collection(nameof(Packages))]
public class OwnServiceTests(Packages packages)
{
    [DownloadingFact]
    public async Task The_first_build_works_and_a_member_that_the_provider_renames_breaks_the_next()
    {
        var sample = CopySample();

        (await sample.DotnetAsync("test", "Checkout.Tests")).Succeeded();

        sample.Write("Orders/Order.cs", Read("Orders/Order.cs").Replace("Customer", "Buyer", StringComparison.Ordinal));
        var build = await sample.DotnetAsync("build", "Checkout.Tests", "--no-restore");

        var error = "error CS0117: 'Order' does not contain a definition for 'Customer'";
        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains(error, build.Output, StringComparison.Ordinal);
        Assert.Contains(error, File.ReadAllText(Repository.PathOf("docs/own-service.md")), StringComparison.Ordinal);
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathOf("samples/OwnService/" + path));

    private UserProject CopySample()
    {
        var sample = new UserProject(packages, "OwnService");
        var import = """<Import Project="../../../nuget/SpecMock.Source.props" />""";
        var package = $"""<ItemGroup><PackageReference Include="SpecMock" VersionOverride="{packages.Version}" /></ItemGroup>""";
        foreach (var project in new[] { "Orders", "Checkout.Tests" })
        {
            foreach (var file in Directory.GetFiles(Repository.PathOf("samples/OwnService/" + project)))
            {
                var path = $"{project}/{Path.GetFileName(file)}";
                sample.Write(path, Read(path).Replace(import, package, StringComparison.Ordinal));
            }
        }

        return sample
            .Write("Directory.Packages.props", File.ReadAllText(Repository.PathOf("Directory.Packages.props")))
            .Write(
                "Directory.Build.props",
                """
                <Project>
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    <NuGetAudit>false</NuGetAudit>
                  </PropertyGroup>
                </Project>
                """
            );
    }

    private sealed class DownloadingFactAttribute : FactAttribute
    {
        public DownloadingFactAttribute()
        {
            if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("SPECMOCK_INTEROP")))
            {
                Skip = "Restores a web project and a test project into an empty cache, so it runs only where SPECMOCK_INTEROP is set.";
            }
        }
    }
}
