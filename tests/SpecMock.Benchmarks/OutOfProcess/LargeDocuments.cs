using System.Diagnostics;
using SpecMock.Package.Tests;

namespace SpecMock.Benchmarks;

/// <summary>Stripe's and GitHub's documents, beside the client that Kiota generates for Stripe.</summary>
internal static class LargeDocuments
{
    private const string Stripe = "Generate and compile Stripe's document";
    private const string GitHub = "Generate and compile GitHub's document";

    public static async Task RunAsync(Report report, Packages packages)
    {
        if (!Repository.HasCorpus)
        {
            report.Skip(Stripe, "needs the corpus");
            return;
        }

        var document = Repository.Corpus("real/stripe.yaml");
        var stripe = await CompileColdAsync(
            await Builds.WithDocumentAsync(packages, "Stripe", "api.yaml", await File.ReadAllTextAsync(document))
        );
        var (client, generating) = await GenerateWithKiotaAsync(packages, document);
        var kiota = await CompileColdAsync(client);
        report.AtMost(0.5, Stripe, "s", stripe.Seconds, "Kiota's compile step", kiota.Seconds);
        report.Add(Stripe, "s", stripe.Seconds, "Kiota's two steps", generating + kiota.Seconds);
        if (!Programs.IsOnPath("npm"))
        {
            report.Skip(GitHub, "needs npm");
            return;
        }

        (
            await Command.RunAsync("npm", packages.Folder, ["install", "--prefix", ".", "--ignore-scripts", "@octokit/openapi@24.0.0"])
        ).Succeeded();
        var text = await File.ReadAllTextAsync(
            Path.Combine(packages.Folder, "node_modules/@octokit/openapi/generated/api.github.com.json")
        );
        var gitHub = await CompileColdAsync(await Builds.WithDocumentAsync(packages, "GitHub", "api.json", text));
        report.AtMost(3, GitHub, "s", gitHub.Seconds, "Stripe's", stripe.Seconds);
        report.AtMost(1, "The same, compiler's peak memory", "MB", gitHub.Megabytes, "the limit", 1500);
    }

    /// <summary>Compiles in a new compiler process, so that nothing is cached. The memory is that process's peak working set.</summary>
    public static async Task<(double Seconds, double Megabytes)> CompileColdAsync(UserProject project)
    {
        var started = DateTime.Now;
        var build = Builds.CompileAsync(project, "-p:UseSharedCompilation=false");
        long peak = 0;
        while (await Task.WhenAny(build, Task.Delay(200)) != build)
        {
            peak = Process.GetProcessesByName("csc").Select(process => PeakOf(process, started)).Append(peak).Max();
        }

        return ((await build).Seconds, peak / 1e6);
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
}
