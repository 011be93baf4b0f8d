using System.Diagnostics;
using SpecMock.Package.Tests;

namespace SpecMock.Benchmarks;

/// <summary>Vendors' documents: a rebuild beside one with no document, and a clean build beside that of Kiota's client.</summary>
internal static class LargeDocuments
{
    private const string CleanStripe = "Clean build, Stripe's document";
    private const string CleanGitHub = "Clean build, GitHub's document";

    public static Task RunAsync(Report report) => Builds.WithPackagesAsync(packages => RunAsync(report, packages));

    /// <summary>A whole first build with new compilers, so that nothing is cached. The memory is their highest peak working set.</summary>
    public static async Task<(double Seconds, double Megabytes)> CompileColdAsync(UserProject project)
    {
        var started = DateTime.Now;
        var build = Builds.CompileAsync(project, "-p:UseSharedCompilation=false");
        long peak = 0;
        while (await Task.WhenAny(build, Task.Delay(200)) != build)
        {
            peak = Process.GetProcessesByName("csc").Select(process => PeakOf(process, started)).Append(peak).Max();
        }

        await build;
        return ((DateTime.Now - started).TotalSeconds, peak / 1e6);
    }

    private static async Task RunAsync(Report report, Packages packages)
    {
        if (!Repository.HasCorpus)
        {
            report.Skip(CleanStripe, "needs the corpus");
            return;
        }

        var stripeDocument = Repository.Corpus("real/stripe.yaml");
        var stripe = await BuildAsync(packages, "Stripe", stripeDocument, "Coupons");
        List<Vendor> vendors =
        [
            await BuildAsync(packages, "Gitea", Repository.Corpus("real/gitea.json"), "Version"),
            await BuildAsync(packages, "OpenAI", Repository.Corpus("real/openai.yaml"), "Models"),
            stripe,
        ];

        var (client, generating) = await GenerateWithKiotaAsync(packages, stripeDocument);
        var kiota = await CompileColdAsync(client);
        report.AtMost(0.4, CleanStripe, "s", stripe.Seconds, "Kiota's compile step", kiota.Seconds);
        report.Add(CleanStripe, "s", stripe.Seconds, "Kiota's two steps", generating + kiota.Seconds);

        if (Programs.IsOnPath("npm"))
        {
            var gitHub = await BuildAsync(packages, "GitHub", await InstallGitHubDocumentAsync(packages), "Meta");
            report.AtMost(3, CleanGitHub, "s", gitHub.Seconds, "Stripe's", stripe.Seconds);
            report.AtMost(1, "The same, compiler's peak memory", "MB", gitHub.Megabytes, "the limit", 1500);
            vendors.Add(gitHub);
        }
        else
        {
            report.Skip(CleanGitHub, "needs npm");
        }

        await RebuildAsync(report, packages, vendors);
    }

    /// <summary>The project has a stub, so that the compiler and the analyzer must read the mock at each build.</summary>
    private static async Task<Vendor> BuildAsync(Packages packages, string name, string document, string route)
    {
        var file = "api" + Path.GetExtension(document);
        var project = await Builds.WithDocumentAsync(packages, name, file, await File.ReadAllTextAsync(document));
        project.Write("Test.cs", Test($"new global::{name}.ApiMock().{route}.Get().ReplyExample()"));
        var (seconds, megabytes) = await CompileColdAsync(project);
        return new Vendor(name, project, seconds, megabytes);
    }

    private static string Test(string stub) => $"public static class Test {{ public static void Run() => {stub}; }}";

    private static async Task RebuildAsync(Report report, Packages packages, List<Vendor> vendors)
    {
        var none = await Builds.WithoutDocumentAsync(packages);
        none.Write("Test.cs", Test("""new SpecMock.HttpMock().OnGet("/version").Reply(200)"""));
        var seconds = await Builds.RebuildInTurnsAsync([.. vendors.Select(vendor => vendor.Project), none]);
        for (var i = 0; i < vendors.Count; i++)
        {
            report.AtMost(1.25, $"Rebuild after editing C#, {vendors[i].Name}'s document", "s", seconds[i], "no document", seconds[^1]);
        }
    }

    private static async Task<string> InstallGitHubDocumentAsync(Packages packages)
    {
        string[] install = ["install", "--prefix", ".", "--ignore-scripts", "@octokit/openapi@24.0.0"];
        (await Command.RunAsync("npm", packages.Folder, install)).Succeeded();
        return Path.Combine(packages.Folder, "node_modules/@octokit/openapi/generated/api.github.com.json");
    }

    private static long PeakOf(Process process, DateTime since)
    {
        using (process)
        {
            try
            {
                return process.StartTime >= since ? process.PeakWorkingSet64 : 0;
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has just ended.
                return 0;
            }
        }
    }

    private static async Task<(UserProject Client, double Seconds)> GenerateWithKiotaAsync(Packages packages, string document)
    {
        var client = new UserProject(packages, "Kiota").WriteProjectFile(
            "<OutputType>Library</OutputType><TreatWarningsAsErrors>false</TreatWarningsAsErrors>",
            """<PackageReference Include="Microsoft.Kiota.Bundle" Version="2.1.2" />"""
        );
        (
            await Command.RunAsync(
                "dotnet",
                packages.Folder,
                ["tool", "install", "Microsoft.OpenApi.Kiota", "--version", "1.38.0", "--tool-path", "tools"]
            )
        ).Succeeded();
        var offline = new Dictionary<string, string> { ["KIOTA_OFFLINE_ENABLED"] = "true", ["KIOTA_CLI_TELEMETRY_OPTOUT"] = "true" };
        var start = Stopwatch.GetTimestamp();
        (
            await Command.RunAsync(
                Path.Combine(packages.Folder, "tools/kiota"),
                client.Folder,
                ["generate", "-l", "CSharp", "-d", document, "-o", "Client"],
                offline
            )
        ).Succeeded();
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return (await Builds.RestoredAsync(client), seconds);
    }

    /// <summary>A vendor's project, with the figures of its clean build.</summary>
    private sealed record Vendor(string Name, UserProject Project, double Seconds, double Megabytes);
}
