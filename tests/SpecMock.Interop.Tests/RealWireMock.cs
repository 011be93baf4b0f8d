using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SpecMock.Interop.Tests;

/// <summary>WireMock itself on a free loopback port, started when the first test asks for it.</summary>
public sealed class RealWireMock : IDisposable
{
    private readonly TemporaryFolder root = new();
    private Process process;
    private HttpClient client;

    /// <summary>Further arguments of its command line.</summary>
    public string[] Options { get; init; } = [];

    /// <summary>A client for the server, which now has the mappings of this folder, or none.</summary>
    public async Task<HttpClient> ServingAsync(string folder = null)
    {
        client ??= await StartAsync();
        Array.ForEach(root.Files, file => File.Delete(root.PathOf(file)));
        foreach (var file in folder is null ? [] : Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            root.With(Path.GetRelativePath(folder, file), await File.ReadAllBytesAsync(file));
        }

        Assert.Equal(200, await client.CallAsync("POST", "/__admin/reset").Status());
        return client;
    }

    public void Dispose()
    {
        client?.Dispose();
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        root.Dispose();
    }

    private async Task<HttpClient> StartAsync()
    {
        Assert.True(process is null, "WireMock failed to start for an earlier test.");
        string[] java = ["-XX:TieredStopAtLevel=1", "-jar", Peers.WireMockJar];
        string[] server = ["--port", "0", "--bind-address", "127.0.0.1", "--disable-banner"];
        process = Process.Start(Command.StartInfo("java", root.Root, [.. java, .. server, .. Options]));
        var errors = process.StandardError.ReadToEndAsync();
        while (await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) is { } line)
        {
            if (Regex.Match(line, @"^port:\s+(\d+)") is { Success: true } port)
            {
                _ = process.StandardOutput.ReadToEndAsync();
                return new HttpClient { BaseAddress = new Uri("http://127.0.0.1:" + port.Groups[1].Value) };
            }
        }

        throw new InvalidOperationException("WireMock did not start: " + await errors);
    }
}
