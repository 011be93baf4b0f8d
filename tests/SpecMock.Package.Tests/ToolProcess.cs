using System.Diagnostics;
using System.Threading.Channels;

namespace SpecMock.Package.Tests;

/// <summary>The specmock tool, installed once from the packed package into an empty folder, and one server that it runs.</summary>
internal sealed class ToolProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Channel<string> lines = Channel.CreateUnbounded<string>();
    private readonly List<string> seen = [];
    private readonly Process process;

    private ToolProcess(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        _ = Task.WhenAll(CopyAsync(process.StandardOutput), CopyAsync(process.StandardError))
            .ContinueWith(_ => lines.Writer.Complete(), TaskScheduler.Default);
    }

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Uri Url => Client.BaseAddress;

    public static async Task<Command> RunAsync(Packages packages, string folder, params string[] arguments) =>
        await Command.RunAsync(await InstallAsync(packages), folder, arguments);

    public static async Task<ToolProcess> StartAsync(Packages packages, string folder, params string[] arguments)
    {
        var tool = new ToolProcess(Command.StartInfo(await InstallAsync(packages), folder, [.. arguments, "--port", "0"]));
        try
        {
            tool.Client.BaseAddress = new Uri((await tool.WaitForLineAsync("Listening on ")).Split(' ')[2]);
            return tool;
        }
        catch
        {
            tool.Dispose();
            throw;
        }
    }

    /// <summary>The next line of output that holds this text.</summary>
    public async Task<string> WaitForLineAsync(string text)
    {
        using var deadline = new CancellationTokenSource(Patience);
        await foreach (var line in lines.Reader.ReadAllAsync(deadline.Token))
        {
            seen.Add(line);
            if (line.Contains(text, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new InvalidOperationException($"The tool ended without printing '{text}':\n{string.Join('\n', seen)}");
    }

    /// <summary>Asks the tool to stop as a terminal or a supervisor would, and gives its exit code.</summary>
    public async Task<int> StopAsync()
    {
        // Not SIGINT, which a process ignores if the test run was started in the background. Windows has no signals.
        await (
            OperatingSystem.IsWindows()
                ? (Task)Client.PostAsync("/__admin/shutdown", null)
                : Command.RunAsync("sh", ".", ["-c", $"kill -TERM {process.Id}"])
        );
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
        Client.Dispose();
    }

    private static async Task<string> InstallAsync(Packages packages)
    {
        var folder = Path.Combine(packages.Folder, "tool");
        if (!Directory.Exists(folder))
        {
            await File.WriteAllTextAsync(
                folder + ".config",
                $"""<configuration><packageSources><clear /><add key="local" value="{packages.Feed}" /></packageSources></configuration>"""
            );
            string[] install =
            [
                "tool",
                "install",
                "SpecMock.Cli",
                "--version",
                packages.Version,
                "--tool-path",
                folder,
                "--configfile",
                folder + ".config",
            ];
            (await Command.RunAsync("dotnet", packages.Folder, install, packages.Environment)).Succeeded();
        }

        return Path.Combine(folder, "specmock");
    }

    private async Task CopyAsync(StreamReader output)
    {
        while (await output.ReadLineAsync() is { } line)
        {
            lines.Writer.TryWrite(line);
        }
    }
}
